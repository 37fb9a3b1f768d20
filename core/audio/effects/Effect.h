#pragma once

#include "core/audio/dsp/Sound.h"
#include "core/base/Parameter.h"
#include "core/base/Progress.h"

#include <functional>
#include <map>
#include <string>
#include <vector>

namespace smalti {

using EffectValues = std::map<std::string, double>;

/// An effect by name, with a value for each of its parameters.
struct EffectStep {
    std::string name;
    EffectValues parameters;

    bool operator==(const EffectStep&) const = default;
};

/// What an effect is given, along with one channel's samples.
struct EffectContext {
    const EffectValues& values; ///< complete, and within range
    int rate;
    std::size_t channel;
    const Progress& progress;

    double operator[](const Parameter& parameter) const { return values.at(parameter.key); }
};

struct EffectPreset {
    const char* name;
    EffectValues values;
};

/// All that there is to know of an effect. Forms, flags, checks and the reference page are made from this.
struct Effect {
    const char* key;
    const char* label;
    const char* help;
    /// The first one goes into a node's name. The registry adds mix and gain.
    std::vector<Parameter> parameters;

    /// Changes one channel in place, with no delay. The samples already have room for the tail.
    std::function<void(Samples&, const EffectContext&)> processChannel;
    /// Instead of processChannel, for an effect that must see all channels together.
    std::function<void(Sound&, const EffectContext&)> processSound;
    /// For how many seconds it may ring on after its input. Whatever of that is inaudible is cut off.
    std::function<double(const EffectContext&)> tail;

    /// The parameter, if any, that says how many times as long the sound becomes. Such an effect has no mix control.
    const char* stretchKey = nullptr;
    /// What it does to one part depends on all the rest, so an excerpt is no preview of it.
    bool hearsWholeSound = false;
    /// The wet sound is given the energy of the input, for an effect whose own gain varies wildly.
    bool keepsLevel = false;
    bool reversesTime = false;
    double initialMix = 100; ///< 0 for an effect that has no mix control
    std::vector<EffectPreset> presets;
};

struct EffectFamily {
    const char* label;
    std::vector<Effect> effects;
};

} // namespace smalti
