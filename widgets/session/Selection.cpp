#include "widgets/session/Selection.h"

namespace smalti {
namespace {

template <typename Id>
void sortWithoutRepeats(std::vector<Id>& ids) {
    if (!std::ranges::is_sorted(ids)) {
        std::ranges::sort(ids);
    }
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
}

} // namespace

Selection::Selection(const Document& document) : document_(document) {
    connect(&document, &Document::changed, this, &Selection::follow);
}

void Selection::selectUnits(std::vector<UnitId> units, Mode mode) {
    std::erase_if(units, [&](UnitId unit) { return !document_.inPool(unit); });
    sortWithoutRepeats(units);
    std::vector<UnitId> combined;
    if (mode == Mode::Add) {
        std::set_union(units_.begin(), units_.end(), units.begin(), units.end(), std::back_inserter(combined));
    } else if (mode == Mode::Subtract) {
        std::set_difference(units_.begin(), units_.end(), units.begin(), units.end(), std::back_inserter(combined));
    } else {
        combined = std::move(units);
    }
    units_ = std::move(combined);

    const Corpus& corpus = document_.corpus();
    nodes_.clear();
    for (const UnitId unit : units_) {
        if (const NodeId owner = corpus.units().nodes()[corpus.rowOf(unit)]; nodes_.empty() || owner != nodes_.back()) {
            nodes_.push_back(owner);
        }
    }
    sortWithoutRepeats(nodes_);
    byNodes_ = false;
    currentUnit_ = units_.size() == 1 ? std::optional(units_.front()) : std::nullopt;
    if (!nodes_.empty() && !(currentNode_ && std::ranges::binary_search(nodes_, *currentNode_))) {
        currentNode_ = nodes_.front();
    }
    emit changed();
}

void Selection::selectNodes(std::vector<NodeId> nodes, std::optional<NodeId> current) {
    nodes_ = std::move(nodes);
    std::sort(nodes_.begin(), nodes_.end());
    byNodes_ = true;
    currentUnit_.reset();
    if (current) {
        currentNode_ = current;
    }
    takeUnitsOfNodes();
    emit changed();
}

void Selection::takeUnitsOfNodes() {
    Pool pool = document_.pool();
    pool.narrow(matchNodes(document_.corpus(),
                           [&](const Node& node) { return std::binary_search(nodes_.begin(), nodes_.end(), node.id); }),
                "the selection");
    units_ = unitsIn(document_.corpus(), pool);
}

void Selection::follow(const Change& change) {
    if (!change.pool && !change.nodes) {
        return;
    }
    const Corpus& corpus = document_.corpus();
    if (change.opened || (currentNode_ && corpus.findNode(*currentNode_) == nullptr)) {
        currentNode_.reset();
    }
    if (change.opened) {
        clear();
    } else if (byNodes_) {
        std::erase_if(nodes_, [&](NodeId node) { return corpus.findNode(node) == nullptr; });
        takeUnitsOfNodes();
        emit changed();
    } else {
        selectUnits(units_);
    }
}

} // namespace smalti
