#include "core/audio/dsp/Level.h"
#include "core/audio/effects/Families.h"

#include <algorithm>

namespace smalti {
namespace {

constexpr Parameter kShapeLevel{"threshold",
                                "Threshold"_tr,
                                "The most that the wave can reach; lower distorts more"_tr,
                                Quantity::Decibels,
                                -80,
                                12,
                                -20};
constexpr Parameter kHoldRate{"rate", "Rate"_tr, "The sample rate to imitate"_tr, Quantity::Hertz, 100, 96'000, 6'000};
constexpr Parameter kBits{"bits", "Bits"_tr, "The bit depth to imitate"_tr, Quantity::Plain, 1, 24, 8, true};
constexpr Parameter kHoldSmoothing{"smooth", "Smooth"_tr, "Rounds off the steps"_tr, Quantity::Percent, 0, 100, 0};
constexpr Parameter kGap{
    "threshold", "Threshold"_tr, "What is quieter than this falls into the gap"_tr, Quantity::Decibels, -90, 0, -30};
constexpr Parameter kGapSmoothing{"smooth", "Smooth"_tr, "How much leaks through the gap"_tr, Quantity::Percent, 0,
                                  100,      30};

/// `curve` has a slope of 1 at zero and reaches at most 1.
Effect shaperEffect(const char* key, const char* label, const char* help, double (*curve)(double)) {
    const auto process = [curve](Samples& samples, const EffectContext& context) {
        const double level = dbToGain(context[kShapeLevel]);
        for (float& sample : samples) {
            sample = static_cast<float>(level * curve(sample / level));
        }
    };
    return {.key = key, .label = label, .help = help, .parameters = {kShapeLevel}, .processChannel = process};
}

/// A sample-and-hold and a quantiser, followed by a one-pole smoother.
void decimate(Samples& samples, const EffectContext& context) {
    const double steps = std::exp2(context[kBits] - 1);
    const double advance = std::min(1.0, context[kHoldRate] / context.rate);
    const double follow = std::lerp(1.0, advance, context[kHoldSmoothing] / 100);
    double phase = 1;
    double held = 0;
    double out = 0;
    for (float& sample : samples) {
        if (phase >= 1) {
            phase -= 1;
            held = std::round(sample * steps) / steps;
        }
        phase += advance;
        const bool arrived = std::abs(held - out) < 1e-12; // going on would end in denormals
        out = arrived ? held : std::lerp(out, held, follow);
        sample = static_cast<float>(out);
    }
}

/// A dead zone around zero, with a parabola inside it for what leaks through.
void crossover(Samples& samples, const EffectContext& context) {
    const double gap = dbToGain(context[kGap]);
    const double leak = context[kGapSmoothing] / 100;
    for (float& sample : samples) {
        const double size = std::abs(sample);
        const double shaped = size > gap ? size - gap : leak * size * (1 - size / gap);
        sample = static_cast<float>(std::copysign(shaped, sample));
    }
}

} // namespace

EffectFamily distortionEffects() {
    return {"Distortion"_tr,
            {shaperEffect("hard-clip", "Hard Clip"_tr, "Cuts the wave off flat"_tr,
                          [](double x) { return std::clamp(x, -1.0, 1.0); }),
             shaperEffect("soft-clip", "Soft Clip"_tr, "Rounds the wave off"_tr, [](double x) { return std::tanh(x); }),
             shaperEffect("sine-shaper", "Sine Shaper"_tr, "Folds the wave back on itself"_tr,
                          [](double x) { return std::sin(x); }),
             {.key = "decimator",
              .label = "Decimator"_tr,
              .help = "The grit of a low sample rate and few bits"_tr,
              .parameters = {kHoldRate, kBits, kHoldSmoothing},
              .processChannel = decimate},
             {.key = "crossover",
              .label = "Crossover"_tr,
              .help = "A gap where the wave crosses zero, as in a failing amplifier"_tr,
              .parameters = {kGap, kGapSmoothing},
              .processChannel = crossover}}};
}

} // namespace smalti
