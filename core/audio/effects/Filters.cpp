#include "core/audio/effects/Biquad.h"
#include "core/audio/effects/Families.h"

#include <array>

namespace smalti {
namespace {

constexpr std::array<const char*, 2> kSlopes{"12 dB", "24 dB"};
constexpr Parameter kCutoff{"cutoff", "Cutoff"_tr, "Where the filter sets in"_tr, Quantity::Hertz, 20, 20'000, 1'000};
constexpr Parameter kCentre{"frequency", "Frequency"_tr, "The middle of the band"_tr, Quantity::Hertz, 20,
                            20'000,      1'000};
constexpr Parameter kCornerQ{"q", "Q", "Above 0.71, the cutoff begins to ring"_tr, Quantity::Plain, 0.1, 40, 0.71};
constexpr Parameter kBandQ{"q", "Q", "Higher makes the band narrower"_tr, Quantity::Plain, 0.1, 100, 2};
constexpr Parameter kSlope{"slope", "Slope"_tr, "How fast it falls with each octave"_tr, Quantity::Plain, 0, 1, 0,
                           true,    kSlopes};
constexpr Parameter kBoost{"boost", "Boost"_tr, "How far it lifts, or below 0 cuts"_tr, Quantity::Decibels, -36, 36, 9};

/// The terms that the designs in Robert Bristow-Johnson's Audio EQ Cookbook share.
struct Design {
    double cosine; ///< cos ω₀
    double alpha;  ///< sin ω₀ / 2Q
    double lift;   ///< his A: the square root of the boost's gain
};

Biquad lowPass(Design d) {
    return {(1 - d.cosine) / 2, 1 - d.cosine, (1 - d.cosine) / 2, 1 + d.alpha, -2 * d.cosine, 1 - d.alpha};
}

Biquad highPass(Design d) {
    return {(1 + d.cosine) / 2, -1 - d.cosine, (1 + d.cosine) / 2, 1 + d.alpha, -2 * d.cosine, 1 - d.alpha};
}

Biquad bandPass(Design d) {
    return {d.alpha, 0, -d.alpha, 1 + d.alpha, -2 * d.cosine, 1 - d.alpha};
}

Biquad notch(Design d) {
    return {1, -2 * d.cosine, 1, 1 + d.alpha, -2 * d.cosine, 1 - d.alpha};
}

Biquad allPass(Design d) {
    return {1 - d.alpha, -2 * d.cosine, 1 + d.alpha, 1 + d.alpha, -2 * d.cosine, 1 - d.alpha};
}

Biquad peaking(Design d) {
    return {1 + d.alpha * d.lift, -2 * d.cosine, 1 - d.alpha * d.lift,
            1 + d.alpha / d.lift, -2 * d.cosine, 1 - d.alpha / d.lift};
}

Biquad lowShelf(Design d) {
    const double sum = d.lift + 1;
    const double difference = d.lift - 1;
    const double width = 2 * std::sqrt(d.lift) * d.alpha;
    return {d.lift * (sum - difference * d.cosine + width),
            2 * d.lift * (difference - sum * d.cosine),
            d.lift * (sum - difference * d.cosine - width),
            sum + difference * d.cosine + width,
            -2 * (difference + sum * d.cosine),
            sum + difference * d.cosine - width};
}

/// A low shelf, mirrored about a quarter of the rate.
Biquad highShelf(Design d) {
    Biquad shelf = lowShelf({-d.cosine, d.alpha, d.lift});
    shelf.b1 = -shelf.b1;
    shelf.a1 = -shelf.a1;
    return shelf;
}

double valueOr(const EffectContext& context, const Parameter& parameter, double fallback) {
    return context.values.contains(parameter.key) ? context[parameter] : fallback;
}

/// The first of `parameters` is the frequency.
Effect biquadEffect(const char* key, const char* label, const char* help, Biquad (*design)(Design),
                    std::vector<Parameter> parameters) {
    const Parameter frequency = parameters.front();
    const auto process = [design, frequency](Samples& samples, const EffectContext& context) {
        const double angle = angleOf(context[frequency], context.rate);
        const double lift = std::pow(10.0, valueOr(context, kBoost, 0) / 40);
        const auto stage = [&](double q) {
            const Design terms{.cosine = std::cos(angle), .alpha = std::sin(angle) / (2 * q), .lift = lift};
            design(terms).apply(samples);
        };
        const double q = valueOr(context, kBandQ, std::numbers::sqrt2 / 2);
        if (valueOr(context, kSlope, 0) == 0) {
            stage(q);
        } else {
            // A fourth-order Butterworth filter has stages with a Q of 0.5412 and of 1.3066. The second follows the
            // control, and is Butterworth's where that is 1/√2.
            constexpr double kFirstQ = 0.5412;
            constexpr double kSecondQRatio = 1.8478;
            stage(kFirstQ);
            stage(q * kSecondQRatio);
        }
    };
    // An ordinary filter keeps the length. Only one that rings audibly has a tail.
    const auto tail = [frequency](const EffectContext& context) {
        constexpr double kLeastRingingQ = 4;
        constexpr double kShortestRing = 0.02; // seconds
        const double q = valueOr(context, kBandQ, 0);
        const double ring = 5 * q / context[frequency]; // it falls by 27 dB in every Q cycles
        return q > kLeastRingingQ && ring > kShortestRing ? ring : 0;
    };
    return {.key = key,
            .label = label,
            .help = help,
            .parameters = std::move(parameters),
            .processChannel = process,
            .tail = tail};
}

} // namespace

EffectFamily filterEffects() {
    return {"Filters"_tr,
            {biquadEffect("lowpass", "Low-pass"_tr, "Keeps what is below the cutoff"_tr, lowPass,
                          {kCutoff, kCornerQ, kSlope}),
             biquadEffect("highpass", "High-pass"_tr, "Keeps what is above the cutoff"_tr, highPass,
                          {kCutoff, kCornerQ, kSlope}),
             biquadEffect("bandpass", "Band-pass"_tr, "Keeps one band"_tr, bandPass, {kCentre, kBandQ}),
             biquadEffect("notch", "Notch"_tr, "Takes one band out"_tr, notch, {kCentre, kBandQ}),
             biquadEffect("peak", "Peak"_tr, "Lifts or cuts one band"_tr, peaking, {kCentre, kBandQ, kBoost}),
             biquadEffect("low-shelf", "Low Shelf"_tr, "Lifts or cuts all below the cutoff"_tr, lowShelf,
                          {kCutoff, kBoost}),
             biquadEffect("high-shelf", "High Shelf"_tr, "Lifts or cuts all above the cutoff"_tr, highShelf,
                          {kCutoff, kBoost}),
             biquadEffect("allpass", "All-pass"_tr, "Turns the phase around one frequency, and changes no level"_tr,
                          allPass, {kCentre, kBandQ})}};
}

} // namespace smalti
