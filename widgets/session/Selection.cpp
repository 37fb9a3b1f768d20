#include "widgets/session/Selection.h"

namespace smalti {
namespace {

template <typename Id>
void sortWithoutRepeats(std::vector<Id>& ids) {
    if (std::ranges::adjacent_find(ids, std::greater_equal()) != ids.end()) {
        std::ranges::sort(ids);
        ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
    }
}

} // namespace

Selection::Selection(const Document& document) : document_(document) {
    connect(&document, &Document::changed, this, &Selection::follow);
}

void Selection::selectUnits(std::vector<UnitId> units, Mode mode, Cause cause) {
    cause_ = cause;
    sortWithoutRepeats(units);
    const UnitTable& table = document_.corpus().units();
    const Pool& pool = document_.pool();
    std::size_t kept = 0;
    table.forRowsOf(units, [&, ids = table.ids()](Row row) {
        if (pool.contains(row)) {
            units[kept++] = ids[row];
        }
    });
    units.resize(kept);
    std::vector<UnitId> combined;
    if (mode == Mode::Add) {
        std::ranges::set_union(*units_, units, std::back_inserter(combined));
    } else if (mode == Mode::Subtract) {
        std::ranges::set_difference(*units_, units, std::back_inserter(combined));
    } else {
        combined = std::move(units);
    }
    takeUnits(std::move(combined));
}

void Selection::takeUnits(std::vector<UnitId> units) {
    units_ = Shared(std::move(units));
    nodes_ = nodesOf(*units_);
    byNodes_ = false;
    currentUnit_ = units_->size() == 1 ? std::optional(units_->front()) : std::nullopt;
    keepCurrentAmongNodes();
    emit changed();
}

void Selection::selectAll() {
    cause_ = Cause::Choice;
    takeUnits(unitsIn(document_.corpus(), document_.pool()));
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
    units_ = Shared(unitsOfNodes(document_.pool()));
    emit changed();
}

std::vector<NodeId> Selection::nodesOf(const std::vector<UnitId>& units) const {
    const UnitTable& table = document_.corpus().units();
    std::vector<NodeId> nodes;
    table.forRowsOf(units, [&, owners = table.nodes()](Row row) {
        if (nodes.empty() || owners[row] != nodes.back()) {
            nodes.push_back(owners[row]);
        }
    });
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
        selectUnits(*units_, Mode::Replace, Cause::Pool);
    }
}

} // namespace smalti
