#include "core/audio/dsp/Fft.h"
#include "core/audio/dsp/Stft.h"
#include "core/audio/dsp/Stretcher.h"
#include "core/audio/dsp/Voice.h"
#include "core/audio/effects/Families.h"
#include "core/base/Random.h"

#include <algorithm>
#include <array>
#include <mutex>
#include <numbers>

namespace smalti {
namespace {

constexpr std::array<const char*, 2> kFormantChoices{"shifted"_tr, "kept"_tr};
constexpr Parameter kHertzShift{
    "shift", "Shift"_tr, "Added to every frequency, which pulls harmonics out of tune"_tr, Quantity::Hertz, -5'000,
    5'000,   150};
constexpr Parameter kPitchShift{"semitones", "Shift"_tr, "How far up or down"_tr, Quantity::Semitones, -36, 36, 7};
constexpr Parameter kKeepFormants{
    "formants", "Formants"_tr,  "Keeping them leaves a voice its size"_tr, Quantity::Plain, 0, 1, 0,
    true,       kFormantChoices};
constexpr Parameter kGrainSize{"size", "Grain size"_tr, "The length of each grain"_tr, Quantity::Milliseconds, 2, 1'000,
                               60};
constexpr Parameter kGrainDensity{"density", "Density"_tr, "Grains in each second"_tr, Quantity::Hertz, 1, 500, 40};
constexpr Parameter kGrainScatter{
    "scatter", "Scatter"_tr, "From how far away in time a grain may be taken"_tr, Quantity::Milliseconds, 0,
    2'000,     100};
constexpr Parameter kGrainDetune{
    "detune", "Detune"_tr, "How far a grain's pitch may stray"_tr, Quantity::Semitones, 0, 24, 0};
constexpr Parameter kGrainSeed{"seed", "Seed"_tr, "Another number gives another cloud"_tr, Quantity::Plain, 0, 999'999,
                               1,      true};

/// Single-sideband modulation. What would land below 0 Hz or above half the rate is taken out first.
void shiftFrequency(Samples& samples, const EffectContext& context) {
    const double shift = context[kHertzShift];
    const auto rotatedBy = [&](std::complex<float> rotation) {
        return changeSpectra(
            samples, context.rate, windowSizeFor(0.09, context.rate),
            [&](const SpectrumFrame& frame) {
                for (std::size_t bin = 0; bin < frame.bins.size(); ++bin) {
                    const double landing = static_cast<double>(bin) * frame.hertzPerBin + shift;
                    frame.bins[bin] *= landing >= 0 && landing <= context.rate / 2.0 ? rotation : 0;
                }
            },
            context.progress);
    };
    const Samples inPhase = rotatedBy({1, 0});
    const Samples quadrature = rotatedBy({0, -1}); // the Hilbert transform
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const double angle = 2 * std::numbers::pi * shift * static_cast<double>(i) / context.rate;
        samples[i] = static_cast<float>(inPhase[i] * std::cos(angle) - quadrature[i] * std::sin(angle));
    }
}

void shiftPitchOf(Sound& sound, const EffectContext& context) {
    sound = shiftPitch(sound, std::exp2(context[kPitchShift] / 12), context[kKeepFormants] > 0, context.progress);
}

/// One Hann-shaped grain at a random time within each slot. Every channel draws the same numbers, which keeps the
/// stereo image.
void granulate(Samples& samples, const EffectContext& context) {
    const double size = context[kGrainSize] / 1000;
    const double scatter = context[kGrainScatter] / 1000;
    const Sound source{context.rate, {samples}};
    const double seconds = source.seconds() - size; // less the room for the tail
    Samples unused(samples.size());
    std::fill(samples.begin(), samples.end(), 0.0F);
    Random random(static_cast<std::uint64_t>(context[kGrainSeed]));
    for (std::int64_t slot = 0; slot == 0 || static_cast<double>(slot) < seconds * context[kGrainDensity]; ++slot) {
        context.progress.throwIfCancelled();
        const double centre =
            std::min(seconds, (static_cast<double>(slot) + random.uniform()) / context[kGrainDensity]);
        const double taken = random.between(std::max(0.0, centre - scatter), std::min(seconds, centre + scatter));
        const double ratio = std::exp2(random.between(-1, 1) * context[kGrainDetune] / 12);
        const Grain grain{.offset = std::max(0.0, taken - ratio * size / 2),
                          .length = size,
                          .fadeIn = size / 2,
                          .fadeOut = size / 2,
                          .transposition = ratio};
        const std::int64_t start = toFrames(std::max(0.0, centre - size / 2), context.rate);
        Voice(source, grain, context.rate).mixInto(-start, samples, unused);
    }
}

} // namespace

EffectFamily shiftEffects() {
    return {"Shifts and grains"_tr,
            {{.key = "frequency-shift",
              .label = "Frequency Shift"_tr,
              .help = "Moves every partial by the same number of hertz"_tr,
              .parameters = {kHertzShift},
              .processChannel = shiftFrequency},
             {.key = "pitch-shift",
              .label = "Pitch Shift"_tr,
              .help = "Changes the pitch and keeps the length"_tr,
              .parameters = {kPitchShift, kKeepFormants},
              .processSound = shiftPitchOf},
             {.key = "granulator",
              .label = "Granulator"_tr,
              .help = "Breaks the sound into a cloud of grains"_tr,
              .parameters = {kGrainSize, kGrainDensity, kGrainScatter, kGrainDetune, kGrainSeed},
              .processChannel = granulate,
              .tail = [](const EffectContext& context) { return context[kGrainSize] / 1000; },
              .keepsLevel = true,
              .presets = {{"cloud", {{"size", 180}, {"density", 120}, {"scatter", 600}, {"detune", 0.2}}},
                          {"sparks", {{"size", 12}, {"density", 25}, {"scatter", 40}, {"detune", 12}}}}}}};
}

} // namespace smalti
