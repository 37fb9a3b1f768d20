#include "core/audio/effects/Registry.h"

#include "core/audio/effects/Families.h"
#include "core/audio/effects/plugins/Catalogue.h"
#include "core/audio/effects/plugins/PluginStep.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"

#include <fmt/format.h>

#include <algorithm>
#include <fmt/ranges.h>

namespace smalti {
namespace {

std::vector<EffectFamily> listFamilies() {
    std::vector<EffectFamily> families{basicEffects(),      filterEffects(), resonantEffects(), spaceEffects(),
                                       distortionEffects(), shiftEffects(),  spectralEffects()};
    for (EffectFamily& family : families) {
        for (Effect& effect : family.effects) {
            if (effect.initialMix > 0) {
                effect.parameters.emplace_back(kEffectMix).initial = effect.initialMix;
            }
            effect.parameters.push_back(kEffectGain);
        }
    }
    return families;
}

template <typename Items, typename Item>
std::string namesOf(const Items& items, const char* Item::* name) {
    std::string list;
    for (const Item& item : items) {
        list.append(list.empty() ? "" : ", ").append(item.*name);
    }
    return list.empty() ? "none" : list;
}

const Effect& effectCalled(std::string_view name) {
    if (const Effect* effect = findEffect(name)) {
        return *effect;
    }
    std::vector<std::string> known;
    for (const EffectFamily& family : effectFamilies()) {
        known.push_back(namesOf(family.effects, &Effect::key));
    }
    throw Error(phrase("no effect is called \"{}\"; there are {}", name, fmt::join(known, ", ")));
}

} // namespace

const std::vector<EffectFamily>& effectFamilies() {
    static const std::vector<EffectFamily> families = listFamilies();
    return families;
}

const Effect* findEffect(std::string_view key) {
    if (namesPlugin(key)) {
        const Plugin& plugin = pluginCalled(key);
        return plugin.isUsable() ? &plugin.effect : nullptr;
    }
    for (const EffectFamily& family : effectFamilies()) {
        for (const Effect& effect : family.effects) {
            if (key == effect.key) {
                return &effect;
            }
        }
    }
    return nullptr;
}

EffectStep stepOf(const Effect& effect, const EffectValues& values) {
    EffectStep step{.name = effect.key};
    for (const Parameter& parameter : effect.parameters) {
        const auto given = values.find(parameter.key);
        step.parameters[parameter.key] = given == values.end() ? parameter.initial : parameter.nearest(given->second);
    }
    if (namesPlugin(step.name)) {
        stampPluginStep(step, values);
    }
    return step;
}

EffectStep parseEffectStep(std::string_view name, std::span<const std::string> settings) {
    if (namesPlugin(name)) {
        return parsePluginStep(name, settings);
    }
    const Effect& effect = effectCalled(lowered(name));
    EffectValues preset;
    EffectValues given;
    for (const std::string& setting : settings) {
        const std::vector<std::string_view> sides = split(setting, '=');
        if (sides.size() != 2) {
            throw Error(phrase("expected KEY=VALUE, not \"{}\"", setting));
        }
        if (sides[0] == "preset") {
            const auto found = std::find_if(effect.presets.begin(), effect.presets.end(),
                                            [&](const EffectPreset& each) { return sides[1] == each.name; });
            if (found == effect.presets.end()) {
                throw Error(phrase("{} has no preset \"{}\"; it has {}", effect.key, sides[1],
                                   namesOf(effect.presets, &EffectPreset::name)));
            }
            preset = found->values;
            continue;
        }
        const auto parameter = std::find_if(effect.parameters.begin(), effect.parameters.end(),
                                            [&](const Parameter& each) { return sides[0] == each.key; });
        if (parameter == effect.parameters.end()) {
            throw Error(phrase("{} has no parameter \"{}\"; it has {}", effect.key, sides[0],
                               namesOf(effect.parameters, &Parameter::key)));
        }
        given[parameter->key] = parameter->parse(sides[1]);
    }
    given.merge(preset);
    return stepOf(effect, given);
}

double stretchOf(const EffectStep& step) {
    if (namesPlugin(step.name)) { // without waiting to have it described
        return 1;
    }
    const Effect* effect = findEffect(step.name);
    return effect != nullptr && effect->stretchKey != nullptr
               ? stepOf(*effect, step.parameters).parameters.at(effect->stretchKey)
               : 1;
}

std::string shortName(const EffectStep& step) {
    if (namesPlugin(step.name)) {
        return pluginStepName(step);
    }
    const Effect* effect = findEffect(step.name);
    if (effect == nullptr || effect->reversesTime) {
        return step.name;
    }
    const Parameter& first = effect->parameters.front();
    const double value = stepOf(*effect, step.parameters).parameters.at(first.key);
    const double shown = std::abs(value) >= 100 ? std::round(value) : std::round(value * 100) / 100;
    return std::string(trimmed(fmt::format("{} {} {}", step.name, shown, symbolOf(first.quantity))));
}

} // namespace smalti
