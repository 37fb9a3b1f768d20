#include "core/tools/mosaic/BeatGrid.h"

#include "core/audio/analysis/Beats.h"
#include "core/audio/analysis/Traits.h"
#include "core/tools/piece/PieceSettings.h"

#include <complex>

namespace smalti {
namespace {

/// How well beats lie on a grid of that period, as the length of the mean phasor, whose angle is the grid's phase.
std::complex<double> meanPhasor(std::span<const std::size_t> beats, double period) {
    std::complex<double> sum;
    for (const std::size_t beat : beats) {
        sum += std::polar(1.0, 2 * std::numbers::pi * static_cast<double>(beat) / kAnalysisRate / period);
    }
    return sum / static_cast<double>(beats.size());
}

/// The tempo within 2% at which a steady grid fits the beats best. An error of 0.1% is a sixteenth after two minutes.
double steadiestTempo(std::span<const std::size_t> beats, double near) {
    std::pair<double, double> best{0, near};
    for (auto hundredths = std::lround(98 * near); hundredths <= std::lround(102 * near); ++hundredths) {
        const double tempo = static_cast<double>(hundredths) / 100;
        best = std::max(best, {std::abs(meanPhasor(beats, 60 / tempo)), tempo});
    }
    return best.second;
}

} // namespace

double BeatGrid::stepSeconds() const {
    constexpr std::array kStepsInABeat{1, 1, 2, 3, 4, 6, 8};
    return step == 0 ? barSeconds() : beatSeconds() / kStepsInABeat.at(std::lround(step));
}

double BeatGrid::snapped(double time) const {
    if (!exists()) {
        return time;
    }
    const double origin = downbeatMs / 1000;
    return std::max(0.0, origin + std::round((time - origin) / stepSeconds()) * stepSeconds());
}

Tile BeatGrid::quantised(Tile tile) const {
    tile.time = std::max(0.0, tile.time + (snapped(attackOf(tile)) - attackOf(tile)) * strength / 100);
    return tile;
}

BeatGrid findGrid(const Sound& sound, std::optional<double> statedTempo, const Progress& progress) {
    constexpr double kLongestListen = 60;
    const AnalysisSignal signal(excerpt(sound, 0, kLongestListen));
    const Traits traits = hearTraits(signal, progress);
    if (!traits.tempo && !statedTempo) {
        return {};
    }
    BeatGrid grid{.tempo = std::min(kGridTempo.max, statedTempo.value_or(traits.tempo.value_or(0)))};
    if (traits.form == Form::Loop && sound.seconds() <= kLongestListen) {
        return grid; // it begins on its downbeat, and its length gives its tempo exactly
    }
    const Beats beats = trackBeats(signal.samples(), kAnalysisRate, progress);
    if (beats.positions.empty()) {
        return grid;
    }
    grid.tempo = statedTempo ? grid.tempo : steadiestTempo(beats.positions, beats.tempo);
    // The beat of the steady grid that lies nearest to the tracked downbeat.
    const double beat = grid.beatSeconds();
    const double phase = std::arg(meanPhasor(beats.positions, beat)) / (2 * std::numbers::pi) * beat;
    const double tracked = static_cast<double>(beats.positions[beats.downbeat]) / kAnalysisRate;
    const double downbeat = std::fmod(phase + std::round((tracked - phase) / beat) * beat, grid.barSeconds());
    grid.downbeatMs = kDownbeat.nearest(std::round(1000 * downbeat));
    return grid;
}

BeatGrid gridOf(const Piece& piece, BeatGrid found) {
    for (const auto& [parameter, member] : kGridFields) {
        if (piece.settings.numbers.contains(parameter.key)) {
            found.*member = valueOf(piece, parameter);
        }
    }
    constexpr double kSlowestTempo = 10;
    found.tempo = found.tempo < kSlowestTempo ? 0 : found.tempo;
    return found;
}

void forgetTempo(Piece& piece) {
    piece.settings.numbers.erase(kGridTempo.key);
    piece.settings.numbers.erase(kDownbeat.key);
}

} // namespace smalti
