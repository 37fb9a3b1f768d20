#pragma once

#include <limits>

namespace smalti {

/// Where the beats lie among the player's frames, for as long as the tempo holds. A beat is a quarter note, and beat 0
/// begins a bar.
struct BeatLine {
    double tempo = 120; ///< in beats a minute
    double beatsInABar = 4;
    double frame = 0;
    double beat = 0;     ///< at `frame`
    bool rolling = true; ///< otherwise it stands at `beat`
    /// The beat at which it last started or was relocated. Nothing is due before it.
    double since = std::numeric_limits<double>::lowest();
    int rate = 0; ///< the player fills it in

    [[nodiscard]] double framesPerBeat() const { return 60 / tempo * rate; }
    [[nodiscard]] double beatAt(double at) const {
        return rolling && rate > 0 ? beat + (at - frame) / framesPerBeat() : beat;
    }
    [[nodiscard]] double frameOf(double wanted) const { return frame + (wanted - beat) * framesPerBeat(); }

    /// Another program tells of a start only as it happens. What was due then is still wanted for a moment, since a
    /// first downbeat that is late is better than none.
    [[nodiscard]] bool hasJustStartedAt(double at) const {
        constexpr double kGraceSeconds = 0.1;
        return beatAt(at - kGraceSeconds * rate) <= since;
    }
};

} // namespace smalti
