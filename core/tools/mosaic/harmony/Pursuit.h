#pragma once

#include "core/base/Random.h"
#include "core/tools/mosaic/MosaicSettings.h"
#include "core/tools/mosaic/harmony/FrameFit.h"
#include "core/tools/mosaic/harmony/Run.h"

#include <deque>

namespace smalti {

/// Follows a target frame by frame with a few runs of the pool, looking at nothing that is yet to come.
///
/// At each frame the runs play on, and their gains are fitted again. Those that no longer help end. Then the frames
/// that best fill what is lacking begin new runs, greedily, as in matching pursuit (Mallat and Zhang 1993). That runs
/// go on, that few sound at once and that none comes back soon are the three aims of Driedger, Prätzlich and Müller
/// (2015); here they are rules of the search rather than constraints on an NMF.
class Pursuit {
public:
    /// `bank` must outlive it and its runs. Whatever is under `floor`, a band's power, counts as silence.
    Pursuit(const FrameBank& bank, const MosaicSettings& settings, float floor);

    /// Takes the target's next frame, which has that number. Returns the runs that ended before it.
    std::vector<Run> step(std::int64_t frame, const BinPowers& target);
    /// Ends them all.
    std::vector<Run> finish();
    [[nodiscard]] std::vector<Run> sounding() const;

    /// Whether the pool was too small for the rule against repeats.
    [[nodiscard]] bool repeated() const { return repeated_; }

private:
    struct Layer {
        Run run;
        FrameFit::Part part;
    };
    /// A layer that may end, and by how much the cost would rise.
    struct Weakest {
        std::size_t index = 0;
        float worth = 0;
    };

    [[nodiscard]] FitPowers powersOf(const Lead& lead, std::int64_t centre);
    [[nodiscard]] FitPowers sumWithout(std::optional<std::size_t> layer = {}) const;
    [[nodiscard]] std::optional<Weakest> weakest(const FrameFit& fit) const;
    /// The layer that would have to end, or one past the last if there is room. Nothing if all are too young to end.
    [[nodiscard]] std::optional<std::size_t> placeForNewcomer(const FrameFit& fit) const;
    void end(std::size_t layer);
    void refit(const FrameFit& fit, int rounds);
    void playOn(const FrameFit& fit);
    std::vector<Layer> candidatesFor(std::int64_t frame, const BinPowers& target, const FitPowers& fitted);
    [[nodiscard]] bool isRecent(const Lead& lead) const;
    /// Moves the best of the candidates into the layers, if it helps enough, and returns whether it did.
    bool admitBest(const FrameFit& fit, std::vector<Layer>& candidates);

    const FrameBank& bank_;
    float floor_;
    std::size_t mostLayers_;
    std::size_t shortestRun_; ///< in frames
    float entryCost_;         ///< by how much a new run must lower the cost
    float variety_;
    std::size_t memory_; ///< how many tiles must pass before a unit comes again
    bool repeated_ = false;
    Samples ratios_;
    Random random_;
    std::uint64_t turn_;
    FrameSpectra spectra_;
    std::vector<Layer> layers_;
    std::vector<Run> ended_;
    std::deque<UnitId> recent_;
};

} // namespace smalti
