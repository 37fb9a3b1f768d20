#pragma once

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/audio/analysis/Key.h"
#include "core/base/Progress.h"

#include <cstdint>
#include <optional>

namespace smalti {

/// A recording is neither of the others: a field recording, speech or a song.
enum class Form : std::uint8_t { OneShot, Loop, Recording };

/// What a musician asks first about a whole sound.
struct Traits {
    std::optional<double> tempo; ///< in beats a minute; only where there is a pulse
    std::optional<Key> key;      ///< only where the sound is tonal
    Form form = Form::OneShot;

    bool operator==(const Traits&) const = default;
};

/// Listens to at most half a minute of the sound. A loop's tempo makes its length a whole number of beats.
Traits hearTraits(const AnalysisSignal& signal, const Progress& progress = Progress::unwatched());

} // namespace smalti
