#include "app/cli/listings/References.h"

#include "core/audio/effects/Registry.h"
#include "core/base/Text.h"
#include "core/query/stages/Search.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace smalti {
namespace {

constexpr const char* kReferenceIntroduction = R"(# Effects

<!-- Written by `smalti-cli effects`. A test keeps it in step with the registry in core/audio/effects. -->

An effect has no delay, and keeps the sample rate and the channels. One that rings on makes the sound longer, until its
tail is 66 dB down. Every effect has `gain` (-60 to 40 dB), and all but the two basics and `diffusion` have `mix` (0 to 100 %).

```sh
smalti-cli process in.wav -o out.wav reverb preset=hall mix=60
```
)";

std::string parameterRow(const Parameter& parameter) {
    if (!parameter.choices.empty()) {
        std::vector<std::string_view> names;
        for (const std::string_view choice : parameter.choices) {
            names.push_back(split(choice, ' ').front());
        }
        return fmt::format("| `{}` | {} | {} | {} |\n", parameter.key, fmt::join(names, ", "),
                           names[static_cast<std::size_t>(parameter.initial)], parameter.help);
    }
    return fmt::format("| `{}` | {} | {} | {} |\n", parameter.key,
                       trimmed(fmt::format("{} to {} {}", parameter.min, parameter.max, symbolOf(parameter.quantity))),
                       parameter.initial, parameter.help);
}

std::string effectSection(const Effect& effect) {
    std::string text = fmt::format("\n### `{}`\n\n{}.", effect.key, effect.help);
    text += effect.keepsLevel ? " The result is given the energy of the input." : "";
    if (effect.initialMix > 0 && effect.initialMix < 100) {
        text += fmt::format(" `mix` starts at {}.", effect.initialMix);
    }
    for (const EffectPreset& preset : effect.presets) {
        text += fmt::format("{} `{}`{}", &preset == &effect.presets.front() ? " Presets:" : "", preset.name,
                            &preset == &effect.presets.back() ? "." : ",");
    }
    std::string rows;
    for (const Parameter& parameter : effect.parameters) {
        const std::string_view key = parameter.key;
        rows += key == kEffectMix.key || key == kEffectGain.key ? "" : parameterRow(parameter);
    }
    return text + (rows.empty() ? "\n" : "\n\n| key | range | default | meaning |\n|---|---|---|---|\n") + rows;
}

} // namespace

std::string stageReference() {
    std::string text = "# Search stages\n\n<!-- Written by `smalti-cli stages`. A test keeps it in step with the "
                       "registry in core/query/stages. -->\n\n"
                       "[Searching](search.md) tells how stages make a search.\n";
    for (const StageFamily& family : stageFamilies()) {
        text += fmt::format("\n## {}\n", family.label);
        for (const StageKind& kind : family.kinds) {
            text +=
                fmt::format("\n### `{}{}`\n\n{}.\n", kind.key,
                            kind.textLabel != nullptr ? fmt::format(" {}…", lowered(kind.textLabel)) : "", kind.help);
            text += kind.parameters.empty() ? "" : "\n| key | range | default | meaning |\n|---|---|---|---|\n";
            for (const Parameter& parameter : kind.parameters) {
                text += parameterRow(parameter);
            }
        }
    }
    return text;
}

std::string effectReference() {
    std::string text = kReferenceIntroduction;
    for (const EffectFamily& family : effectFamilies()) {
        text += fmt::format("\n## {}\n", family.label);
        for (const Effect& effect : family.effects) {
            text += effectSection(effect);
        }
    }
    return text;
}

} // namespace smalti
