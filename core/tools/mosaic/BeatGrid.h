#pragma once

#include "core/audio/dsp/Metre.h"
#include "core/base/Parameter.h"
#include "core/corpus/model/Piece.h"
#include "core/tools/mosaic/TileChanges.h"

namespace smalti {

inline constexpr Parameter kGridTempo{
    "tempo", "Tempo"_tr, "In beats a minute. It is found in the target, and you can correct it"_tr, Quantity::Plain, 0,
    400,     0};
inline constexpr Parameter kDownbeat{
    "downbeat-ms", "First downbeat"_tr, "When the first bar begins"_tr, Quantity::Milliseconds, 0, 12'000, 0};
inline constexpr Parameter kBeatsInABar{"beats-in-a-bar",
                                        "Beats in a bar"_tr,
                                        "The upper number of the time signature"_tr,
                                        Quantity::Plain,
                                        1,
                                        16,
                                        4,
                                        true};
inline constexpr std::array<const char*, 7> kGridStepNames{"bar"_tr,          "1/4", "1/8", "1/8 triplet"_tr, "1/16",
                                                           "1/16 triplet"_tr, "1/32"};
inline constexpr Parameter kGridStep{"grid",
                                     "Grid"_tr,
                                     "The step that tiles snap and are quantised to. A beat is a quarter note"_tr,
                                     Quantity::Plain,
                                     0,
                                     6,
                                     4,
                                     true,
                                     kGridStepNames};
inline constexpr Parameter kQuantiseStrength{
    "strength", "Strength"_tr, "How much of the way to the grid Quantise moves a tile"_tr, Quantity::Percent, 0, 100,
    100};

/// A steady tempo, with bars and a step. Times are in seconds.
struct BeatGrid {
    double tempo = kGridTempo.initial; ///< 0 where there is no pulse, and so no grid
    double downbeatMs = kDownbeat.initial;
    double beatsInABar = kBeatsInABar.initial;
    double step = kGridStep.initial;
    double strength = kQuantiseStrength.initial;

    [[nodiscard]] bool exists() const { return tempo > 0; }
    [[nodiscard]] Metre metre() const { return {tempo, beatsInABar, downbeatMs / 1000}; }
    [[nodiscard]] double beatSeconds() const { return 60 / tempo; }
    [[nodiscard]] double barSeconds() const { return beatSeconds() * beatsInABar; }
    [[nodiscard]] double stepSeconds() const;
    /// The nearest step, or the time itself if there is no grid.
    [[nodiscard]] double snapped(double time) const;
    /// With its attack moved towards the nearest step, by the strength.
    [[nodiscard]] Tile quantised(Tile tile) const;

    bool operator==(const BeatGrid&) const = default;
};

inline constexpr std::array<Field<BeatGrid>, 5> kGridFields{{
    {kGridTempo, &BeatGrid::tempo},
    {kDownbeat, &BeatGrid::downbeatMs},
    {kBeatsInABar, &BeatGrid::beatsInABar},
    {kGridStep, &BeatGrid::step},
    {kQuantiseStrength, &BeatGrid::strength},
}};

/// The tempo and the downbeat that are heard in the sound's first minute, unless `statedTempo` gives the tempo.
BeatGrid findGrid(const Sound& sound, std::optional<double> statedTempo, const Progress& progress);

/// `found`, with whatever the composer has set in the piece.
BeatGrid gridOf(const Piece& piece, BeatGrid found);
/// Goes back to the tempo and the downbeat that are found.
void forgetTempo(Piece& piece);

} // namespace smalti
