#include "widgets/session/Workspace.h"

#include <QCborArray>

#include <cstring>

namespace smalti {
namespace {

/// Ids in rising order, as the first and the count of each run. Selecting a million units then takes 16 bytes.
template <typename Id>
QByteArray packedIds(const std::vector<Id>& ids) {
    std::vector<std::array<std::int64_t, 2>> runs;
    for (const Id id : ids) {
        if (runs.empty() || runs.back()[0] + runs.back()[1] != toNumber(id)) {
            runs.push_back({toNumber(id), 0});
        }
        ++runs.back()[1];
    }
    return {reinterpret_cast<const char*>(runs.data()), static_cast<qsizetype>(runs.size() * sizeof(runs[0]))};
}

/// Those of `existing`, which are in rising order, that packedIds() was given.
template <typename Id>
std::vector<Id> unpackedIds(const QByteArray& bytes, std::span<const Id> existing) {
    std::vector<Id> ids;
    std::array<std::int64_t, 2> run{};
    for (std::size_t at = 0; at + sizeof run <= static_cast<std::size_t>(bytes.size()); at += sizeof run) {
        std::memcpy(run.data(), bytes.constData() + at, sizeof run);
        const auto [first, count] = run;
        for (auto id = std::ranges::lower_bound(existing, Id{first});
             first > 0 && id != existing.end() && toNumber(*id) - first < count; ++id) {
            ids.push_back(*id);
        }
    }
    return ids;
}

void keepSelection(ViewMemory& view, Selection& selection, const Document& document) {
    const auto get = [&selection] {
        return QCborMap{{"whole", selection.wholeNodes()},
                        {"ids", selection.wholeNodes() ? packedIds(selection.nodes()) : packedIds(selection.units())},
                        {"current", qint64{toNumber(selection.currentNode().value_or(NodeId{}))}}};
    };
    const auto set = [&selection, &document](const QCborValue& saved) {
        const Corpus& corpus = document.corpus();
        const QByteArray ids = saved["ids"].toByteArray();
        const NodeId current{saved["current"].toInteger()};
        if (corpus.findNode(current) == nullptr) {
            return;
        }
        std::vector<NodeId> nodes;
        if (saved["whole"].toBool()) {
            std::ranges::transform(corpus.nodes(), std::back_inserter(nodes), &Node::id);
            nodes = unpackedIds<NodeId>(ids, nodes);
        }
        selection.selectNodes(nodes, current);
        if (!saved["whole"].toBool()) {
            selection.selectUnits(unpackedIds(ids, corpus.units().ids()));
        }
    };
    view.keep("selection", &selection, get, set);
}

void keepChannels(ViewMemory& view, MapModel& map, const Document& document) {
    const auto set = [&map, &document](const QCborValue& saved) {
        const MapChannels channels = channelsFromText(saved.toString(), map.channels());
        // Laying out would be an edit, which opening must not make.
        if (!channels.showUmap() || !document.corpus().layouts().empty()) {
            map.setChannels(channels);
        }
    };
    view.keep("channels", &map, [&map] { return channelsText(map.channels()); }, set);
}

void keepAim(ViewMemory& view, SearchSession& search, OutsideTarget& outside) {
    using Aim = SearchSession::Aim;
    const auto get = [&search, &outside] {
        const std::string file = outside.sound() != nullptr ? outside.sound()->file.path : "";
        return QCborArray{static_cast<int>(search.aim()), QByteArray::fromStdString(file), outside.region().onset,
                          outside.region().duration};
    };
    const auto set = [&search, &outside](const QCborValue& saved) {
        const auto aim = static_cast<Aim>(std::clamp<qint64>(saved[0].toInteger(), 0, static_cast<int>(Aim::File)));
        const std::filesystem::path file = saved[1].toByteArray().toStdString();
        const Segment region{saved[2].toDouble(), saved[3].toDouble()};
        search.setAim(aim == Aim::File ? Aim::Selection : aim);
        if (!stampOf(file)) {
            return;
        }
        if (region.duration <= 0 || !std::isfinite(region.end())) {
            outside.open(file);
            return;
        }
        outside.restore(file, region);
        if (aim == Aim::File) {
            search.restoreAim(file, region);
        }
    };
    view.keep("aim", &search, get, set);
}

void keepFolders(ViewMemory& view, Document& document) {
    const auto get = [&document] {
        QCborArray paths;
        for (const std::string& path : document.folders()) {
            paths << QByteArray::fromStdString(path);
        }
        return paths;
    };
    view.keep("folders", &document, get, [&document](const QCborValue& saved) {
        std::vector<std::string> paths;
        for (qsizetype i = 0; i < saved.toArray().size(); ++i) {
            paths.push_back(saved[i].toByteArray().toStdString());
        }
        document.setFolders(std::move(paths));
    });
}

} // namespace

Workspace::Workspace() {
    view.keep(
        "filter", &document, [this] { return document.filterText(); },
        [this](const QCborValue& saved) { document.restoreFilter(saved.toString()); });
    keepFolders(view, document);
    keepChannels(view, map, document);
    keepSelection(view, selection, document);
    keepAim(view, search, outside);
    QObject::connect(&search, &SearchSession::bestMatchMoved, &audition,
                     [this] { audition.playUnit(search.best().front().unit, Audition::Overlap::Layer); });
}

} // namespace smalti
