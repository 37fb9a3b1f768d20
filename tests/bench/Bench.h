#pragma once

#include "core/audio/dsp/Sound.h"
#include "core/corpus/model/Corpus.h"
#include "core/tools/vocoder/Palette.h"
#include "tests/bench/Goals.h"

#include <functional>
#include <string_view>
#include <vector>

namespace smalti::bench {

/// The median seconds of each contestant. They take turns, so that a busy spell on the machine falls on all alike.
std::vector<double> race(int rounds, const std::vector<std::function<void()>>& contestants);

/// How far the process's memory has risen, at its highest, since this was made.
class PeakMemory {
public:
    PeakMemory();
    [[nodiscard]] double megabytes() const;

private:
    double before_;
};

/// The demo sounds, in mono.
const std::vector<Sound>& demoSounds();

/// Demo sounds backwards, so that the corpus holds no part of it.
Sound minuteOfTarget();

/// The demo sounds, at as many transpositions as it takes, so that no two excerpts are the same.
std::vector<PaletteExcerpt> paletteLasting(double seconds, int rate);

/// Real descriptors: 100 ms units of the demo sounds at many transpositions. Another `detune` gives other units.
Corpus realUnits(std::size_t count, double detune = 0);
const Corpus& hundredThousandUnits();

inline constexpr Segmentation kTenths{.method = SegmentMethod::Fixed};
/// The demo sounds and as many transpositions as it takes. Unlike realUnits, it can be played.
Corpus playableUnits(std::size_t count);

/// A corpus of about so many distinct units: 100 ms pieces of the demo sounds at hundreds of transpositions. It is
/// made once, which takes minutes for a million, and kept in the build folder.
std::filesystem::path largeCorpus(std::size_t units);
/// A folder of so many short files, kept in the same way.
std::filesystem::path shortFiles(std::size_t count);

void benchAdd();
void benchScale();
void benchWindow();
void benchBrowse();
void benchLong();
void benchMfcc();
void benchSearch();
void benchEar();
void benchDots();
void benchMosaic();
void benchHarmony();
void benchTiles();
void benchVocoder();
void benchLive();
void benchPerform();
void benchInstrument();
void benchDiffusion();
void benchTexture();

} // namespace smalti::bench
