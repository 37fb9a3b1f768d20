#pragma once

namespace smalti {

/// How a sound divides into beats and bars. A beat is a quarter note.
struct Metre {
    double tempo = 0; ///< 0 where it has none
    double beatsInABar = 4;
    double downbeat = 0; ///< when a bar begins, in seconds

    bool operator==(const Metre&) const = default;
};

} // namespace smalti
