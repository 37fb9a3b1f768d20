#include "core/audio/effects/diffusion/MagnitudeModels.h"

#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Stft.h"

#include <algorithm>

namespace smalti {

MagnitudeModel thinningModel(const Samples& coherence, const DiffusionSettings& settings) {
    Samples gains(coherence.size());
    std::ranges::transform(coherence, gains.begin(), [&](float weight) {
        return static_cast<float>(1 - settings.amount * std::pow(std::max(0.0F, weight), settings.smear));
    });
    return [gains](Samples& magnitudes, double) {
        std::ranges::transform(magnitudes, gains, magnitudes.begin(), std::multiplies());
    };
}

Samples fitSustain(const Sound& sound, std::size_t window, std::size_t hop, const Progress& progress) {
    const Samples mono = mixToMono(sound);
    Stft stft(window);
    const std::span bins = stft.bins();
    Samples before(bins.size());
    std::vector<double> lagged(bins.size()); // the sum of each magnitude times the one before it
    std::vector<double> energy(bins.size());
    for (std::size_t centre = 0; centre < mono.size() + hop; centre += hop) {
        progress.throwIfCancelled();
        stft.analyse(mono, static_cast<std::int64_t>(centre) - stft.size() / 2);
        for (std::size_t bin = 0; bin < bins.size(); ++bin) {
            const float magnitude = magnitudeOf(bins[bin]);
            lagged[bin] += static_cast<double>(before[bin]) * magnitude;
            energy[bin] += static_cast<double>(before[bin]) * before[bin];
            before[bin] = magnitude;
        }
    }
    Samples sustain(bins.size());
    for (std::size_t bin = 0; bin < bins.size(); ++bin) {
        sustain[bin] = static_cast<float>(std::min(1.0, lagged[bin] / (energy[bin] + 1e-30)));
    }
    return sustain;
}

MagnitudeModel smearingModel(const Samples& coherence, Samples sustain, const DiffusionSettings& settings) {
    constexpr float kMostDecay = 0.97F;
    const auto strength = static_cast<float>(settings.amount * settings.smear);
    Samples decays = std::move(sustain);
    for (std::size_t bin = 0; bin < decays.size(); ++bin) {
        decays[bin] = std::min(kMostDecay, decays[bin] * coherence[bin] * strength);
    }
    return [decays, state = Samples(), framesSeen = 0.0F](Samples& magnitudes, double) mutable {
        state.resize(magnitudes.size());
        // At first it is the mean of the frames so far, or a short sound would be over before the state had risen.
        ++framesSeen;
        const float decayOfTheMean = 1 - 1 / framesSeen;
        for (std::size_t bin = 0; bin < state.size(); ++bin) {
            const float decay = std::min(decays[bin], decayOfTheMean);
            const float next = decay * state[bin] + (1 - decay) * magnitudes[bin];
            magnitudes[bin] = state[bin] = next > 1e-20F ? next : 0; // never a denormal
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
        const double toOwnLevel = std::sqrt(meanSquare(magnitudes) / meanSquare(shape));
        const auto scale = static_cast<float>(amount * toOwnLevel);
        for (std::size_t bin = 0; bin < shape.size(); ++bin) {
            magnitudes[bin] = (1 - amount) * magnitudes[bin] + scale * shape[bin];
        }
    };
}

} // namespace smalti
