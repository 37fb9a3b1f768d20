#pragma once

#include "core/audio/analysis/OnsetCurves.h"

#include <vector>

namespace smalti {

/// What a threshold is multiplied by at a `sensitivity` from 0 to 100. It is 1 at 50.
inline float strictnessAt(double sensitivity) {
    constexpr double kMiddleSensitivity = 50;
    constexpr double kSensitivityToHalveIt = 16;
    return static_cast<float>(std::exp2((kMiddleSensitivity - sensitivity) / kSensitivityToHalveIt));
}

/// How much says that a peak of the flux is a new sound.
enum class AttackEvidence : std::uint8_t {
    Faint,  ///< a ghost note, or as well a ripple
    Likely, ///< plain to hear, but no more so than a string's buzz or a player's hand after a note
    Sure,   ///< the sound gets plainly louder
};

struct Attack {
    FrameIndex frame = 0;
    float flux = 0;
    AttackEvidence evidence = AttackEvidence::Faint;

    [[nodiscard]] bool isSure() const { return evidence == AttackEvidence::Sure; }
};

/// In order of time. Each is judged against its own surroundings alone.
std::vector<Attack> findAttacks(const OnsetCurves& curves, double sensitivity);

} // namespace smalti
