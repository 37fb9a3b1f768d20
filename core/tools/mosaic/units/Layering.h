#pragma once

#include "core/corpus/sounds/SoundCache.h"
#include "core/query/stages/SearchRunner.h"
#include "core/tools/mosaic/units/MelGrid.h"
#include "core/tools/mosaic/units/TileShape.h"

#include <unordered_map>

namespace smalti {

/// Compares units with the target frame by frame, and layers them greedily to build up its spectrum. That is the idea
/// of matching pursuit (Mallat and Zhang 1993), but on mel powers, with the error in dB and every gain fitted anew.
class Layerer {
public:
    Layerer(const Corpus& corpus, const Placer& placer, const AnalysisSignal& target, SoundCache& cache,
            const Progress& progress);

    /// The first layer is the best of `candidates`, and sets how much of `rest` is covered. Each further one is the
    /// best of what `runner` finds for the spectrum that is still lacking, and is added only if it helps.
    std::vector<Placement> build(Segment rest, bool startsSegment, Target wanted, const std::vector<Match>& candidates,
                                 SearchRunner& runner, Random& random);

private:
    /// Of a long sound, only what a placement needs is read.
    struct PartGrid {
        Segment part;
        MelGrid grid;
    };

    /// Fetches the mel grids for the first `span` seconds of these placements.
    void load(const std::vector<Placement>& placements, double span);
    [[nodiscard]] MelGrid gridOfPart(NodeId node, Segment part) const;
    /// The placed unit's frames, `step` seconds each and at most `most` of them. Its grid must be loaded.
    [[nodiscard]] MelFrames framesOf(const Placement& placement, double step, std::size_t most) const;

    const Corpus& corpus_;
    const Placer& placer_;
    SoundCache& cache_;
    const Progress& progress_;
    MelGrid targetGrid_;
    float floor_;
    std::unordered_map<NodeId, MelGrid> grids_;
    std::unordered_map<Row, PartGrid> partGrids_;
    double partSeconds_ = 0; ///< read since partGrids_ was last emptied
};

} // namespace smalti
