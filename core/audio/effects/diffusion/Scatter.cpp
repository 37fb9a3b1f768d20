#include "core/audio/effects/diffusion/Scatter.h"

#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Stft.h"
#include "core/audio/dsp/Voice.h"
#include "core/base/Parallel.h"

#include <bit>
#include <numbers>

namespace smalti {
namespace {

/// One channel's frames, in order.
class FrameReader {
public:
    FrameReader(std::span<const float> samples, std::size_t window)
        : samples_(samples), window_(hannWindow(window)), fft_(window), magnitudes_(window / 2 + 1) {}

    void read(std::int64_t centre) {
        windowFrame(samples_, centre - std::ssize(window_) / 2, window_, fft_.samples());
        fft_.forward();
        std::ranges::transform(fft_.bins(), magnitudes_.begin(), [](auto bin) { return std::sqrt(powerOf(bin)); });
    }
    [[nodiscard]] const Samples& magnitudes() const { return magnitudes_; }

    /// Gives the frame these magnitudes and turns of phase, and adds it to `output`.
    void write(const Samples& wanted, std::span<const std::complex<float>> turns, float gain, std::int64_t centre,
               Samples& output) {
        const std::span bins = fft_.bins();
        for (std::size_t bin = 0; bin < bins.size(); ++bin) {
            const std::complex<float> own = magnitudes_[bin] > 1e-12F ? bins[bin] / magnitudes_[bin] : 1;
            bins[bin] = productOf(own, turns[bin]) * wanted[bin];
        }
        fft_.inverse();
        const std::int64_t start = centre - std::ssize(window_) / 2;
        const std::int64_t end = std::min(std::ssize(window_), std::ssize(output) - start);
        const std::span frame = fft_.samples();
        for (std::int64_t i = std::max<std::int64_t>(0, -start); i < end; ++i) {
            output[start + i] += frame[i] * window_[i] * gain;
        }
    }

private:
    std::span<const float> samples_;
    Samples window_;
    RealFft fft_;
    Samples magnitudes_;
};

/// Changes a frame's magnitudes in place. `time` is the input's, in seconds.
using MagnitudeModel = std::function<void(Samples& magnitudes, double time)>;

MagnitudeModel thinningModel(const Samples& coherence, const DiffusionSettings& settings) {
    Samples gains(coherence.size());
    std::ranges::transform(coherence, gains.begin(), [&](float weight) {
        return static_cast<float>(1 - settings.amount * std::pow(std::max(0.0F, weight), settings.smear));
    });
    return [gains](Samples& magnitudes, double) {
        std::ranges::transform(magnitudes, gains, magnitudes.begin(), std::multiplies());
    };
}

/// Each bin's AR(1) coefficient: how much of its magnitude it keeps from one frame to the next.
Samples sustainOf(const Sound& sound, ScatterFrames frames, const Progress& progress) {
    const Samples mono = mixToMono(sound);
    FrameReader reader(mono, frames.window);
    Samples before = reader.magnitudes();
    std::vector<std::array<double, 2>> sums(before.size());
    for (std::size_t centre = 0; centre < mono.size() + frames.hop; centre += frames.hop) {
        progress.throwIfCancelled();
        reader.read(static_cast<std::int64_t>(centre));
        for (std::size_t bin = 0; bin < before.size(); ++bin) {
            sums[bin][0] += static_cast<double>(before[bin]) * reader.magnitudes()[bin];
            sums[bin][1] += static_cast<double>(before[bin]) * before[bin];
        }
        before = reader.magnitudes();
    }
    std::ranges::transform(sums, before.begin(), [](const auto& sum) {
        return static_cast<float>(std::min(1.0, sum[0] / (sum[1] + 1e-30)));
    });
    return before;
}

MagnitudeModel smearingModel(const Samples& coherence, Samples decays, const DiffusionSettings& settings) {
    constexpr float kMostDecay = 0.97F;
    for (std::size_t bin = 0; bin < decays.size(); ++bin) {
        decays[bin] =
            std::min(kMostDecay, decays[bin] * coherence[bin] * static_cast<float>(settings.amount * settings.smear));
    }
    return [decays, state = Samples(), started = 0.0F](Samples& magnitudes, double) mutable {
        state.resize(magnitudes.size());
        // At first it is the mean of the frames so far, or a short sound would be over before the state had risen.
        const float atMost = 1 - 1 / ++started;
        for (std::size_t bin = 0; bin < state.size(); ++bin) {
            const float decay = std::min(decays[bin], atMost);
            const float next = decay * state[bin] + (1 - decay) * magnitudes[bin];
            magnitudes[bin] = state[bin] = next > 1e-20F ? next : 0;
        }
    };
}

MagnitudeModel morphingModel(const LearnedSound& learned, const LatentWalks& walks, const MelSpreader& spreader,
                             float amount) {
    std::vector<MelBands> envelopes;
    envelopes.reserve(learned.events.size());
    Samples code(walks.width);
    for (std::size_t event = 0; event < learned.events.size(); ++event) {
        std::ranges::transform(walks.at(event, 0), walks.at(event, walks.length - 1), code.begin(),
                               [amount](float from, float to) { return std::lerp(from, to, amount); });
        envelopes.push_back(learned.envelopeOf(code));
    }
    return [&events = learned.events, &spreader, envelopes, amount, shape = Samples()](Samples& magnitudes,
                                                                                       double time) mutable {
        const auto event =
            std::partition_point(events.begin(), events.end() - 1, [time](Segment each) { return each.end() <= time; });
        shape.resize(magnitudes.size());
        spreader.spread(envelopes[event - events.begin()], shape);
        const auto scale = static_cast<float>(amount * std::sqrt(meanSquare(magnitudes) / meanSquare(shape)));
        for (std::size_t bin = 0; bin < shape.size(); ++bin) {
            magnitudes[bin] = (1 - amount) * magnitudes[bin] + scale * shape[bin];
        }
    };
}

void drawTurns(std::span<std::complex<float>> turns, Random& random) {
    constexpr std::size_t kAngles = 256;
    static const std::array<std::complex<float>, kAngles> circle = [] {
        std::array<std::complex<float>, kAngles> points{};
        for (std::size_t i = 0; i < kAngles; ++i) {
            points[i] = std::polar(1.0F, 2 * std::numbers::pi_v<float> * static_cast<float>(i) / kAngles);
        }
        return points;
    }();
    std::uint64_t bits = 0;
    for (std::size_t bin = 0; bin < turns.size(); ++bin, bits /= kAngles) {
        bits = bin % 8 == 0 ? random.bits() : bits;
        turns[bin] = circle[bits % kAngles];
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
        model = smearingModel(coherence, sustainOf(sound, sizes, progress), settings);
    } else {
        model = morphingModel(learned, walks, spreader, static_cast<float>(settings.amount));
    }
    // Each of the two windows keeps 3/8 of the power, and the frames add in power.
    const auto gain = static_cast<float>(8.0 / 3 * std::sqrt(static_cast<double>(hop) / static_cast<double>(window)) /
                                         static_cast<double>(window));
    Sound wet{.rate = sound.rate, .channels = std::vector<Samples>(sound.channels.size())};
    parallelFor(sound.channels.size(), [&](std::size_t channel) {
        Samples& output = wet.channels[channel];
        output.resize(frames);
        FrameReader reader(sound.channels[channel], sizes.window);
        MagnitudeModel own = model;
        Random random(static_cast<std::uint64_t>(settings.seed));
        std::vector<std::complex<float>> turns(coherence.size());
        Samples wanted;
        for (std::int64_t centre = 0; centre < std::ssize(output) + window / 2; centre += hop) {
            progress.throwIfCancelled();
            const double source = static_cast<double>(centre) / settings.stretch;
            reader.read(std::llround(source));
            wanted = reader.magnitudes();
            own(wanted, source / sound.rate);
            drawTurns(turns, random);
            reader.write(wanted, turns, gain, centre, output);
        }
        const std::size_t fade = std::min<std::size_t>(frames / 4, toFrames(0.005, sound.rate));
        for (std::size_t i = 0; i < fade; ++i) {
            const float part = fadeCurve(static_cast<double>(i) / static_cast<double>(fade));
            output[i] *= part;
            output[frames - 1 - i] *= part;
        }
    });
    return wet;
}

} // namespace smalti
