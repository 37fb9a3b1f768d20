#include "core/corpus/exchange/Labels.h"

#include "core/base/Text.h"
#include "core/base/TextFile.h"
#include "core/base/Translation.h"
#include "core/base/Unicode.h"
#include "core/corpus/model/TagEdits.h"

#include <fmt/format.h>
#include <map>
#include <set>

namespace smalti {
namespace {

/// Takes a time off the front of `line`, if one stands there.
std::optional<double> takeTime(std::string_view& line) {
    const std::string_view rest = trimmed(line);
    const std::string_view word = rest.substr(0, rest.find_first_of(" \t;"));
    std::string number(word);
    std::erase(number, '"');
    std::replace(number.begin(), number.end(), ',', '.');
    const std::optional<double> time = parseNumber(number);
    if (time) {
        line = rest.substr(word.size());
        line.remove_prefix(line.starts_with(';') ? 1 : 0);
    }
    return time;
}

/// A spreadsheet may have put the text in quotes, or added empty cells after it.
std::string labelText(std::string_view rest) {
    rest = trimmed(rest);
    if (rest.size() < 2 || !rest.starts_with('"') || !rest.ends_with('"')) {
        return std::string(rest);
    }
    std::string text;
    for (std::size_t i = 1; i + 1 < rest.size(); ++i) {
        text += rest[i];
        i += rest.substr(i, 2) == "\"\"" ? 1 : 0;
    }
    return text;
}

/// Labels with different texts get different tags. Numbers choose first, so that no new name is given one of them.
std::map<std::string, TagId> tagsOfLabels(const Corpus& corpus, std::span<const Label> labels, TagMaker& tags) {
    std::set<std::string> names;
    for (const Label& label : labels) {
        names.insert(caseless(label.text));
    }
    std::map<std::string, TagId> ids;
    for (const bool numbers : {true, false}) {
        for (const Label& label : labels) {
            if (label.text.empty() || parseNumber(label.text).has_value() != numbers || ids.contains(label.text)) {
                continue;
            }
            const TagId id = tags.idFor(label.text);
            // The corpus may already know that number by a name that is among the labels too.
            const std::string known = corpus.tags().contains(id) ? corpus.tag(id).name : "";
            const bool isTaken = numbers && !known.empty() && names.contains(caseless(known));
            ids[label.text] = isTaken ? tags.idForName(label.text) : id;
        }
    }
    return ids;
}

} // namespace

std::vector<Label> readLabels(const std::filesystem::path& path) {
    const std::string text = readTextFile(path);
    std::vector<Label> labels;
    std::size_t number = 0;
    for (std::string_view line : split(text, '\n')) {
        ++number;
        // A line that begins with a backslash holds the frequencies of the label above it.
        if (line.find_first_not_of(" \t;") == std::string_view::npos || trimmed(line).starts_with('\\')) {
            continue;
        }
        const std::string_view whole = trimmed(line).substr(0, 60);
        const std::optional<double> start = takeTime(line);
        const std::optional<double> end = start ? takeTime(line) : std::nullopt;
        if (!start || !end) {
            throw FileError(path,
                            phrase("line {}: expected a start and an end in seconds, with tabs between, not \"{}\"",
                                   number, whole));
        }
        if (*start < 0 || *end < *start) {
            throw FileError(path, phrase("line {}: the label starts before 0 or ends before it starts", number));
        }
        labels.push_back({{*start, *end - *start}, labelText(line), number});
    }
    if (labels.empty()) {
        throw FileError(path, phrase("it holds no labels"));
    }
    std::stable_sort(labels.begin(), labels.end(),
                     [](const Label& one, const Label& other) { return one.when.onset < other.when.onset; });
    return labels;
}

Edit importLabels(const EditContext& context, NodeId node, const std::filesystem::path& path) {
    const std::vector<Label> labels = readLabels(path);
    NodePlan plan{.node = context.corpus.node(node), .cut = NodePlan::Cut::Given};
    const double seconds = plan.node.seconds;
    const std::vector<Unit> before = unitsOf(context.corpus, node);
    TagMaker tags(context.corpus);
    const std::map<std::string, TagId> tagOfText = tagsOfLabels(context.corpus, labels, tags);
    for (auto label = labels.begin(); label != labels.end(); ++label) {
        const double onset = label->when.onset;
        if (label->when.duration == 0 && std::abs(onset - seconds) < 1e-3) {
            continue; // it marks the end
        }
        if (onset >= seconds) {
            throw FileError(path, phrase("line {}: the label starts at {} s, but \"{}\" lasts only {:.3f} s",
                                         label->line, onset, plan.node.name, seconds));
        }
        const auto next =
            std::find_if(label, labels.end(), [&](const Label& other) { return other.when.onset > onset; });
        const double untilNext = next != labels.end() ? next->when.onset : seconds;
        double end = label->when.duration > 0 ? label->when.end() : untilNext;
        end = end > seconds - 1e-6 ? seconds : end; // the file has only six decimals
        UnitPlan& unit = plan.units.emplace_back(UnitPlan{.segment = {onset, end - onset}});
        if (!label->text.empty()) {
            // A label has room for one tag. Where the unit already has that one, it keeps the others too.
            const TagId tag = tagOfText.at(label->text);
            const Unit* was = mostOverlapping(before, unit.segment);
            unit.tags = TagList(tag).with(was != nullptr && was->tags.contains(tag) ? was->tags : TagList());
        }
    }
    Edit edit = rework(context, {plan});
    edit.putTags = tags.made();
    return edit;
}

std::string labelsOf(const Corpus& corpus, NodeId node) {
    std::string text;
    for (const Unit& unit : unitsOf(corpus, node)) {
        std::string name = corpus.tag(unit.tags.first()).name;
        if (name.empty() && unit.tags.first() != TagId::None) {
            name = std::to_string(toNumber(unit.tags.first()));
        }
        std::replace_if(
            name.begin(), name.end(), [](char letter) { return letter == '\n' || letter == '\r' || letter == '\t'; },
            ' ');
        text += fmt::format("{:.6f}\t{:.6f}\t{}\n", unit.segment.onset, unit.segment.end(), name);
    }
    return text;
}

} // namespace smalti
