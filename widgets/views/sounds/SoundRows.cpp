#include "widgets/views/sounds/SoundRows.h"

#include <algorithm>

namespace smalti {
namespace {

constexpr std::size_t kFilesInAPage = 1'000;

/// 0 where the files are few enough to be listed as they are.
std::size_t pagesFor(std::size_t files) {
    return files > 2 * kFilesInAPage ? (files + kFilesInAPage - 1) / kFilesInAPage : 0;
}

SoundRow& appendRow(SoundRow& parent, SoundRow::Kind kind, std::size_t index) {
    const auto number = static_cast<int>(parent.children.size());
    return *parent.children.emplace_back(std::make_unique<SoundRow>(SoundRow{kind, index, &parent, number}));
}

void makeChildren(SoundRow& row, const SoundOutline& outline) {
    using Kind = SoundRow::Kind;
    std::vector<std::size_t> nodes = row.kind == Kind::Node ? outline.variants(row.index) : row.files;
    if (row.kind == Kind::Folder) {
        if (row.index == 0) {
            appendRow(row, Kind::Everything, 0);
        }
        for (const std::size_t folder : outline.subfolders(row.index)) {
            appendRow(row, Kind::Folder, folder);
        }
        nodes = outline.files(row.index);
        for (std::size_t page = 0; page < pagesFor(nodes.size()); ++page) {
            const std::span<const std::size_t> rest = std::span(nodes).subspan(page * kFilesInAPage);
            const std::span<const std::size_t> own = rest.first(std::min(kFilesInAPage, rest.size()));
            appendRow(row, Kind::Page, row.index).files.assign(own.begin(), own.end());
        }
        nodes.resize(pagesFor(nodes.size()) > 0 ? 0 : nodes.size());
    }
    for (const std::size_t place : nodes) {
        appendRow(row, Kind::Node, place);
    }
}

} // namespace

int SoundRow::childCount(const SoundOutline& outline) const {
    if (!children.empty() || kind == Kind::Everything) {
        return static_cast<int>(children.size());
    }
    if (kind != Kind::Folder) {
        return static_cast<int>(kind == Kind::Page ? files.size() : outline.node(index).variantsListed);
    }
    const std::size_t own = outline.folder(index).ownFilesListed;
    const std::size_t everything = index == 0 && !outline.corpus().nodes().empty() ? 1 : 0;
    return static_cast<int>(everything + outline.subfolders(index).size() + (pagesFor(own) > 0 ? pagesFor(own) : own));
}

SoundRow& SoundRow::child(const SoundOutline& outline, int row) {
    if (children.empty()) {
        makeChildren(*this, outline);
    }
    return *children.at(row);
}

SoundRow* SoundRow::childTowards(const SoundOutline& outline, std::size_t place) {
    std::vector<std::size_t> line; // from the node up to its file
    for (std::size_t at = place; at != SoundOutline::kNone; at = outline.node(at).above) {
        line.push_back(at);
    }
    const std::size_t folder = outline.folderOf(line.back());
    for (int row = 0, count = childCount(outline); row < count; ++row) {
        SoundRow& next = child(outline, row);
        if ((next.kind == Kind::Folder && next.index <= folder && folder < outline.folders()[next.index].end) ||
            (next.kind == Kind::Page && std::ranges::count(next.files, line.back()) > 0) ||
            (next.kind == Kind::Node && std::ranges::count(line, next.index) > 0)) {
            return &next;
        }
    }
    return nullptr;
}

void SoundRow::addNodes(const SoundOutline& outline, std::vector<NodeId>& ids) const {
    if (kind == Kind::Node) {
        ids.push_back(outline.corpus().nodes().ids()[index]);
    } else if (kind == Kind::Folder) {
        outline.addNodesOfFolder(index, ids);
    }
    for (const std::size_t place : files) {
        outline.addFamily(place, ids);
    }
}

std::string SoundRow::key(const SoundOutline& outline) const {
    if (kind == Kind::Node) {
        return std::to_string(toNumber(outline.corpus().nodes().ids()[index]));
    }
    return '/' + outline.folders()[index].path + (kind == Kind::Page ? "//" + std::to_string(number) : "");
}

} // namespace smalti
