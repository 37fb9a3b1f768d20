#include "core/audio/effects/plugins/Plugin.h"

#include "core/audio/effects/plugins/PluginRun.h"
#include "core/audio/effects/plugins/PluginStep.h"
#include "core/base/Translation.h"

#include <fmt/ranges.h>

namespace smalti {
namespace {

struct PluginCategory {
    const char* label;
    std::vector<std::string_view> classes;
};

/// The classes of the LV2 core specification, gathered under their heads. A plug-in goes in the first that fits.
const char* categoryOfPlugin(const PluginFacts& facts) {
    static const std::vector<PluginCategory> kCategories{
        {"Reverb"_tr, {"ReverbPlugin"}},
        {"Delay"_tr, {"DelayPlugin"}},
        {"Distortion"_tr, {"DistortionPlugin", "WaveshaperPlugin"}},
        {"Dynamics"_tr,
         {"DynamicsPlugin", "AmplifierPlugin", "CompressorPlugin", "EnvelopePlugin", "ExpanderPlugin", "GatePlugin",
          "LimiterPlugin"}},
        {"Equaliser"_tr, {"EQPlugin", "MultiEQPlugin", "ParaEQPlugin"}},
        {"Filter"_tr,
         {"FilterPlugin", "AllpassPlugin", "BandpassPlugin", "CombPlugin", "HighpassPlugin", "LowpassPlugin"}},
        {"Modulation"_tr, {"ModulatorPlugin", "ChorusPlugin", "FlangerPlugin", "PhaserPlugin"}},
        {"Pitch and Spectrum"_tr, {"SpectralPlugin", "PitchPlugin"}},
        {"Simulation"_tr, {"SimulatorPlugin"}},
        {"Space"_tr, {"SpatialPlugin"}},
        {"Generator"_tr, {"GeneratorPlugin", "ConstantPlugin", "OscillatorPlugin"}},
        {"Utility"_tr, {"UtilityPlugin", "ConverterPlugin", "FunctionPlugin", "MixerPlugin"}}};
    const auto found = std::ranges::find_if(kCategories, [&](const PluginCategory& category) {
        return std::ranges::find_first_of(facts.classes, category.classes) != facts.classes.end();
    });
    return found != kCategories.end() ? found->label : kOtherPlugins;
}

std::string obstacleOf(const PluginFacts& facts) {
    const auto is = [&](const char* name) { return std::ranges::count(facts.classes, name) > 0; };
    if (is("InstrumentPlugin")) {
        return phrase("it is an instrument, which plays notes and not a sound");
    }
    if (is("AnalyserPlugin")) {
        return phrase("it is an analyser, which measures a sound and does not change it");
    }
    if (facts.audioInputs == 0) {
        return phrase("it has no audio input");
    }
    if (facts.audioOutputs == 0) {
        return phrase("it has no audio output");
    }
    if (!facts.unmetNeeds.empty()) {
        return phrase("it needs what Smalti cannot give it: {}", fmt::join(facts.unmetNeeds, ", "));
    }
    return facts.hasBinary ? "" : phrase("its bundle lacks the library that holds its code");
}

Parameter parameterOfPort(const PluginPort& port) {
    if (port.toggled) {
        return switchParameter(port.symbol.c_str(), port.name.c_str(), port.comment.c_str(), port.initial > 0);
    }
    Parameter parameter{port.symbol.c_str(), port.name.c_str(), port.comment.c_str(),
                        Quantity::Plain,     port.min,          port.max,
                        port.initial,        port.integer};
    // Not semitones, whose slider takes only whole ones.
    for (const Quantity quantity : {Quantity::Percent, Quantity::Milliseconds, Quantity::Seconds, Quantity::Decibels,
                                    Quantity::Hertz, Quantity::Degrees}) {
        if (port.unit == symbolOf(quantity)) {
            parameter.quantity = quantity;
        }
    }
    return parameter;
}

} // namespace

Plugin::Plugin(PluginFacts described)
    : facts(std::move(described)), obstacle(obstacleOf(facts)), category(categoryOfPlugin(facts)),
      effect{.key = facts.uri.c_str(), .label = facts.name.c_str(), .help = facts.comment.c_str()} {
    for (const PluginPort& port : facts.ports) {
        effect.parameters.push_back(parameterOfPort(port));
    }
    effect.parameters.insert(effect.parameters.end(), {kPluginMix, kPluginGain});
    for (const PluginPreset& preset : facts.presets) {
        effect.presets.push_back({preset.name.c_str(), valuesOfPreset(preset)});
    }
    effect.processSound = [this](Sound& sound, const EffectContext& context) {
        sound = runPlugin(facts, context.values, sound, context.progress);
    };
}

Plugin::Plugin(const std::string& uri, std::string reason)
    : facts{.uri = uri, .name = uri}, obstacle(std::move(reason)), category(kOtherPlugins),
      effect{.key = facts.uri.c_str(), .label = facts.name.c_str(), .help = ""} {}

const PluginPort* Plugin::findPort(std::string_view symbol) const {
    const auto port = std::ranges::find(facts.ports, symbol, &PluginPort::symbol);
    return port != facts.ports.end() ? &*port : nullptr;
}

} // namespace smalti
