#include "core/corpus/import/StreamedSignal.h"

#include "core/audio/dsp/Level.h"
#include "core/audio/io/Decoder.h"
#include "core/base/Parallel.h"

namespace smalti {
namespace {

constexpr std::array kMeanOfBoth{0.5F, 0.5F};

/// Mixes blocks to mono, resamples them and spools them.
class MonoSpooler {
public:
    MonoSpooler(std::array<float, 2> weights, double transposition, std::size_t mostInMemory)
        : weights_(weights), transposition_(transposition), mostInMemory_(mostInMemory) {}

    void take(Sound block, std::size_t expectedFrames) {
        if (!spool_) {
            const double rate = block.rate * transposition_;
            spool_ = std::make_shared<SampleSpool>(
                static_cast<std::size_t>(static_cast<double>(expectedFrames) * kAnalysisRate / rate), mostInMemory_);
            resampler_.emplace(rate, kAnalysisRate);
        }
        if (block.channels.size() > 2) {
            block.channels = {many_.mix(block)};
        }
        Samples& mono = block.channels.front();
        if (block.channels.size() == 2) {
            const Samples& right = block.channels.back();
            const auto count = static_cast<double>(mono.size());
            energies_[0] += meanSquare(mono) * count;
            energies_[1] += meanSquare(right) * count;
            std::ranges::transform(mono, right, mono.begin(),
                                   [this](float one, float other) { return one * weights_[0] + other * weights_[1]; });
            energies_[2] += meanSquare(mono) * count;
        }
        spool_->append(resampler_->process(mono));
    }

    [[nodiscard]] std::array<float, 2> bestWeights() const {
        return monoWeights(energies_[0], energies_[1], energies_[2]);
    }

    /// `markers` are in the time of the blocks.
    AnalysisSignal finish(std::size_t framesTaken, int rate, std::vector<double> markers) {
        spool_->append(resampler_->finish());
        const auto frames =
            static_cast<double>(std::max(1LL, std::llround(static_cast<double>(framesTaken) / transposition_)));
        for (double& marker : markers) {
            marker /= transposition_;
        }
        return {spool_, spool_->finish(std::max(1LL, std::llround(frames * kAnalysisRate / rate))), frames / rate,
                std::move(markers)};
    }

private:
    std::array<float, 2> weights_;
    double transposition_;
    std::size_t mostInMemory_;
    std::shared_ptr<SampleSpool> spool_;
    std::optional<StreamResampler> resampler_;
    UncancellingMix many_;
    std::array<double, 3> energies_{}; ///< left, right and mixed
};

} // namespace

StreamedSignal streamSignal(const std::filesystem::path& path, Reading reading, double transposition,
                            const Progress& progress, std::size_t mostInMemory) {
    kTransposition.check(transposition);
    // The stamp is taken first, so that a file that is still being written will be seen to have changed.
    SourceFile file{.path = path, .stamp = stampOf(path).value_or(FileStamp{})};
    std::optional<MonoSpooler> spooler;
    DecodedFile decoded;
    const auto read = [&](std::array<float, 2> weights) {
        decoded = decodeInBlocks(
            path, std::bind_front(&MonoSpooler::take, &spooler.emplace(weights, transposition, mostInMemory)), progress,
            reading);
    };
    constexpr std::int64_t kWorthHashingBeside = 4 << 20;
    if (file.stamp.size > kWorthHashingBeside) {
        parallelFor(2, [&](std::size_t job) {
            job == 0 ? read(kMeanOfBoth) : static_cast<void>(file.hash = hashOfFile(path, progress));
        });
    } else {
        read(kMeanOfBoth);
        file.hash = hashOfFile(path, progress);
    }
    if (const std::array<float, 2> weights = spooler->bestWeights(); weights != kMeanOfBoth) {
        read(weights);
    }
    file.rate = decoded.rate;
    file.channels = decoded.channels;
    file.samplesHash = decoded.samplesHash;
    file.reading = decoded.reading;
    return {std::move(file), spooler->finish(decoded.frames, decoded.rate, decoded.markedTimes()),
            std::move(decoded.warnings), decoded.markers};
}

AnalysisSignal signalOfRecipe(const Recipe& recipe, const SoundCache& cache, const Progress& progress) {
    const SharedSource source = cache.source(recipe, SoundCache::kOwnRate);
    // A file of many channels is heard as when it was added. Its stereo sound may have lost what cancels in it.
    if (recipe.effects.empty() && (recipe.file.channels > 2 || !source->read({}, progress)->isWhole())) {
        requireContent(recipe.file, progress);
        return streamSignal(recipe.file.path, recipe.file.reading, recipe.transposition, progress).signal;
    }
    const SharedSound shape = source->read({}, progress);
    if (shape->isWhole()) {
        return AnalysisSignal(*shape);
    }
    const auto spooled = [&](std::array<float, 2> weights) {
        constexpr std::int64_t kBlockFrames = 1 << 16;
        MonoSpooler spooler(weights, 1, SampleSpool::kMostInMemory);
        for (std::int64_t at = 0; at < shape->wholeFrames(); at += kBlockFrames) {
            const FrameRange block{at, at + kBlockFrames};
            spooler.take(windowOf(*source->read(block, progress), block), shape->wholeFrames());
        }
        return spooler;
    };
    MonoSpooler spooler = spooled(kMeanOfBoth);
    if (const std::array<float, 2> weights = spooler.bestWeights(); weights != kMeanOfBoth) {
        spooler = spooled(weights);
    }
    return spooler.finish(shape->wholeFrames(), shape->rate, shape->markers);
}

} // namespace smalti
