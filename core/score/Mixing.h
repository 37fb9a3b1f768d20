#pragma once

#include "core/audio/space/Panner.h"
#include "core/corpus/sounds/SoundCache.h"
#include "core/score/Score.h"

namespace smalti {

/// The recipes of a Score's sources, with their files where the corpus now has them.
using LocatedSources = std::map<NodeId, Recipe>;
LocatedSources locatedSources(const Score& score, const Corpus& corpus);

/// For stereo, a sound of many channels is folded first, as it was for every stored Score.
inline ChannelsKept channelsKeptFor(const SpeakerLayout& layout) {
    return layout.isStereo() ? ChannelsKept::Two : ChannelsKept::All;
}

/// All that mixing some of a Score needs.
struct TileMixer {
    const Score& score;
    const LocatedSources& sources;
    const SoundCache& cache;
    const Panner& panner;

    /// Adds what the tiles have in `spans`, which are in order, apart, and within the window `mix`. That has the
    /// panner's bus channels. Each sample's sum is taken in one order, so the spans make no difference to it.
    /// The work is counted in `shown`, if that is given.
    void add(std::span<const FrameRange> spans, Sound& mix, const Progress& progress, Progress* shown = nullptr) const;
};

FrameRange framesOfTile(const Tile& tile, int rate);

/// A window with no frames on a mix of the Score.
Sound shapeOfMix(const Score& score, int rate, std::size_t channels);

} // namespace smalti
