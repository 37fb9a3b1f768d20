#pragma once

#include "core/corpus/filter/Pool.h"
#include "core/corpus/sounds/SoundCache.h"
#include "core/tools/mosaic/harmony/LeadKernel.h"
#include "core/tools/mosaic/harmony/Spectra.h"

#include <map>

namespace smalti {

/// Units of the pool that follow one another in their sound. Places in it are counted in samples from its start.
struct BankStretch {
    NodeId node{};
    SharedSound sound;
    std::int64_t start = 0; ///< in the sound
    MonoView samples;
    std::vector<std::pair<std::int64_t, UnitId>> unitEnds;

    [[nodiscard]] UnitId unitAt(std::int64_t place) const;
};

/// A frame of the pool, and the rate to play it at.
struct Lead {
    const BankStretch* stretch = nullptr;
    std::int64_t centre = 0;
    float ratio = 1;
};

/// The pool's sound, with a coarse spectrum of each frame by which the promising ones are found. Any thread.
class FrameBank {
public:
    /// All that it draws on must be in memory. So of a longer pool it takes a sample, by chance and from all over. That
    /// is about as much as one search looks at anyway.
    static constexpr double kMostSeconds = 90 * 60;
    static constexpr double kSampleSeconds = 10 * 60;

    FrameBank(const Corpus& corpus, const Pool& pool, SoundCache& cache, int rate, Progress& progress);

    [[nodiscard]] int rate() const { return rate_; }
    [[nodiscard]] const NamedRecipe& sourceOf(NodeId node) const { return sources_.at(node); }
    [[nodiscard]] std::size_t unitCount() const { return unitCount_; }
    /// Whether it holds only a part of the pool.
    [[nodiscard]] bool isSample() const { return isSample_; }

    /// At most `count` frames whose spectra correlate best with `lacking`, the best first, each at the best of
    /// `ratios`. Both are first whitened by `target`'s envelope, so that quiet partials have a say.
    ///
    /// It looks at a fixed number of frames, which makes its cost the same for any pool. Each `turn` sees others.
    [[nodiscard]] std::vector<Lead> leadsFor(const BinPowers& lacking, const BinPowers& target,
                                             std::span<const float> ratios, std::uint64_t turn,
                                             std::size_t count) const;

private:
    struct Frame {
        const BankStretch* stretch = nullptr;
        std::int64_t centre = 0;
        float power = 0;
    };

    void indexFrames(Progress& progress);

    int rate_;
    std::size_t unitCount_ = 0;
    bool isSample_ = false;
    std::map<NodeId, NamedRecipe> sources_;
    /// Shared, so that the frames of a copy still point into it.
    std::shared_ptr<std::vector<BankStretch>> stretches_ = std::make_shared<std::vector<BankStretch>>();
    std::vector<Frame> frames_;      ///< shuffled, so that any run of them is a fair sample
    std::vector<FrameBlock> blocks_; ///< of those frames
};

} // namespace smalti
