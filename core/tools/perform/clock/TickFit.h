#pragma once

#include <deque>

namespace smalti {

/// Finds the period and the phase of ticks that arrive with jitter. Times are in seconds.
///
/// It fits a line to the latest ticks by least squares. Many ticks smooth out more jitter, and few follow a change of
/// tempo sooner. So it takes the most whose fit still agrees with those of fewer, which is known as the rule of
/// intersecting confidence intervals.
class TickFit {
public:
    void add(double time);
    /// The next tick need not be in step with the earlier ones. The period is kept until there are enough for a new
    /// one.
    void restart() { times_.clear(); }

    /// When the latest tick was meant to come.
    [[nodiscard]] double time() const { return line_.time; }
    /// 0 until it is known.
    [[nodiscard]] double period() const { return line_.period; }

private:
    struct Line {
        double time = 0;
        double period = 0;
    };

    [[nodiscard]] Line fitOfLast(std::size_t count) const;
    /// As a standard deviation.
    [[nodiscard]] double jitter() const;

    std::deque<double> times_; ///< the latest first
    Line line_;
};

} // namespace smalti
