#include "core/query/stages/Search.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/query/stages/Stages.h"

#include <fmt/format.h>

#include <algorithm>
#include <fmt/ranges.h>

namespace smalti {

const std::vector<StageFamily>& stageFamilies() {
    static const std::vector<StageFamily> families{poolStages(), rankStages(), choiceStages()};
    return families;
}

const StageKind& stageKind(std::string_view key) {
    std::vector<std::string_view> known;
    for (const StageFamily& family : stageFamilies()) {
        for (const StageKind& kind : family.kinds) {
            if (known.emplace_back(kind.key) == key) {
                return kind;
            }
        }
    }
    throw Error(phrase("no stage is called \"{}\"; there are {}", key, fmt::join(known, ", ")));
}

Stage parseStage(std::string_view line) {
    const auto firstWord = [&] {
        line = trimmed(line);
        return line.substr(0, line.find_first_of(" \t"));
    };
    const StageKind& kind = stageKind(lowered(firstWord()));
    Stage stage{.kind = kind.key};
    for (const Parameter& parameter : kind.parameters) {
        stage.values[parameter.key] = parameter.initial;
    }
    for (line.remove_prefix(firstWord().size()); !firstWord().empty(); line.remove_prefix(firstWord().size())) {
        const std::vector<std::string_view> sides = split(firstWord(), '=');
        const auto parameter = std::find_if(kind.parameters.begin(), kind.parameters.end(),
                                            [&](const Parameter& each) { return sides[0] == each.key; });
        if (parameter == kind.parameters.end() || sides.size() != 2) {
            break;
        }
        stage.values[parameter->key] = parameter->parse(sides[1]);
    }
    stage.text = line;
    if (kind.checkText != nullptr) {
        kind.checkText(stage.text);
    } else if (!stage.text.empty()) {
        throw Error(phrase("the stage {} has no setting \"{}\"", kind.key, firstWord()));
    }
    return stage;
}

std::string stageText(const Stage& stage) {
    std::string text = stage.kind;
    for (const Parameter& parameter : stageKind(stage.kind).parameters) {
        if (!parameter.choices.empty() && stage[parameter] != parameter.initial) {
            text += fmt::format(" {}={}", parameter.key, split(parameter.choices[stage.count(parameter)], ' ').front());
        } else if (stage[parameter] != parameter.initial) {
            text += fmt::format(" {}={}", parameter.key, stage[parameter]);
        }
    }
    text.append(stage.text.empty() ? "" : " ").append(stage.text);
    std::replace(text.begin(), text.end(), '\n', ' ');
    return text;
}

Metric metricOf(const Search& stages) {
    const auto rank =
        std::find_if(stages.begin(), stages.end(), [](const Stage& stage) { return stage.kind == "rank"; });
    return rank == stages.end() ? Metric() : parseMetric(rank->text, rank->values.at("standardise") > 0);
}

Needs needsOf(const Search& stages) {
    Needs needs;
    for (const Stage& stage : stages) {
        if (stage.kind == "rank") {
            needs.families |= familiesOf(parseMetric(stage.text));
        } else if (stage.kind == "where") {
            needs |= needsOf(parseFilter(stage.text));
        }
    }
    return needs;
}

void setMetric(Search& stages, const Metric& metric) {
    auto rank = std::find_if(stages.begin(), stages.end(), [](const Stage& stage) { return stage.kind == "rank"; });
    rank = rank != stages.end() ? rank : stages.emplace(stages.begin());
    *rank = parseStage(fmt::format("rank standardise={} {}", metric.standardise ? "yes" : "no", metricText(metric)));
}

Search parseSearch(std::string_view text) {
    Search stages;
    std::size_t number = 0;
    for (const std::string_view line : split(text, '\n')) {
        ++number;
        try {
            if (!trimmed(line).empty() && !trimmed(line).starts_with('#')) {
                stages.push_back(parseStage(line));
            }
        } catch (const Error& error) {
            throw Error(phrase("line {}: {}", number, error.what()));
        }
    }
    return stages;
}

std::string searchText(const Search& stages) {
    std::string text;
    for (const Stage& stage : stages) {
        text.append(stageText(stage)).append("\n");
    }
    return text;
}

} // namespace smalti
