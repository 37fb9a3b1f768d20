#include "core/tools/perform/clock/ClockSettings.h"

#include <algorithm>

namespace smalti {

double beatsOfNote(double note, double beatsInABar) {
    const double bar = beatsInABar;
    const std::array<double, kNoteValueNames.size()> beats{0,       4 * bar, 2 * bar, bar,           // free, and bars
                                                           2,       1,       0.5,     0.25,   0.125, // straight
                                                           3,       1.5,     0.75,    0.375,         // dotted
                                                           4.0 / 3, 2.0 / 3, 1.0 / 3, 1.0 / 6};      // triplets
    return beats.at(static_cast<std::size_t>(note));
}

ClockSource clockSourceCalled(std::string_view key) {
    const auto* found = std::ranges::find(kClockSourceKeys, key);
    return found == kClockSourceKeys.end() ? ClockSource::Own
                                           : static_cast<ClockSource>(found - kClockSourceKeys.begin());
}

} // namespace smalti
