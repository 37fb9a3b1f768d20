#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Stft.h"
#include "core/audio/effects/DiffusionEffect.h"
#include "core/audio/effects/Families.h"

#include <algorithm>
#include <array>
#include <numbers>

namespace smalti {
namespace {

using Bin = std::complex<float>;
using FrameChange = std::function<void(const SpectrumFrame&)>;

constexpr double kFullTurn = 2 * std::numbers::pi;
constexpr Parameter kSmearWidth{
    "width", "Width"_tr, "How far each partial is spread to either side"_tr, Quantity::Hertz, 20, 10'000, 400};
constexpr Parameter kWallLow{"low", "From"_tr, "Nothing is left below this"_tr, Quantity::Hertz, 10, 22'050, 300};
constexpr Parameter kWallHigh{"high", "To"_tr, "Nothing is left above this"_tr, Quantity::Hertz, 10, 22'050, 3'000};
constexpr Parameter kPartialLevel{
    "threshold", "Threshold"_tr, "The level of a partial, where 0 is a full-scale sine"_tr, Quantity::Decibels, -120, 0,
    -45};
constexpr Parameter kPhaseAngle{"angle", "Angle"_tr, "Added to the phase of every partial"_tr, Quantity::Degrees, -180,
                                180,     90};
constexpr Parameter kPhaseSpin{
    "spin", "Spin"_tr, "Keeps the phases turning; with the mix halfway, the sound beats"_tr, Quantity::Hertz, -20,
    20,     0};
constexpr Parameter kSteadiness{
    "tolerance", "Tolerance"_tr, "How far a partial may waver and still be kept"_tr, Quantity::Hertz, 0.1, 50, 3};

/// `prepare` is called for each channel, and returns what to do with each of its frames.
Effect spectralEffect(const char* key, const char* label, const char* help, std::vector<Parameter> parameters,
                      FrameChange (*prepare)(const EffectContext&)) {
    const auto process = [prepare](Samples& samples, const EffectContext& context) {
        samples = changeSpectra(samples, context.rate, windowSizeFor(0.046, context.rate), prepare(context),
                                context.progress);
    };
    return {.key = key, .label = label, .help = help, .parameters = std::move(parameters), .processChannel = process};
}

/// A moving average of the magnitudes along frequency, from prefix sums. The phases stay.
FrameChange smear(const EffectContext& context) {
    return [width = context[kSmearWidth], sums = std::vector<double>()](const SpectrumFrame& frame) mutable {
        const std::size_t count = frame.bins.size();
        const auto reach = static_cast<std::size_t>(std::lround(width / frame.hertzPerBin));
        sums.assign(count + 1, 0);
        for (std::size_t bin = 0; bin < count; ++bin) {
            sums[bin + 1] = sums[bin] + magnitudeOf(frame.bins[bin]);
        }
        for (std::size_t bin = 0; bin < count; ++bin) {
            const std::size_t first = bin - std::min(bin, reach);
            const std::size_t end = std::min(count, bin + reach + 1);
            const auto mean = static_cast<float>((sums[end] - sums[first]) / static_cast<double>(end - first));
            const float own = magnitudeOf(frame.bins[bin]);
            frame.bins[bin] = own > 1e-18F ? frame.bins[bin] * (mean / own) : Bin();
        }
    };
}

FrameChange brickWall(const EffectContext& context) {
    // At either end of its range a control lets everything through, whatever the sample rate.
    const double low = context[kWallLow] > kWallLow.min ? context[kWallLow] : 0;
    const double high = context[kWallHigh] < kWallHigh.max ? context[kWallHigh] : context.rate;
    return [low, high](const SpectrumFrame& frame) {
        for (std::size_t bin = 0; bin < frame.bins.size(); ++bin) {
            const double hertz = static_cast<double>(bin) * frame.hertzPerBin;
            const bool kept = low <= high ? hertz >= low && hertz <= high : hertz >= low || hertz <= high;
            frame.bins[bin] *= kept ? 1.0F : 0.0F;
        }
    };
}

/// `gain` is given a partial's magnitude as a multiple of the threshold.
FrameChange byMagnitude(const EffectContext& context, float (*gain)(float)) {
    return [gain, threshold = static_cast<float>(dbToGain(context[kPartialLevel]))](const SpectrumFrame& frame) {
        for (Bin& bin : frame.bins) {
            bin *= gain(magnitudeOf(bin) / threshold);
        }
    };
}

FrameChange shiftPhase(const EffectContext& context) {
    return [angle = context[kPhaseAngle] / 360, spin = context[kPhaseSpin]](const SpectrumFrame& frame) {
        const Bin rotation(std::polar(1.0, kFullTurn * (angle + spin * frame.time)));
        for (Bin& bin : frame.bins) {
            bin *= rotation;
        }
    };
}

/// A steady partial's phase advances by the same angle from frame to frame; the change in that angle is the change in
/// its frequency. A bin is kept while that has stayed within the tolerance for three frames.
FrameChange steadyPartials(const EffectContext& context) {
    static constexpr int kFramesToBeSteady = 3;
    struct Track {
        float phase = 0;
        double advance = 0;
        int steadyFrames = 0;
    };
    return [tolerance = context[kSteadiness], tracks = std::vector<Track>()](const SpectrumFrame& frame) mutable {
        tracks.resize(frame.bins.size());
        for (std::size_t bin = 0; bin < tracks.size(); ++bin) {
            Track& track = tracks[bin];
            const float phase = std::arg(frame.bins[bin]);
            const double advance = (phase - track.phase) / kFullTurn;
            const double change = advance - track.advance;
            const double wrapped = change - std::round(change); // the principal argument, in cycles
            const bool steady = std::abs(wrapped) / frame.hopSeconds <= tolerance;
            track = {phase, advance, steady ? std::min(kFramesToBeSteady, track.steadyFrames + 1) : 0};
            frame.bins[bin] *= track.steadyFrames == kFramesToBeSteady ? 1.0F : 0.0F;
        }
    };
}

} // namespace

EffectFamily spectralEffects() {
    Effect smearing =
        spectralEffect("spectral-smear", "Spectral Smear"_tr, "Blurs partials into bands"_tr, {kSmearWidth}, smear);
    smearing.keepsLevel = true;
    return {
        "Spectral"_tr,
        {smearing,
         spectralEffect("brick-wall", "Brick Wall"_tr,
                        "Keeps one band with sheer edges, or removes it if the two are swapped"_tr,
                        {kWallLow, kWallHigh}, brickWall),
         spectralEffect("magnitude-above", "Magnitude Above"_tr, "Keeps only the strong partials"_tr, {kPartialLevel},
                        [](const EffectContext& context) {
                            return byMagnitude(context, [](float size) { return size >= 1 ? 1.0F : 0.0F; });
                        }),
         spectralEffect("magnitude-below", "Magnitude Below"_tr, "Keeps only the weak partials"_tr, {kPartialLevel},
                        [](const EffectContext& context) {
                            return byMagnitude(context, [](float size) { return size < 1 ? 1.0F : 0.0F; });
                        }),
         spectralEffect("magnitude-clip", "Magnitude Clip"_tr, "Holds the strong partials down to the threshold"_tr,
                        {kPartialLevel},
                        [](const EffectContext& context) {
                            return byMagnitude(context, [](float size) { return 1 / std::max(1.0F, size); });
                        }),
         spectralEffect("phase-shift", "Phase Shift"_tr, "Turns the phase of every partial"_tr,
                        {kPhaseAngle, kPhaseSpin}, shiftPhase),
         spectralEffect("steady-partials", "Steady Partials"_tr, "Keeps the tones and drops the noise"_tr,
                        {kSteadiness}, steadyPartials),
         diffusionEffect()}};
}

} // namespace smalti
