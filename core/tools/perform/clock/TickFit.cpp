#include "core/tools/perform/clock/TickFit.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace smalti {

void TickFit::add(double time) {
    constexpr std::size_t kFewest = 6;
    constexpr std::size_t kMost = 192; // two bars of MIDI clock
    constexpr double kDeviations = 2;  // the reach of each confidence interval
    times_.push_front(time);
    times_.resize(std::min(times_.size(), kMost));
    if (times_.size() < kFewest) {
        line_.time = time;
        return;
    }

    const double deviation = jitter();
    double earliest = std::numeric_limits<double>::lowest();
    double latest = std::numeric_limits<double>::max();
    for (std::size_t wanted = kFewest; wanted < 2 * times_.size(); wanted *= 2) {
        const std::size_t count = std::min(wanted, times_.size());
        const Line line = fitOfLast(count);
        const double standardError = 2 * deviation / std::sqrt(static_cast<double>(count)); // at the end of a line
        earliest = std::max(earliest, line.time - kDeviations * standardError);
        latest = std::min(latest, line.time + kDeviations * standardError);
        if (earliest > latest) {
            break;
        }
        line_ = line;
    }
}

TickFit::Line TickFit::fitOfLast(std::size_t count) const {
    const auto n = static_cast<double>(count);
    const double meanAge = (n - 1) / 2; // in ticks
    double sum = 0;
    double moment = 0;
    for (std::size_t age = 0; age < count; ++age) {
        const double before = times_.front() - times_[age];
        sum += before;
        moment += before * (static_cast<double>(age) - meanAge);
    }
    const double period = moment / (n * (n * n - 1) / 12);
    return {times_.front() - sum / n + meanAge * period, period};
}

/// From the second differences, in which a steady tempo cancels and the jitter's variance is sixfold.
double TickFit::jitter() const {
    constexpr double kLeastJitter = 2e-5;
    double sum = 0;
    for (std::size_t i = 2; i < times_.size(); ++i) {
        const double bend = times_[i] - 2 * times_[i - 1] + times_[i - 2];
        sum += bend * bend;
    }
    return std::max(kLeastJitter, std::sqrt(sum / 6 / static_cast<double>(times_.size() - 2)));
}

} // namespace smalti
