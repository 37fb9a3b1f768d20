#include "core/audio/effects/diffusion/Learning.h"

#include "core/audio/effects/diffusion/Autoencoder.h"

#include <list>
#include <mutex>

namespace smalti {
namespace {

using Network = Autoencoder<float>;

/// From the error of each band in plain dB, averaged over the events by their length.
MelBands coherenceOf(const Eigen::ArrayXXf& errors, const std::vector<Segment>& events) {
    Eigen::ArrayXf bands = Eigen::ArrayXf::Zero(kMelBandCount);
    for (Eigen::Index event = 0; event < errors.cols(); ++event) {
        bands += errors.col(event).square().reshaped(kMelBandCount, kPatchFrames).rowwise().mean() *
                 static_cast<float>(events[event].duration / events.back().end());
    }
    // Where all bands are rebuilt within this, what sets them apart is chance. They then all count as coherent.
    constexpr float kLeastRange = 0.01F;
    MelBands coherence{};
    Eigen::Map<Eigen::ArrayXf>(coherence.data(), kMelBandCount) =
        1 - (bands - bands.minCoeff()) / std::max(kLeastRange, bands.maxCoeff() - bands.minCoeff());
    return coherence;
}

LearnedSound trainOn(const Sound& sound, const DiffusionSettings& settings, const Progress& progress) {
    SoundEvents found = findEvents(AnalysisSignal(sound), progress);
    const Eigen::Map<const Eigen::ArrayXXf> patches(found.patches.data(), kPatchSize, std::ssize(found.events));
    // Each dimension is standardised.
    constexpr float kLeastDeviationDb = 0.01F;
    const Eigen::ArrayXf mean = patches.rowwise().mean();
    const Eigen::ArrayXf deviation = (patches.colwise() - mean).square().rowwise().mean().sqrt().max(kLeastDeviationDb);
    const Eigen::MatrixXf examples = (patches.colwise() - mean).colwise() / deviation;

    Random random(static_cast<std::uint64_t>(settings.seed));
    const auto network = std::make_shared<Network>(kPatchSize, static_cast<Eigen::Index>(settings.latent), random);
    LearnedSound learned{.attacks = std::move(found.attacks),
                         .events = std::move(found.events),
                         .losses = network->train(examples, static_cast<int>(settings.trainSteps), random, progress),
                         .hidden = static_cast<std::size_t>(network->layers[0].rows()),
                         .latent = static_cast<std::size_t>(settings.latent)};
    Eigen::MatrixXf codes = network->encode(examples);
    learned.coherence = coherenceOf((network->decode(codes) - examples).array().colwise() * deviation, learned.events);

    const Eigen::VectorXf centre = codes.rowwise().mean();
    codes.colwise() -= centre;
    const float scale = std::max(1e-3F, std::sqrt(codes.array().square().mean()));
    codes /= scale;
    learned.codes.assign(codes.data(), codes.data() + codes.size());
    learned.envelopeOf = [network, centre, scale, mean, deviation](std::span<const float> code) {
        constexpr float kRangeDb = 120;
        constexpr float kLogPowerPerDb = std::numbers::ln10_v<float> / 10;
        const Eigen::Map<const Eigen::VectorXf> scaled(code.data(), centre.size());
        const Eigen::MatrixXf standardised = network->decode(scaled * scale + centre);
        const Eigen::ArrayXf decibels = standardised.array() * deviation + mean;
        const Eigen::ArrayXf power = ((decibels - decibels.maxCoeff()).max(-kRangeDb) * kLogPowerPerDb).exp();
        MelBands envelope{};
        Eigen::Map<Eigen::ArrayXf>(envelope.data(), kMelBandCount) =
            power.reshaped(kMelBandCount, kPatchFrames).rowwise().mean().sqrt();
        return envelope;
    };
    return learned;
}

} // namespace

std::shared_ptr<const LearnedSound> learnSound(const Sound& sound, const DiffusionSettings& settings,
                                               const Progress& progress) {
    using Key = std::tuple<std::vector<std::size_t>, int, double, double, double>;
    using Entry = std::pair<Key, std::shared_ptr<const LearnedSound>>;
    constexpr std::size_t kRemembered = 16;
    static std::mutex mutex;
    static std::list<Entry> recent;

    Key key{{sound.frames()}, sound.rate, settings.latent, settings.trainSteps, settings.seed};
    for (const Samples& channel : sound.channels) {
        std::get<0>(key).push_back(std::hash<std::string_view>()(
            {reinterpret_cast<const char*>(channel.data()), channel.size() * sizeof(float)}));
    }
    std::unique_lock lock(mutex);
    if (const auto known = std::ranges::find(recent, key, &Entry::first); known != recent.end()) {
        recent.splice(recent.begin(), recent, known);
        return known->second;
    }
    lock.unlock();
    auto learned = std::make_shared<const LearnedSound>(trainOn(sound, settings, progress));
    lock.lock();
    recent.emplace_front(key, learned);
    recent.resize(std::min(recent.size(), kRemembered));
    return learned;
}

} // namespace smalti
