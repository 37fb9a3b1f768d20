#include "core/corpus/filter/FilterMatch.h"

#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/base/Unicode.h"
#include "core/corpus/filter/FilterValues.h"
#include "core/corpus/filter/TraitMatch.h"
#include "core/corpus/model/TagEdits.h"

#include <set>

namespace smalti {
namespace {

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

bool holds(Relation relation, double value, ValueSpan wanted) {
    return holds(relation, (value < wanted.low), (value > wanted.high));
}

/// Asks `test` once for each run of equal values.
template <typename T, typename Test>
RowMask matchRuns(std::span<const T> column, const Test& test) {
    RowMask mask(column.size());
    std::uint8_t passes = 0;
    for (std::size_t row = 0; row < column.size(); ++row) {
        if (row == 0 || column[row] != column[row - 1]) {
            passes = test(column[row]) ? 1 : 0;
        }
        mask[row] = passes;
    }
    return mask;
}

TagId tagIn(const Corpus& corpus, const Comparison& comparison) {
    const std::optional<TagId> tag = lookUpTag(corpus, comparison.value);
    if (!tag) {
        throw FilterError(phrase("no tag is called \"{}\"", comparison.value), comparison.valuePosition);
    }
    return *tag;
}

template <typename T, typename Get>
RowMask matchNumbers(std::span<const T> column, Get get, const Comparison& comparison) {
    const ValueSpan wanted = spanOf(comparison);
    const Relation relation = comparison.relation;
    RowMask mask(column.size());
    std::transform(column.begin(), column.end(), mask.begin(), [&](const T& item) {
        const auto value = static_cast<double>(get(item));
        // What has no pitch is not a low note, and what has not been measured is neither high nor low.
        const bool hasNoValue = !isMeasured(value) || (wanted.isNote && value == 0);
        return hasNoValue ? relation == Relation::NotEqual : holds(relation, value, wanted);
    });
    return mask;
}

/// Case and Unicode form do not matter. For = and !=, `*` stands for any text; the other relations go by the alphabet.
bool textPasses(std::string_view text, const Comparison& comparison) {
    const std::string have = caseless(text);
    const std::string wanted = caseless(comparison.value);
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

/// A node that has no such number passes only !=.
RowMask matchNodeNumbers(const Corpus& corpus, const Comparison& comparison,
                         const std::function<std::optional<double>(const Node&)>& get) {
    return matchNodes(corpus, [&, wanted = spanOf(comparison)](const Node& node) {
        const std::optional<double> value = get(node);
        return value ? holds(comparison.relation, *value, wanted) : comparison.relation == Relation::NotEqual;
    });
}

RowMask matchTempi(const Corpus& corpus, const Comparison& comparison) {
    const auto tempoOf = [&](const Node& node) {
        return node.traits ? node.traits->tempo : corpus.metadataOf(node.id).tempo;
    };
    if (comparison.relation == Relation::Equal && lowered(comparison.value) == "none") {
        return matchNodes(corpus, [&](const Node& node) { return !tempoOf(node); });
    }
    return matchNodeNumbers(corpus, comparison, tempoOf);
}

RowMask matchParents(const Corpus& corpus, Comparison comparison) {
    const std::string word = lowered(comparison.value);
    comparison.value = word == "none" || word == "null" ? "0" : comparison.value;
    return matchNodeNumbers(corpus, comparison, [](const Node& node) {
        return static_cast<double>(toNumber(node.parent.value_or(NodeId{})));
    });
}

RowMask inverted(RowMask mask) {
    std::ranges::transform(mask, mask.begin(), std::logical_not());
    return mask;
}

/// The rows that have any of `ids`.
RowMask matchAnyTag(const Corpus& corpus, const std::set<TagId>& ids) {
    return matchRuns(corpus.units().tags(), [&](TagList tags) {
        return std::ranges::any_of(tags.all(), [&](TagId id) { return ids.contains(id); });
    });
}

/// A unit passes if one of its tags does, and one with none counts as having tag 0.
RowMask matchTags(const Corpus& corpus, const Comparison& comparison) {
    const TagId wanted = tagIn(corpus, comparison);
    const auto passes = [&](TagId id) { return holds(comparison.relation, (id < wanted), (id > wanted)); };
    return matchRuns(corpus.units().tags(), [&](TagList tags) {
        return tags.first() == TagId::None ? passes(TagId::None) : std::ranges::any_of(tags.numbered(), passes);
    });
}

RowMask matchGroups(const Corpus& corpus, const Comparison& comparison) {
    const bool none = lowered(comparison.value) == "none";
    std::set<TagId> ids;
    if (comparison.relation == Relation::Equal && !none && comparison.value.find('*') == std::string::npos) {
        const std::optional<TagId> named = corpus.findGroup(comparison.value);
        if (!named) {
            throw FilterError(phrase("no group is called \"{}\"", comparison.value), comparison.valuePosition);
        }
        return matchAnyTag(corpus, {*named});
    }
    for (const auto& [id, group] : corpus.groups()) {
        if (none || textPasses(group.name, comparison)) {
            ids.insert(id);
        }
    }
    return none ? inverted(matchAnyTag(corpus, ids)) : matchAnyTag(corpus, ids);
}

RowMask matchStars(const Corpus& corpus, const Comparison& comparison) {
    const std::string word = lowered(comparison.value);
    const bool yes = word == "yes" || word == "1";
    if (comparison.relation != Relation::Equal || (!yes && word != "no" && word != "0")) {
        throw FilterError(phrase("expected star=yes or star=no"), comparison.valuePosition);
    }
    return matchRuns(corpus.units().tags(), [yes](TagList tags) { return tags.contains(TagId::Star) == yes; });
}

/// The value may be any run of the parts of a folder's path, so it takes in the folders under that one.
RowMask matchFolderName(const Corpus& corpus, const Comparison& comparison) {
    if (comparison.relation != Relation::Equal) {
        throw FilterError(phrase("a folder can only be compared with = or !="), comparison.valuePosition);
    }
    std::string pattern = caseless(comparison.value);
    pattern = (pattern.starts_with('/') ? "" : "*/") + pattern + (pattern.ends_with('/') ? "*" : "/*");
    std::vector<std::string> paths;
    for (const Folder& folder : corpus.folders().all()) {
        if (!folder.path.empty() && fitsPattern('/' + caseless(folder.path) + '/', pattern)) {
            paths.push_back(folder.path);
        }
    }
    return matchFolders(corpus, paths);
}

/// For the fields of which a unit has several values, where != means that none of them is equal.
RowMask matchAmong(const Corpus& corpus, Comparison comparison, RowMask (*match)(const Corpus&, const Comparison&)) {
    if (comparison.relation != Relation::NotEqual) {
        return match(corpus, comparison);
    }
    comparison.relation = Relation::Equal;
    return inverted(match(corpus, comparison));
}

RowMask matchImported(const Corpus& corpus, const Comparison& comparison) {
    const std::optional<ImportedColumn> column = findImportedColumn(corpus, searchable(comparison.column));
    if (!column) {
        throw FilterError(phrase("\"{}\" is not a field; try tag, file, duration or pitch", comparison.column),
                          comparison.columnPosition);
    }
    const std::vector<float> values = std::move(valuesByRow(corpus, std::array{*column}).front());
    return matchNumbers(std::span(values), std::identity(), comparison);
}

RowMask matchComparison(const Corpus& corpus, const Comparison& comparison) {
    const UnitTable& units = corpus.units();
    switch (comparison.field) {
    case FilterField::Id:
        return matchNumbers(units.ids(), toNumber<UnitId>, comparison);
    case FilterField::Node:
        return matchNumbers(units.nodes(), toNumber<NodeId>, comparison);
    case FilterField::Onset:
        return matchNumbers(units.segments(), std::mem_fn(&Segment::onset), comparison);
    case FilterField::Duration:
        return matchNumbers(units.segments(), std::mem_fn(&Segment::duration), comparison);
    case FilterField::Tag:
        return matchAmong(corpus, comparison, matchTags);
    case FilterField::Group:
        return matchAmong(corpus, comparison, matchGroups);
    case FilterField::Star:
        return matchAmong(corpus, comparison, matchStars);
    case FilterField::Folder:
        return matchAmong(corpus, comparison, matchFolderName);
    case FilterField::Parent:
        return matchParents(corpus, comparison);
    case FilterField::Transposition:
        return matchNodeNumbers(corpus, comparison, [](const Node& node) { return node.transposition; });
    case FilterField::Tempo:
        return matchAmong(corpus, comparison, matchTempi);
    case FilterField::Key:
        return matchAmong(corpus, comparison, matchKeys);
    case FilterField::Type:
        return matchAmong(corpus, comparison, matchForms);
    case FilterField::Root:
        return matchNodeNumbers(corpus, comparison,
                                [&](const Node& node) { return corpus.metadataOf(node.id).rootKey; });
    case FilterField::Effect:
        return matchNodes(
            corpus, [&](const Node& node) { return textPasses(node.effect ? node.effect->name : "none", comparison); });
    case FilterField::File:
        return matchNodes(corpus, [&](const Node& node) {
            return textPasses(fileTextFor(node.file.path, comparison.value), comparison);
        });
    case FilterField::Imported:
        return matchImported(corpus, comparison);
    case FilterField::Descriptor:
        break;
    }
    return matchNumbers(units.column(comparison.descriptor), std::identity(), comparison);
}

/// The rows that have `part`, which is searchable(), in their sound's words or in the name of a tag or a group.
RowMask matchPart(const Corpus& corpus, std::string_view part) {
    std::set<TagId> ids;
    for (const auto* known : {&corpus.tags(), &corpus.groups()}) {
        for (const auto& [id, tag] : *known) {
            if (searchable(tag.name).find(part) != std::string::npos) {
                ids.insert(id);
            }
        }
    }
    RowMask mask = rowsOfNodes(corpus, corpus.words().nodesWith(part));
    if (!ids.empty()) {
        std::ranges::transform(mask, matchAnyTag(corpus, ids), mask.begin(), std::bit_or());
    }
    return mask;
}

/// Any part of a name matches anyway, so a `*` only parts one word from the next.
RowMask matchWord(const Corpus& corpus, const std::string& word) {
    const std::string plain = searchable(word);
    RowMask mask(corpus.units().size(), 1);
    for (const std::string_view part : split(plain, '*')) {
        if (!part.empty()) {
            std::ranges::transform(mask, matchPart(corpus, part), mask.begin(), std::bit_and());
        }
    }
    return mask;
}

} // namespace

RowMask matchFilter(const Corpus& corpus, const Filter& filter) {
    switch (filter.kind) {
    case Filter::Kind::Compare:
        return matchComparison(corpus, filter.comparison);
    case Filter::Kind::Word:
        return matchWord(corpus, filter.comparison.value);
    case Filter::Kind::Not:
        return inverted(matchFilter(corpus, filter.operands.front()));
    case Filter::Kind::All:
    case Filter::Kind::Any:
        break;
    }
    RowMask mask(corpus.units().size(), filter.kind == Filter::Kind::Any ? 0 : 1);
    for (const Filter& operand : filter.operands) {
        const RowMask other = matchFilter(corpus, operand);
        if (filter.kind == Filter::Kind::All) {
            std::ranges::transform(mask, other, mask.begin(), std::bit_and());
        } else {
            std::ranges::transform(mask, other, mask.begin(), std::bit_or());
        }
    }
    return mask;
}

RowMask matchNodes(const Corpus& corpus, const std::function<bool(const Node&)>& test) {
    return matchRuns(corpus.units().nodes(), [&](NodeId node) { return test(corpus.node(node)); });
}

RowMask rowsOfNodes(const Corpus& corpus, std::span<const std::uint8_t> nodes) {
    const std::span<const NodeId> ids = corpus.nodes().ids();
    std::size_t next = 0; // the units mostly come in the order of their nodes
    return matchRuns(corpus.units().nodes(), [&](NodeId node) {
        const std::size_t place = next < ids.size() && ids[next] == node ? next : corpus.nodes().placeOf(node);
        next = place + 1;
        return nodes[place] != 0;
    });
}

RowMask matchFolders(const Corpus& corpus, std::span<const std::string> paths) {
    const std::set<std::string_view> wanted(paths.begin(), paths.end());
    const std::vector<Folder>& folders = corpus.folders().all();
    std::vector<std::uint8_t> nodes(corpus.nodes().size());
    std::size_t end = 0; // of the folders under the last one that was wanted
    for (std::size_t index = 0; index < folders.size(); ++index) {
        end = std::max(end, wanted.contains(folders[index].path) ? folders[index].end : 0);
        for (const std::size_t place : folders[index].nodes) {
            nodes[place] = index < end ? 1 : 0;
        }
    }
    return rowsOfNodes(corpus, nodes);
}

} // namespace smalti
