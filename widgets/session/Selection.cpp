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

void Selection::selectUnits(std::vector<UnitId> units, Mode mode, Cause cause) {
    cause_ = cause;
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

    nodes_ = nodesOf(units_);
    byNodes_ = false;
    currentUnit_ = units_.size() == 1 ? std::optional(units_.front()) : std::nullopt;
    keepCurrentAmongNodes();
    emit changed();
}

void Selection::keepCurrentAmongNodes() {
    if (!nodes_.empty() && !(currentNode_ && std::ranges::binary_search(nodes_, *currentNode_))) {
        currentNode_ = nodes_.front();
    }
}

void Selection::selectNodes(std::vector<NodeId> nodes, std::optional<NodeId> current, Cause cause) {
    cause_ = cause;
    nodes_ = std::move(nodes);
    sortWithoutRepeats(nodes_);
    byNodes_ = true;
    currentUnit_.reset();
    currentNode_ = current ? current : currentNode_;
    if (!current) {
        keepCurrentAmongNodes();
    }
    units_ = unitsOfNodes(document_.pool());
    emit changed();
}

std::vector<NodeId> Selection::nodesOf(const std::vector<UnitId>& units) const {
    const Corpus& corpus = document_.corpus();
    std::vector<NodeId> nodes;
    for (const UnitId unit : units) {
        if (const NodeId owner = corpus.units().nodes()[corpus.rowOf(unit)]; nodes.empty() || owner != nodes.back()) {
            nodes.push_back(owner);
        }
    }
    sortWithoutRepeats(nodes);
    return nodes;
}

std::vector<UnitId> Selection::unitsOfNodes(Pool pool) const {
    const Corpus& corpus = document_.corpus();
    std::vector<std::uint8_t> chosen(corpus.nodes().size() + 1); // the last is for any that is gone
    for (const NodeId node : nodes_) {
        chosen[corpus.nodes().placeOf(node)] = 1;
    }
    pool.narrow(rowsOfNodes(corpus, chosen), "the selection");
    return unitsIn(corpus, pool);
}

void Selection::follow(const Change& change) {
    if (!change.pool && !change.nodes && !change.filtered) {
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
        if (change.filtered && !document_.filterText().isEmpty()) {
            nodes_ = nodesOf(unitsOfNodes(document_.filtered())); // no key may act on a sound that is out of sight
        }
        selectNodes(nodes_, std::nullopt, Cause::Pool);
    } else {
        selectUnits(units_, Mode::Replace, Cause::Pool);
    }
}

} // namespace smalti
