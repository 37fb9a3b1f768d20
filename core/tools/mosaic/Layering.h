#pragma once

#include "core/corpus/sounds/SoundCache.h"
#include "core/query/stages/SearchRunner.h"
#include "core/tools/mosaic/SpectrumFit.h"
#include "core/tools/mosaic/TileShape.h"

#include <unordered_map>

namespace smalti {

/// Compares units with the target frame by frame, and layers them greedily to build up its spectrum.
class Layerer {
public:
    Layerer(const Corpus& corpus, const Placer& placer, const AnalysisSignal& target, SoundCache& cache,
            const Progress& progress);

    /// The first layer is the best of `candidates`, and sets how much of `rest` is covered. Each further one is the
    /// best of what `runner` finds for the spectrum that is still lacking, and is added only if it helps.
    std::vector<Placement> build(Segment rest, bool startsPiece, Target wanted, const std::vector<Match>& candidates,
                                 SearchRunner& runner, Random& random);

private:
    /// The sound's frames on a fine grid, as one channel. They are cached like a render.
    void load(const std::vector<Match>& candidates);

    const Corpus& corpus_;
    const Placer& placer_;
    SoundCache& cache_;
    const Progress& progress_;
    Sound targetGrid_;
    float floor_;
    std::unordered_map<NodeId, SharedSound> grids_;
};

} // namespace smalti
