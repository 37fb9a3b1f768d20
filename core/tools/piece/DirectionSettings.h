#pragma once

#include "core/base/Parameter.h"

namespace smalti {

enum class DirectionSource : std::uint8_t { None, Fixed, Map, Descriptor, Tag, Layer, Chance, Path };

inline constexpr std::array<const char*, 8> kDirectionSources{
    "none (as recorded)"_tr, "fixed"_tr, "map"_tr, "descriptor"_tr, "tag"_tr, "layer"_tr, "chance"_tr, "path"_tr};

/// Every unit has these, even in a corpus of the first release. Their places are stored, so a new one goes at the end.
inline constexpr std::array<const char*, 8> kDirectionDescriptors{"centroid", "pitch",       "power",  "duration",
                                                                  "flatness", "periodicity", "spread", "flux"};

/// Where grains are heard from. Each member is described in kDirectionFields.
struct DirectionSettings {
    double direction = 0;
    double directionDescriptor = 0;
    double roundSeconds = 8;
    double azimuth = 0;
    double azimuthSpread = 0;
    double elevation = 0;
    double elevationSpread = 0;
    double width = 0;

    [[nodiscard]] DirectionSource directionSource() const { return static_cast<DirectionSource>(direction); }

    /// Call it when that field has been set by hand. An angle would have no effect without a direction, so this makes
    /// that fixed.
    void heed(std::string_view key) {
        if (directionSource() == DirectionSource::None &&
            (key.starts_with("azimuth") || key.starts_with("elevation") || key == "width")) {
            direction = static_cast<double>(DirectionSource::Fixed);
        }
    }

    bool operator==(const DirectionSettings&) const = default;
};

constexpr Parameter spreadParameter(const char* key, const char* label, Quantity quantity, double most) {
    return {key, label, "How far chance may take each grain's value to either side"_tr, quantity, 0, most, 0};
}

inline constexpr Parameter kRoundSeconds{"round-seconds",
                                         "One round"_tr,
                                         "How long the path takes. Until one is drawn, it is a circle"_tr,
                                         Quantity::Seconds,
                                         0.1,
                                         600,
                                         8};

inline constexpr std::array<Field<DirectionSettings>, 8> kDirectionFields{{
    {{"direction", "Direction"_tr, "What gives each grain its direction"_tr, Quantity::Plain, 0, 7, 0, true,
      kDirectionSources},
     &DirectionSettings::direction},
    {{"direction-descriptor", "Descriptor"_tr,
      "Its lowest values come from behind on the left, and its highest from behind on the right"_tr, Quantity::Plain, 0,
      7, 0, true, kDirectionDescriptors},
     &DirectionSettings::directionDescriptor},
    {kRoundSeconds, &DirectionSettings::roundSeconds},
    {{"azimuth", "Azimuth"_tr, "Turns the direction anticlockwise: 0 is the front, and 90 is the left"_tr,
      Quantity::Degrees, -180, 180, 0},
     &DirectionSettings::azimuth},
    {spreadParameter("azimuth-spread", "Azimuth spread"_tr, Quantity::Degrees, 180), &DirectionSettings::azimuthSpread},
    {{"elevation", "Elevation"_tr, "Raises the direction: 90 is overhead, which on a ring is every speaker"_tr,
      Quantity::Degrees, -90, 90, 0},
     &DirectionSettings::elevation},
    {spreadParameter("elevation-spread", "Elevation spread"_tr, Quantity::Degrees, 90),
     &DirectionSettings::elevationSpread},
    {{"width", "Width"_tr, "The arc that each grain fills, from a point to all round"_tr, Quantity::Degrees, 0, 360, 0},
     &DirectionSettings::width},
}};

} // namespace smalti
