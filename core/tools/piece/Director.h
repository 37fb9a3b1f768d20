#pragma once

#include "core/audio/space/SpeakerLayout.h"
#include "core/base/Random.h"
#include "core/query/layout/Places.h"
#include "core/score/Score.h"
#include "core/tools/piece/DirectionSettings.h"

namespace smalti {

/// A path round the listener, at even steps in time. It loops.
using DirectionPath = std::vector<Bearing>;

/// Where it is after that many rounds. With no point it is a circle, anticlockwise from the front.
Bearing bearingAlong(const DirectionPath& path, double rounds);

/// Gives grains their directions.
class Director {
public:
    Director() = default;
    /// A descriptor's range is that of the pool, and so is the map's.
    Director(Corpus corpus, const Pool& pool, std::shared_ptr<const Places> places);

    struct Subject {
        std::optional<Row> row; ///< nothing if its unit is gone
        int layer = 0;
        double time = 0;
    };

    /// It draws on `random` only where the settings leave something to chance.
    [[nodiscard]] std::optional<Aim> aimOf(const Subject& subject, const DirectionSettings& settings,
                                           const DirectionPath& path, Random& random) const;

private:
    [[nodiscard]] float valueOf(std::size_t descriptor, Row row) const;
    [[nodiscard]] double azimuthOnMap(Row row) const;
    [[nodiscard]] double azimuthByRank(std::size_t descriptor, Row row) const;
    [[nodiscard]] double azimuthOfTag(Row row) const;

    Corpus corpus_;
    std::shared_ptr<const Places> places_;
    /// Of a sample of the pool, in rising order: the places across and up, and each of kDirectionDescriptors.
    std::array<std::vector<float>, 2> sampledPlaces_;
    std::array<std::vector<float>, kDirectionDescriptors.size()> sampledValues_;
};

} // namespace smalti
