#include "core/corpus/import/StreamedSignal.h"

#include "core/audio/dsp/Level.h"
#include "core/audio/io/Decoder.h"
#include "core/base/Parallel.h"

namespace smalti {
namespace {

/// Mixes blocks to mono, resamples them and spools them.
class MonoSpooler {
public:
    MonoSpooler(std::array<float, 2> weights, double transposition, std::size_t mostInMemory)
        : weights_(weights), transposition_(transposition), mostInMemory_(mostInMemory) {}

    void take(Sound block, const ChannelLayout& layout, std::size_t expectedFrames) {
        if (!spool_) {
            const double rate = block.rate * transposition_;
            spool_ = std::make_shared<SampleSpool>(
                static_cast<std::size_t>(static_cast<double>(expectedFrames) * kAnalysisRate / rate), mostInMemory_);
            resampler_.emplace(rate, kAnalysisRate);
        }
        if (block.channels.size() > 2) {
            block.channels = {many_.mix(block, layout)};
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

    AnalysisSignal finish(const DecodedFile& file) {
        spool_->append(resampler_->finish());
        const auto frames =
            static_cast<double>(std::max(1LL, std::llround(static_cast<double>(file.frames) / transposition_)));
        std::vector<double> markers = file.markedTimes();
        for (double& marker : markers) {
            marker /= transposition_;
        }
        return {spool_, spool_->finish(std::max(1LL, std::llround(frames * kAnalysisRate / file.rate))),
                frames / file.rate, markers};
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
    constexpr std::array kMean{0.5F, 0.5F};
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
            job == 0 ? read(kMean) : static_cast<void>(file.hash = hashOfFile(path, progress));
        });
    } else {
        read(kMean);
        file.hash = hashOfFile(path, progress);
    }
    if (const std::array<float, 2> weights = spooler->bestWeights(); weights != kMean) {
        read(weights);
    }
    file.rate = decoded.rate;
    file.channels = decoded.channels;
    file.samplesHash = decoded.samplesHash;
    file.reading = decoded.reading;
    return {std::move(file), spooler->finish(decoded), std::move(decoded.warnings), decoded.markers};
}

} // namespace smalti
