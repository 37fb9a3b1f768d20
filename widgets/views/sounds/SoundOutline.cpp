#include "widgets/views/sounds/SoundOutline.h"

#include "core/base/Unicode.h"

#include <algorithm>

namespace smalti {

bool SoundOutline::update(const Corpus& corpus, const Pool* filtered) {
    const bool rearranged = &corpus.folders() != tree_;
    corpus_ = corpus;
    tree_ = &corpus_.folders();
    if (rearranged) {
        arrange();
    }
    std::vector<bool> listedBefore(nodes_.size());
    std::transform(nodes_.begin(), nodes_.end(), listedBefore.begin(), std::mem_fn(&NodeFacts::listed));
    countUnits(filtered);
    countFiles();
    return rearranged || !std::ranges::equal(listedBefore, nodes_, {}, {}, &NodeFacts::listed);
}

void SoundOutline::arrange() {
    const std::vector<std::size_t>& above = corpus_.nesting().above;
    nodes_.resize(above.size());
    std::ranges::transform(above, nodes_.begin(), [](std::size_t place) { return NodeFacts{.above = place}; });
    sortedFiles_.clear();
}

void SoundOutline::countUnits(const Pool* filtered) {
    for (NodeFacts& facts : nodes_) {
        facts = {.above = facts.above};
    }
    const std::span<const NodeId> owners = corpus_.units().nodes();
    for (Row first = 0, end = 0; first < owners.size(); first = end) {
        while (end < owners.size() && owners[end] == owners[first]) {
            ++end;
        }
        NodeFacts& owner = nodes_[corpus_.nodes().placeOf(owners[first])];
        owner.units += end - first;
        owner.unitsPassing += filtered == nullptr
                                  ? end - first
                                  : std::ranges::count(std::span(filtered->mask()).subspan(first, end - first), 1);
    }
    for (std::size_t place = 0; place < nodes_.size(); ++place) {
        const bool passes = filtered == nullptr || nodes_[place].unitsPassing > 0;
        for (std::size_t at = place; passes && at != kNone && !nodes_[at].listed; at = nodes_[at].above) {
            nodes_[at].listed = true;
            if (nodes_[at].above != kNone) {
                ++nodes_[nodes_[at].above].variantsListed;
            }
        }
    }
}

void SoundOutline::countFiles() {
    folders_.assign(folders().size(), {});
    for (std::size_t index = folders_.size() - 1; index > 0; --index) { // each comes after its parent
        FolderFacts& own = folders_[index];
        for (const std::size_t place : folders()[index].nodes) {
            own.files += nodes_[place].above == kNone ? 1 : 0;
            own.ownFilesListed += nodes_[place].above == kNone && nodes_[place].listed ? 1 : 0;
            own.anyShown = own.anyShown || (nodes_[place].listed && !corpus_.nodes()[place].hidden);
        }
        own.filesListed += own.ownFilesListed;
        FolderFacts& parent = folders_[folders()[index].parent];
        parent.files += own.files;
        parent.filesListed += own.filesListed;
        parent.anyShown = parent.anyShown || own.anyShown;
    }
}

std::vector<std::size_t> SoundOutline::subfolders(std::size_t folder) const {
    std::vector<std::size_t> listed = folders()[folder].children;
    std::erase_if(listed, [this](std::size_t index) { return folders_[index].filesListed == 0; });
    return listed;
}

std::vector<std::size_t> SoundOutline::files(std::size_t folder) const {
    const auto isListed = [this](std::size_t place) { return nodes_[place].listed; };
    const auto sortedFiles = [&](bool onlyListed) {
        std::vector<std::pair<std::string, std::size_t>> keyed;
        for (const std::size_t place : folders()[folder].nodes) {
            if (nodes_[place].above == kNone && (!onlyListed || isListed(place))) {
                const std::string_view path = corpus_.nodes()[place].file.path.native();
                keyed.emplace_back(naturalSortKey(path.substr(path.rfind('/') + 1)), place);
            }
        }
        std::ranges::sort(keyed);
        std::vector<std::size_t> places(keyed.size());
        std::ranges::transform(keyed, places.begin(), [](const auto& entry) { return entry.second; });
        return places;
    };
    // A filter may find a few files in each of hundreds of folders, which are not worth sorting whole.
    if (!sortedFiles_.contains(folder) && 2 * folders_[folder].ownFilesListed < folders()[folder].nodes.size()) {
        return sortedFiles(true);
    }
    if (!sortedFiles_.contains(folder)) {
        sortedFiles_[folder] = sortedFiles(false);
    }
    std::vector<std::size_t> listed;
    std::ranges::copy_if(sortedFiles_.at(folder), std::back_inserter(listed), isListed);
    return listed;
}

std::vector<std::size_t> SoundOutline::variants(std::size_t place) const {
    const auto& below = corpus_.nesting().below;
    std::vector<std::size_t> listed = below.contains(place) ? below.at(place) : std::vector<std::size_t>();
    std::erase_if(listed, [this](std::size_t variant) { return !nodes_[variant].listed; });
    // The effects first, then the transpositions from low to high.
    std::ranges::sort(listed, {}, [&all = corpus_.nodes()](std::size_t variant) {
        return std::pair(all[variant].parent ? 0 : all[variant].transposition, variant);
    });
    return listed;
}

void SoundOutline::addNodesOfFolder(std::size_t folder, std::vector<NodeId>& ids) const {
    for (std::size_t index = folder; index < folders()[folder].end; ++index) {
        for (const std::size_t place : folders()[index].nodes) {
            if (nodes_[place].listed) {
                ids.push_back(corpus_.nodes().ids()[place]);
            }
        }
    }
}

void SoundOutline::addFamily(std::size_t place, std::vector<NodeId>& ids) const {
    ids.push_back(corpus_.nodes().ids()[place]);
    for (const std::size_t variant : variants(place)) {
        addFamily(variant, ids);
    }
}

} // namespace smalti
