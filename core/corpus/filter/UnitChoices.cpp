#include "core/corpus/filter/UnitChoices.h"

#include <unordered_set>
#include <utility>

namespace smalti {

UnitChoice chooseUnits(const Corpus& corpus, const Pool& pool, UnitChoice::Origin origin, std::string name) {
    const std::span<const NodeId> owners = corpus.units().nodes();
    std::unordered_set<NodeId> withUnitsIn;
    std::unordered_set<NodeId> withUnitsOut;
    for (Row row = 0; row < owners.size(); ++row) {
        const bool sameAsLast =
            row > 0 && owners[row] == owners[row - 1] && pool.contains(row) == pool.contains(row - 1);
        if (!sameAsLast) {
            (pool.contains(row) ? withUnitsIn : withUnitsOut).insert(owners[row]);
        }
    }

    UnitChoice choice{.origin = origin, .name = std::move(name)};
    for (const Node& node : corpus.nodes()) {
        if (withUnitsIn.contains(node.id) && !withUnitsOut.contains(node.id)) {
            choice.nodes.push_back(node.id);
        }
    }
    const RowMask inPart = matchNodes(corpus, [&](const Node& node) { return withUnitsOut.contains(node.id); });
    for (Row row = 0; row < owners.size(); ++row) {
        if (inPart[row] != 0 && pool.contains(row)) {
            choice.units.push_back(corpus.units().ids()[row]);
        }
    }
    return choice;
}

Pool poolOf(const Corpus& corpus, const UnitChoice& choice) {
    std::vector<std::uint8_t> nodes(corpus.nodes().size() + 1); // the last is for any that is gone
    for (const NodeId node : choice.nodes) {
        nodes[corpus.nodes().placeOf(node)] = 1;
    }
    RowMask chosen = rowsOfNodes(corpus, nodes);
    for (const UnitId unit : choice.units) {
        if (const std::optional<Row> row = corpus.units().rowOf(unit)) {
            chosen[*row] = 1;
        }
    }
    Pool pool(corpus);
    pool.narrow(chosen, phrase("the piece's pool"));
    return pool;
}

std::string identityOf(const Corpus& corpus, const Pool& pool) {
    const UnitTable& units = corpus.units();
    std::string text;
    const auto appendBytes = [&](const auto& value) {
        text.append(reinterpret_cast<const char*>(&value), sizeof value);
    };
    NodeId last{};
    for (const Row row : pool.rows()) {
        if (const NodeId node = units.nodes()[row]; std::exchange(last, node) != node) {
            text += corpus.node(node).missing ? "missing" : recipeOf(corpus, node).key();
            text += corpus.node(node).file.path.native();
        }
        appendBytes(row);
        appendBytes(units.ids()[row]);
        appendBytes(units.segments()[row]);
    }
    return hashOfText(text);
}

} // namespace smalti
