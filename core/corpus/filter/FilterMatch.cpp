#include "core/corpus/filter/FilterMatch.h"

#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/corpus/model/TagEdits.h"

#include <limits>

namespace smalti {
namespace {

/// Times that differ by less than this count as equal, so that "duration=0.1" survives rounding.
constexpr double kTimeTolerance = 1e-9;

bool holds(Relation relation, bool below, bool above) {
    switch (relation) {
    case Relation::Equal:
        return !below && !above;
    case Relation::NotEqual:
        return below || above;
    case Relation::Less:
        return below;
    case Relation::LessOrEqual:
        return !above;
    case Relation::Greater:
        return above;
    case Relation::GreaterOrEqual:
        break;
    }
    return !below;
}

double numberIn(const Comparison& comparison) {
    std::string text = comparison.value;
    if (constexpr std::string_view kMinusSign = "−"; text.starts_with(kMinusSign)) {
        text.replace(0, kMinusSign.size(), "-");
    }
    const std::optional<double> number = parseNumber(text);
    if (!number) {
        throw FilterError(phrase("expected a number such as 0.25, with no unit, not \"{}\"", comparison.value),
                          comparison.valuePosition);
    }
    return *number;
}

TagId tagIn(const Corpus& corpus, const Comparison& comparison) {
    const std::optional<TagId> tag = lookUpTag(corpus, comparison.value);
    if (!tag) {
        throw FilterError(phrase("no tag is called \"{}\"", comparison.value), comparison.valuePosition);
    }
    return *tag;
}

template <typename T, typename Get>
RowMask matchNumbers(std::span<const T> column, Get get, Relation relation, double wanted, double tolerance = 0) {
    RowMask mask(column.size());
    std::transform(column.begin(), column.end(), mask.begin(), [&](const T& item) {
        const auto value = static_cast<double>(get(item));
        return holds(relation, (value < wanted - tolerance), (value > wanted + tolerance));
    });
    return mask;
}

/// Case does not matter. For = and !=, `*` stands for any text; the other relations go by the alphabet.
bool textPasses(std::string_view text, const Comparison& comparison) {
    const std::string have = lowered(text);
    const std::string wanted = lowered(comparison.value);
    if (comparison.relation == Relation::Equal || comparison.relation == Relation::NotEqual) {
        return fitsPattern(have, wanted) == (comparison.relation == Relation::Equal);
    }
    return holds(comparison.relation, (have < wanted), (have > wanted));
}

/// As many of the path's last parts as the value has: "kick.wav", "drums/kick.wav", or all of an absolute path.
std::string fileTextFor(const std::filesystem::path& path, const std::string& value) {
    std::string text = path.string();
    if (value.starts_with('/') || value.starts_with("*/")) {
        return text;
    }
    std::size_t start = text.size();
    for (auto parts = std::count(value.begin(), value.end(), '/') + 1; parts > 0 && start > 0; --parts) {
        start = text.rfind('/', start - 1);
        if (start == std::string::npos) {
            return text;
        }
    }
    return text.substr(start + 1);
}

RowMask matchNodeNumbers(const Corpus& corpus, Relation relation, double wanted, double (*get)(const Node&)) {
    return matchNodes(corpus, [&](const Node& node) {
        return holds(relation, (get(node) < wanted - kTimeTolerance), (get(node) > wanted + kTimeTolerance));
    });
}

RowMask matchParents(const Corpus& corpus, const Comparison& comparison) {
    const std::string word = lowered(comparison.value);
    return matchNodeNumbers(
        corpus, comparison.relation, word == "none" || word == "null" ? 0 : numberIn(comparison),
        [](const Node& node) { return static_cast<double>(toNumber(node.parent.value_or(NodeId{}))); });
}

/// A unit passes if one of its groups does; and it passes != if none of them is equal.
RowMask matchGroups(const Corpus& corpus, Comparison comparison) {
    const bool none = lowered(comparison.value) == "none";
    const bool equality = comparison.relation == Relation::Equal || comparison.relation == Relation::NotEqual;
    if (equality && !none && comparison.value.find('*') == std::string::npos &&
        corpus.findGroup(comparison.value) == nullptr) {
        throw FilterError(phrase("no group is called \"{}\"", comparison.value), comparison.valuePosition);
    }
    const bool inverted = (comparison.relation == Relation::NotEqual) != none;
    comparison.relation = equality ? Relation::Equal : comparison.relation;
    RowMask mask(corpus.units().size(), inverted ? 1 : 0);
    for (const Group& group : corpus.groups()) {
        if (none || textPasses(group.name, comparison)) {
            for (const UnitId unit : group.units) {
                if (const std::optional<Row> row = corpus.units().rowOf(unit)) {
                    mask[*row] = inverted ? 0 : 1;
                }
            }
        }
    }
    return mask;
}

RowMask matchComparison(const Corpus& corpus, const Comparison& comparison) {
    const UnitTable& units = corpus.units();
    const Relation relation = comparison.relation;
    switch (comparison.field) {
    case FilterField::Id:
        return matchNumbers(units.ids(), toNumber<UnitId>, relation, numberIn(comparison));
    case FilterField::Node:
        return matchNumbers(units.nodes(), toNumber<NodeId>, relation, numberIn(comparison));
    case FilterField::Tag:
        return matchNumbers(units.tags(), toNumber<TagId>, relation, toNumber(tagIn(corpus, comparison)));
    case FilterField::Onset:
        return matchNumbers(units.segments(), std::mem_fn(&Segment::onset), relation, numberIn(comparison),
                            kTimeTolerance);
    case FilterField::Duration:
        return matchNumbers(units.segments(), std::mem_fn(&Segment::duration), relation, numberIn(comparison),
                            kTimeTolerance);
    case FilterField::Parent:
        return matchParents(corpus, comparison);
    case FilterField::Transposition:
        return matchNodeNumbers(corpus, relation, numberIn(comparison),
                                [](const Node& node) { return node.transposition; });
    case FilterField::Effect:
        return matchNodes(
            corpus, [&](const Node& node) { return textPasses(node.effect ? node.effect->name : "none", comparison); });
    case FilterField::File:
        return matchNodes(corpus, [&](const Node& node) {
            return textPasses(fileTextFor(node.file.path, comparison.value), comparison);
        });
    case FilterField::Group:
        return matchGroups(corpus, comparison);
    case FilterField::Descriptor:
        break;
    }
    // Rounded to a float, so that a value copied from a listing equals the one that it came from.
    constexpr double kLargest = std::numeric_limits<float>::max();
    return matchNumbers(units.column(comparison.descriptor), std::identity(), relation,
                        static_cast<float>(std::clamp(numberIn(comparison), -kLargest, kLargest)));
}

} // namespace

RowMask matchFilter(const Corpus& corpus, const Filter& filter) {
    if (filter.kind == Filter::Kind::Compare) {
        return matchComparison(corpus, filter.comparison);
    }
    RowMask mask(corpus.units().size(), filter.kind == Filter::Kind::Any ? 0 : 1);
    for (const Filter& operand : filter.operands) {
        const RowMask other = matchFilter(corpus, operand);
        if (filter.kind == Filter::Kind::All) {
            std::transform(mask.begin(), mask.end(), other.begin(), mask.begin(), std::bit_and());
        } else if (filter.kind == Filter::Kind::Any) {
            std::transform(mask.begin(), mask.end(), other.begin(), mask.begin(), std::bit_or());
        } else {
            std::transform(other.begin(), other.end(), mask.begin(), std::logical_not());
        }
    }
    return mask;
}

RowMask matchNodes(const Corpus& corpus, const std::function<bool(const Node&)>& test) {
    const std::span<const NodeId> nodes = corpus.units().nodes();
    RowMask mask(nodes.size());
    for (auto run = nodes.begin(); run != nodes.end();) {
        const auto end = std::find_if(run, nodes.end(), [node = *run](NodeId other) { return other != node; });
        std::fill_n(mask.begin() + (run - nodes.begin()), end - run,
                    static_cast<std::uint8_t>(test(corpus.node(*run))));
        run = end;
    }
    return mask;
}

} // namespace smalti
