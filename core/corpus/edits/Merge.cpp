#include "core/corpus/edits/Merge.h"

#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/corpus/edits/ImportedTransfer.h"
#include "core/corpus/edits/PieceTransfer.h"
#include "core/corpus/edits/Rework.h"
#include "core/corpus/model/FolderEdits.h"
#include "core/corpus/model/Groups.h"

#include <unordered_map>

namespace smalti {
namespace {

std::map<TagId, TagId> mergeTags(const Corpus& corpus, const Corpus& other, Edit& edit,
                                 std::vector<std::string>& notes) {
    std::map<TagId, TagId> numbers{{TagId::None, TagId::None}};
    std::int32_t spare = 0;
    for (const auto& [id, theirs] : other.tags()) {
        Tag tag = theirs;
        const bool numberKnown = corpus.tags().contains(id);
        if (const std::optional<TagId> namesake = corpus.findTag(tag.name)) {
            tag.id = *namesake;
        } else if (numberKnown && !tag.name.empty() && !corpus.tag(id).name.empty()) {
            do {
                tag.id = TagId{++spare};
            } while (corpus.tags().contains(tag.id) || other.tags().contains(tag.id));
            tag.colour = plainTag(tag.id).colour;
            edit.putTags.push_back(tag);
        } else if (!numberKnown || !tag.name.empty()) {
            edit.putTags.push_back(tag);
        }
        if (tag.id != id) {
            notes.push_back(phrase("tag {} (\"{}\") became tag {}", toNumber(id), tag.name, toNumber(tag.id)));
        }
        numbers[id] = tag.id;
    }
    Corpus grown = corpus; // so that the new groups do not take one another's ids
    for (const auto& [id, theirs] : other.groups()) {
        const Edit made = joinGroup(grown, theirs.name, {});
        grown.apply(made);
        edit.merge(made);
        numbers[id] = groupFromName(grown, theirs.name).id;
    }
    return numbers;
}

std::unordered_map<NodeId, std::vector<Unit>> unitsByNode(const Corpus& corpus) {
    std::unordered_map<NodeId, std::vector<Unit>> units;
    for (Row row = 0; row < corpus.units().size(); ++row) {
        units[corpus.units().nodes()[row]].push_back(corpus.units().unit(row));
    }
    for (auto& [node, own] : units) {
        std::stable_sort(own.begin(), own.end(),
                         [](const Unit& one, const Unit& next) { return one.segment.onset < next.segment.onset; });
    }
    return units;
}

/// Both maps lead from the other corpus's ids to ours, and must outlive the result.
Renumbering renumberingOf(const std::map<NodeId, NodeId>& nodes, const std::multimap<UnitId, UnitId>& units) {
    return {
        .node =
            [&nodes](NodeId theirs) { return nodes.contains(theirs) ? std::optional(nodes.at(theirs)) : std::nullopt; },
        .unit =
            [&units](UnitId theirs) {
                std::vector<UnitId> ours;
                for (auto [entry, end] = units.equal_range(theirs); entry != end; ++entry) {
                    ours.push_back(entry->second);
                }
                return ours;
            }};
}

std::string soundIdentity(const Corpus& corpus, const Node& node) {
    return recipeOf(corpus, node.id).key() + node.file.path.string();
}

} // namespace

Edit mergeCorpus(const Corpus& corpus, const Corpus& other, std::vector<std::string>& notes) {
    Edit edit;
    const std::map<TagId, TagId> tags = mergeTags(corpus, other, edit, notes);
    const auto asOurs = [&](TagList theirs) {
        std::vector<TagId> ours;
        for (const TagId id : theirs.all()) {
            ours.push_back(tags.contains(id) ? tags.at(id) : id);
        }
        return TagList(ours);
    };
    std::multimap<std::string, NodeId> known;
    for (const Node& node : corpus.nodes()) {
        known.emplace(soundIdentity(corpus, node), node.id);
    }

    IdSource ids = corpus.freshIds();
    std::map<NodeId, NodeId> nodes;
    for (const Node& node : other.nodes()) {
        // Each of ours answers for one of theirs, so that duplicates stay duplicates.
        const std::string identity = soundIdentity(other, node);
        const auto same = known.lower_bound(identity);
        nodes[node.id] = same != known.end() && same->first == identity ? known.extract(same).mapped() : ids.node();
    }

    std::unordered_map<NodeId, std::vector<Unit>> theirUnits = unitsByNode(other);
    std::multimap<UnitId, UnitId> counterparts;
    for (const Node& node : other.nodes()) {
        const NodeId id = nodes.at(node.id);
        if (corpus.findNode(id) != nullptr) {
            for (const Unit& ours : unitsOf(corpus, id)) {
                const Unit* theirs = mostOverlapping(theirUnits[node.id], ours.segment);
                if (theirs != nullptr) {
                    if (const TagList both = ours.tags.with(asOurs(theirs->tags)); both != ours.tags) {
                        edit.retags.push_back({ours.id, both});
                    }
                    counterparts.emplace(theirs->id, ours.id);
                }
            }
            continue;
        }
        Node& added = edit.putNodes.emplace_back(node);
        added.id = id;
        added.parent = node.parent ? std::optional(nodes.at(*node.parent)) : std::nullopt;
        for (const Unit& theirs : theirUnits[node.id]) {
            edit.addUnits.push_back(
                {ids.unit(), id, theirs.segment, asOurs(theirs.tags), theirs.descriptors, theirs.outdated});
            counterparts.emplace(theirs.id, edit.addUnits.back().id);
        }
    }
    edit.merge(mergeFolders(corpus, other.addedFolders()));
    mergePieces(corpus, other, renumberingOf(nodes, counterparts), edit, notes);
    mergeImported(corpus, other, renumberingOf(nodes, counterparts), edit, notes);
    if (const std::size_t shared = other.nodes().size() - edit.putNodes.size(); shared > 0) {
        notes.push_back(
            phrase("{} already there kept the boundaries and first tags of this corpus", counted(shared, "sound")));
    }
    return edit;
}

} // namespace smalti
