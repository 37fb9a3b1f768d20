#include "core/audio/effects/diffusion/Scatter.h"

#include "core/audio/dsp/Stft.h"
#include "core/audio/dsp/Voice.h"
#include "core/audio/effects/diffusion/MagnitudeModels.h"
#include "core/base/Parallel.h"

#include <bit>
#include <numbers>

namespace smalti {
namespace {

/// Unit phasors at random angles. One draw of 64 bits gives eight, from a table, since a sine for each bin is slow.
void drawRotations(std::span<std::complex<float>> rotations, Random& random) {
    constexpr std::size_t kAnglesInADraw = 8;
    constexpr std::size_t kAngles = 256;
    static const std::array<std::complex<float>, kAngles> circle = [] {
        std::array<std::complex<float>, kAngles> points{};
        for (std::size_t i = 0; i < kAngles; ++i) {
            points[i] = std::polar(1.0F, 2 * std::numbers::pi_v<float> * static_cast<float>(i) / kAngles);
        }
        return points;
    }();
    std::uint64_t bits = 0;
    for (std::size_t bin = 0; bin < rotations.size(); ++bin) {
        if (bin % kAnglesInADraw == 0) {
            bits = random.bits();
        }
        rotations[bin] = circle[bits % kAngles];
        bits /= kAngles;
    }
}

void fadeBothEnds(Samples& samples, int rate) {
    constexpr double kFadeSeconds = 0.005;
    const std::size_t fade = std::min<std::size_t>(samples.size() / 4, toFrames(kFadeSeconds, rate));
    for (std::size_t i = 0; i < fade; ++i) {
        const float gain = fadeCurve(static_cast<double>(i) / static_cast<double>(fade));
        samples[i] *= gain;
        samples[samples.size() - 1 - i] *= gain;
    }
}

} // namespace

ScatterFrames scatterFramesFor(const DiffusionSettings& settings, std::size_t soundFrames) {
    const std::size_t asked = windowSizeFor(settings.window, 1);
    const std::size_t window = std::min(asked, std::bit_floor(std::max<std::size_t>(64, soundFrames)));
    const std::size_t hop = settings.hop > 0 ? static_cast<std::size_t>(settings.hop) * window / asked : window / 4;
    return {window, std::clamp(hop, window / 16, window / 2)};
}

Sound scatterPhases(const Sound& sound, std::size_t frames, const LearnedSound& learned, const LatentWalks& walks,
                    const DiffusionSettings& settings, const Progress& progress) {
    const ScatterFrames sizes = scatterFramesFor(settings, std::min(frames, sound.frames()));
    const auto window = static_cast<std::int64_t>(sizes.window);
    const auto hop = static_cast<std::int64_t>(sizes.hop);
    Samples coherence(sizes.window / 2 + 1);
    const MelSpreader spreader(coherence.size(), sound.rate / static_cast<double>(window));
    spreader.spread(learned.coherence, coherence);
    MagnitudeModel model;
    if (settings.kind() == DiffusionModel::Pca) {
        model = thinningModel(coherence, settings);
    } else if (settings.kind() == DiffusionModel::Ar) {
        model = smearingModel(coherence, fitSustain(sound, sizes.window, sizes.hop, progress), settings);
    } else {
        model = morphingModel(learned, walks, spreader, static_cast<float>(settings.amount));
    }
    // Each of the two windows keeps 3/8 of the power, and window / hop unrelated frames add in power. The last division
    // is for the inverse transform.
    const auto gain = static_cast<float>(8.0 / 3 * std::sqrt(static_cast<double>(hop) / static_cast<double>(window)) /
                                         static_cast<double>(window));
    Sound wet{.rate = sound.rate, .channels = std::vector<Samples>(sound.channels.size())};
    parallelFor(sound.channels.size(), [&](std::size_t channel) {
        Samples& output = wet.channels[channel];
        output.resize(frames);
        Stft stft(sizes.window);
        const std::span bins = stft.bins();
        MagnitudeModel channelModel = model;
        Random random(static_cast<std::uint64_t>(settings.seed));
        std::vector<std::complex<float>> rotations(bins.size());
        Samples magnitudes(bins.size());
        Samples wanted;
        for (std::int64_t centre = 0; centre < std::ssize(output) + window / 2; centre += hop) {
            progress.throwIfCancelled();
            const double sourceCentre = static_cast<double>(centre) / settings.stretch;
            stft.analyse(sound.channels[channel], std::llround(sourceCentre) - window / 2);
            std::ranges::transform(bins, magnitudes.begin(), [](auto bin) { return magnitudeOf(bin); });
            wanted = magnitudes;
            channelModel(wanted, sourceCentre / sound.rate);
            drawRotations(rotations, random);
            for (std::size_t bin = 0; bin < bins.size(); ++bin) {
                const std::complex<float> phasor = magnitudes[bin] > 1e-12F ? bins[bin] / magnitudes[bin] : 1;
                bins[bin] = productOf(phasor, rotations[bin]) * wanted[bin];
            }
            stft.overlapAdd(output, centre - window / 2, gain);
        }
        fadeBothEnds(output, sound.rate);
    });
    return wet;
}

} // namespace smalti
