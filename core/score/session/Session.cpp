#include "core/score/session/Session.h"

#include <cmath>

namespace smalti {

std::vector<TempoSection> tempoMapOf(const Metre& metre) {
    constexpr double kUnnoticed = 0.002;
    if (metre.tempo <= 0) {
        return {TempoSection()};
    }
    const auto beatsInABar = static_cast<int>(std::lround(metre.beatsInABar));
    const double beat = 60 / metre.tempo;
    const double bar = beat * beatsInABar;
    if (std::abs(std::remainder(metre.downbeat, bar)) < kUnnoticed) {
        return {{0, metre.tempo, beatsInABar}};
    }
    double lead = std::fmod(metre.downbeat, bar);
    lead += lead < beat / 2 ? bar : 0; // or its tempo would be one that no DAW takes
    const double beats = std::round(lead / beat);
    return {{0, 60 * beats / lead, static_cast<int>(beats)}, {lead, metre.tempo, beatsInABar}};
}

} // namespace smalti
