#include "core/corpus/exchange/Synths.h"

#include "core/audio/dsp/Level.h"
#include "core/audio/effects/Registry.h"

#include <algorithm>
#include <numbers>

namespace smalti {
namespace {

// CorpusDB runs at 44.1 kHz, and its current spectral synths use a 2048-point FFT with a sine window.
constexpr double kSynthNyquist = 22'050;
constexpr double kSynthBinHertz = kSynthNyquist / 1024;
constexpr double kSynthFullScaleBin = 2048 / std::numbers::pi;

/// How one of their arguments becomes one of our parameters.
struct Link {
    enum class Scale : std::uint8_t { Times, Reciprocal, Decibels, Semitones };

    const char* theirs;
    double fallback; ///< their default
    const char* ours;
    Scale scale = Scale::Times;
    double factor = 1;

    [[nodiscard]] double toOurs(double value) const {
        const double size = std::max(1e-9, std::abs(value));
        switch (scale) {
        case Scale::Reciprocal:
            return factor / size;
        case Scale::Decibels:
            return 20 * std::log10(size * factor);
        case Scale::Semitones:
            return 12 * std::log2(size);
        case Scale::Times:
            break;
        }
        return value * factor;
    }

    [[nodiscard]] double toTheirs(double value) const {
        switch (scale) {
        case Scale::Reciprocal:
            return factor / value;
        case Scale::Decibels:
            return dbToGain(value) / factor;
        case Scale::Semitones:
            return std::exp2(value / 12);
        case Scale::Times:
            break;
        }
        return value / factor;
    }
};

struct Kinship {
    const char* synth; ///< an older name, or the stem of a current one
    const char* effect;
    std::vector<Link> links;
    EffectValues fixed;
};

/// For export, the first entry that fits an effect's values is taken, so the older names come last.
const std::vector<Kinship>& kinships() {
    using enum Link::Scale;
    constexpr double kDegrees = 180 / std::numbers::pi;
    const Link magnitude{"thresh", 0, "threshold", Decibels, 1 / kSynthFullScaleBin};
    const Link q{"rq", 1, "q", Reciprocal};
    const Link boost{"db", 0, "boost"};
    const Link gapSmoothing{"smooth", 0.5, "smooth", Times, 100};
    const Link delay{"delay", 0.2, "delay", Times, 1000};
    static const std::vector<Kinship> list{
        {"gain", "gain"},
        {"thru", "gain"},
        {"pvpartialsynth", "steady-partials", {{"pcut", 0.1, "tolerance", Times, kSynthBinHertz}}},
        {"pvmagsmear", "spectral-smear", {{"bins", 100, "width", Times, kSynthBinHertz}}},
        {"pvbrickwall", "brick-wall"},
        {"pvmagabove", "magnitude-above", {magnitude}},
        {"pvmagbelow", "magnitude-below", {magnitude}},
        {"pvmagclip", "magnitude-clip", {magnitude}},
        {"pvphaseshift", "phase-shift", {{"shift", 0, "angle", Times, kDegrees}}, {{"spin", 0}}},
        {"pvphaseshifti",
         "phase-shift",
         {{"shift", 0, "spin", Times, kSynthBinHertz / std::numbers::pi}},
         {{"angle", 0}}},
        {"freqshift", "frequency-shift", {{"freq", 0, "shift"}}},
        {"pitchshift", "pitch-shift", {{"pitchratio", 1, "semitones", Semitones}}},
        {"monograin",
         "granulator",
         {{"windowsize", 0.1, "size", Times, 1000},
          {"grainrate", 10, "density"},
          {"winrandperc", 0.5, "scatter", Times, 100}}},
        {"comb", "comb", {delay, {"decay", 1, "decay"}}},
        {"clipdist", "hard-clip", {{"clip", 1, "threshold", Decibels}}},
        {"softclipdist", "soft-clip", {}, {{"threshold", 0}}},
        {"decimatordist", "decimator", {{"rate", 44'100, "rate"}, {"bits", 24, "bits"}}, {{"smooth", 0}}},
        {"smoothdecimatordist", "decimator", {{"rate", 44'100, "rate"}, gapSmoothing}, {{"bits", 24}}},
        {"crossoverdist", "crossover", {{"amp", 0.5, "threshold", Decibels}, gapSmoothing}},
        {"sineshaperdist", "sine-shaper", {{"amp", 0.5, "threshold", Decibels}}},
        {"ringz", "resonator", {{"freq", 1000, "frequency"}, {"decay", 1, "decay"}}},
        {"resonz", "bandpass", {{"freq", 1000, "frequency"}, {"bwr", 1, "q", Reciprocal}}},
        {"formlet",
         "formant",
         {{"freq", 1000, "frequency"}, {"atk", 0.005, "attack", Times, 1000}, {"decay", 0.005, "decay", Times, 1000}}},
        {"bmoog", "ladder", {{"freq", 1000, "cutoff"}, {"qval", 0.2, "resonance", Times, 100}, {"mode", 0, "mode"}}},
        {"blowpass", "lowpass", {{"center", 10'000, "cutoff"}, q}, {{"slope", 0}}},
        {"blowpass4", "lowpass", {{"center", 10'000, "cutoff"}, q}, {{"slope", 1}}},
        {"lopass", "lowpass", {{"center", 20'000, "cutoff"}}},
        {"bhipass", "highpass", {{"center", 40, "cutoff"}, q}, {{"slope", 0}}},
        {"bhipass4", "highpass", {{"center", 40, "cutoff"}, q}, {{"slope", 1}}},
        {"hipass", "highpass", {{"center", 40, "cutoff"}}},
        {"bpeakeq", "peak", {{"center", 1000, "frequency"}, q, boost}},
        {"blowshelf", "low-shelf", {{"center", 10'000, "cutoff"}, boost}},
        {"bhishelf", "high-shelf", {{"center", 40, "cutoff"}, boost}},
        {"bbandstop", "notch", {{"center", 1000, "frequency"}, {"bw", 1, "q", Reciprocal, std::numbers::log2e}}},
        {"ballpass", "allpass", {{"center", 10'000, "frequency"}, q}},
        {"partialsynth", "steady-partials", {{"pcut", 0.1, "tolerance", Times, kSynthBinHertz}}},
        {"magsmear", "spectral-smear", {{"bins", 100, "width", Times, kSynthBinHertz}}},
        {"combM", "comb", {delay, {"decay", 2, "decay"}}},
        {"magSmear", "spectral-smear", {{"bins", 10, "width", Times, kSynthBinHertz / 4}}},
        {"xoverM", "crossover", {{"amp", 0.6, "threshold", Decibels}, gapSmoothing}},
        {"clipDistM", "hard-clip", {{"clip", 1, "threshold", Decibels}}},
        {"partialSynth", "steady-partials", {{"start", 5, "tolerance"}}},
    };
    return list;
}

std::string_view stemOf(std::string_view synth) {
    if (synth.starts_with("efx_")) {
        synth.remove_prefix(4);
        synth.remove_suffix(synth.ends_with("_mn") || synth.ends_with("_st") ? 3 : 0);
    }
    return synth;
}

double argumentOr(const Synth& synth, const char* key, double fallback) {
    return synth.parameters.contains(key) ? synth.parameters.at(key) : fallback;
}

constexpr Link kGainLink{"gain", 1, "gain", Link::Scale::Decibels};

} // namespace

std::optional<EffectStep> effectOfSynth(const Synth& synth) {
    const auto kin = std::find_if(kinships().begin(), kinships().end(),
                                  [&](const Kinship& each) { return stemOf(synth.name) == each.synth; });
    const Effect* effect = kin != kinships().end() ? findEffect(kin->effect) : nullptr;
    if (effect == nullptr) {
        return std::nullopt;
    }
    EffectValues values = kin->fixed;
    for (const Link& link : kin->links) {
        values[link.ours] = link.toOurs(argumentOr(synth, link.theirs, link.fallback));
    }
    // Their clippers multiply and then clip, which is to clip lower and then multiply.
    const double drive = kGainLink.toOurs(argumentOr(synth, "mult", 1));
    values["gain"] = kGainLink.toOurs(argumentOr(synth, "gain", 1)) + drive;
    values["threshold"] -= drive;
    values["angle"] = std::remainder(values["angle"], 360);
    // One argument wipes from below when it is positive, and from above when it is negative.
    const double wipe = argumentOr(synth, "wipe", 0);
    values["low"] = std::max(0.0, wipe) * kSynthNyquist;
    values["high"] = std::min(1.0, 1 + wipe) * kSynthNyquist;
    return stepOf(*effect, values);
}

std::optional<Synth> synthOfEffect(const EffectStep& effect, bool stereo) {
    const Effect* known = findEffect(effect.name);
    const auto isKin = [&](const Kinship& each) { return effect.name == each.effect; };
    if (known == nullptr || std::none_of(kinships().begin(), kinships().end(), isKin)) {
        return std::nullopt;
    }
    const EffectValues values = stepOf(*known, effect.parameters).parameters;
    auto kin = std::find_if(kinships().begin(), kinships().end(), [&](const Kinship& each) {
        return isKin(each) && std::all_of(each.fixed.begin(), each.fixed.end(),
                                          [&](const auto& entry) { return values.at(entry.first) == entry.second; });
    });
    kin = kin != kinships().end() ? kin : std::find_if(kinships().begin(), kinships().end(), isKin);

    Synth synth{.name = std::string("efx_").append(kin->synth).append(stereo ? "_st" : "_mn")};
    double gain = values.at("gain");
    for (const Link& link : kin->links) {
        synth.parameters[link.theirs] = link.toTheirs(values.at(link.ours));
    }
    if (effect.name == "soft-clip") {
        synth.parameters["mult"] = dbToGain(-values.at("threshold"));
        gain += values.at("threshold");
    } else if (effect.name == "brick-wall") {
        const double high = values.at("high");
        synth.parameters["wipe"] = high < kSynthNyquist ? high / kSynthNyquist - 1 : values.at("low") / kSynthNyquist;
    }
    synth.parameters["gain"] = kGainLink.toTheirs(gain);
    return synth;
}

} // namespace smalti
