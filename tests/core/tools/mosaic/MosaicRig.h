#pragma once

#include "core/score/Render.h"
#include "core/tools/mosaic/Mosaic.h"
#include "tests/support/Fixtures.h"

#include <numeric>

namespace smalti::test {

/// Makes and renders mosaics.
class MosaicRig {
protected:
    Score scoreOf(const Corpus& corpus, const Sound& target, const MosaicSettings& settings = {},
                  std::string_view where = "") {
        notes_.clear();
        return makeMosaic({corpus, poolWhere(corpus, where), {target}, settings, cache_, progress_}, notes_);
    }
    Sound rendered(const Corpus& corpus, const Score& score) {
        return renderScore(score, corpus, cache_, score.rate, progress_);
    }
    /// What the last mosaic had to say.
    [[nodiscard]] QString remarks() const { return text(std::accumulate(notes_.begin(), notes_.end(), std::string())); }

    SoundCache& cache() { return cache_; }
    Progress& progress() { return progress_; }

private:
    SoundCache cache_;
    Progress progress_;
    std::vector<std::string> notes_;
};

/// A steady note with eight harmonics.
inline Sound heldNote(double hertz, double seconds, double amplitude = 0.2) {
    return voice(seconds, [hertz](double) { return hertz; }, [amplitude](double) { return amplitude; });
}

inline Sound chordOf(std::initializer_list<double> pitches, double seconds) {
    Sound chord = silence(seconds);
    for (const double hertz : pitches) {
        mixAt(chord, heldNote(hertz, seconds, 0.1), 0);
    }
    return chord;
}

} // namespace smalti::test
