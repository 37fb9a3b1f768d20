#pragma once

#include "core/base/Random.h"
#include "core/tools/mosaic/Mosaic.h"
#include "core/tools/mosaic/melody/Sustain.h"

#include <deque>

namespace smalti {

/// Chooses the units that play a melody's notes. It prefers those that lie near the note's pitch, hold their own pitch
/// steadily for long enough, and sound like the target and like the unit before.
class Casting {
public:
    explicit Casting(const MosaicWork& work);

    /// At most `count` units that can hold the note, the best first. None if the pool has no pitched unit.
    std::vector<Match> rank(const MelodyNote& note, std::size_t count);
    /// One for each of the settings' layers, as far as there are enough. It heeds variety and repeats.
    std::vector<Row> choose(const MelodyNote& note);

    const std::optional<Sustain>& sustainOf(Row row);
    [[nodiscard]] SharedSound soundOf(Row row) const;
    /// Whether the pool was too small for the rule against repeats.
    [[nodiscard]] bool repeated() const { return repeated_; }

private:
    /// The units nearest in pitch, by what their descriptors foretell.
    [[nodiscard]] std::vector<Match> shortlist(const MelodyNote& note) const;

    const MosaicWork& work_;
    const UnitTable& units_;
    std::vector<std::pair<double, Row>> byKey_;
    std::map<Row, std::optional<Sustain>> sustains_;
    std::optional<Row> last_;
    std::deque<Row> recent_;
    bool repeated_ = false;
    Random random_;
};

} // namespace smalti
