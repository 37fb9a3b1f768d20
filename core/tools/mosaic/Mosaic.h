#pragma once

#include "core/corpus/filter/Needs.h"
#include "core/corpus/filter/Pool.h"
#include "core/corpus/sounds/SoundCache.h"
#include "core/query/neighbours/NeighbourFinder.h"
#include "core/score/Score.h"
#include "core/tools/mosaic/MosaicSettings.h"
#include "core/tools/piece/Memos.h"
#include "core/tools/piece/NoteList.h"

namespace smalti {

/// A sound to rebuild, in mono or stereo, with what is known of where it comes from.
struct MosaicTarget {
    const Sound& sound;
    std::string fileHash;
    std::optional<NodeId> node;
    Lazy<AnalysisSignal> prepared;     ///< a copy shares it, so it can be kept from one edit to the next
    std::span<const ListedNote> notes; ///< where it was written rather than recorded; `sound` then plays them

    [[nodiscard]] const AnalysisSignal& signal() const {
        return prepared.get([this] { return AnalysisSignal(sound); });
    }
};

/// What a mosaic is made with.
struct MosaicWork {
    const Corpus& corpus;
    const Pool& pool;
    MosaicTarget target;
    const MosaicSettings& settings;
    SoundCache& cache;
    Progress& progress;
    Memos* memos = nullptr; ///< where an analysis of the pool may be kept for the next time
};

/// The units that can be heard. No gain makes a silent one stand for a sound, so those stay only if there are no
/// others. Throws an Error that says why if there is none at all.
Pool audiblePool(const Corpus& corpus, Pool pool);

/// Rebuilds the target from the pool, by the settings' method. The Score is as long as the target and aligned with it.
/// `notes` tells where a rule gave way. Throws an Error that names the filter or the stage if there is nothing to
/// choose from.
Score makeMosaic(const MosaicWork& work, std::vector<std::string>& notes);

/// The units that could take a tile's place, the best first.
std::vector<Match> alternativesFor(const MosaicWork& work, const Tile& tile, std::size_t count);

/// Puts a unit in a tile's place, shaped to the target there. If it is shorter than the tile, the tile shrinks; but
/// in a melody, locked tiles that hold the note are added at the end of the Score.
void swapTile(const MosaicWork& work, Score& score, std::size_t tile, Row unit);

/// What such a mosaic reads of the things that an older corpus may lack. It does without them if it must.
Needs needsOf(const MosaicSettings& settings);

/// The keys of the parameters that the method heeds. The first three are its main controls.
std::span<const std::string_view> parametersOf(MosaicMethod method);

} // namespace smalti
