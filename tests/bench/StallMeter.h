#pragma once

#include "tests/bench/Goals.h"
#include "tests/widgets/Studio.h"

#include <QElapsedTimer>
#include <QEventLoop>
#include <QTest>
#include <QTimer>
#include <fmt/format.h>

namespace smalti::bench {

/// The longest that the window has gone without answering.
class StallMeter {
public:
    StallMeter() {
        timer_.setTimerType(Qt::PreciseTimer);
        timer_.callOnTimeout([this] { longest_ = std::max(longest_, since_.restart()); });
        timer_.start(1);
        since_.start();
    }

    /// In milliseconds, during `action` and the work that it starts.
    qint64 during(test::Studio& studio, const std::function<void()>& action) {
        constexpr int kAfterwardsMs = 700; // for what waits a moment before it follows
        rest(50);
        longest_ = 0;
        action();
        for (int round = 0; round < 2; ++round) {
            do {
                rest(round == 0 ? 5 : kAfterwardsMs);
            } while (!studio.workspace.jobs.idle());
        }
        return longest_;
    }

private:
    /// In a real event loop. QTest::qWait() sleeps for 10 ms at a time, which would count as a stall.
    static void rest(int milliseconds) {
        QEventLoop loop;
        QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
        loop.exec();
    }

    QTimer timer_;
    QElapsedTimer since_;
    qint64 longest_ = 0;
};

inline constexpr double kLongestStallMs = 50;

struct TimedAction {
    const char* name;
    std::function<void()> run;
};

/// Does each in turn, and prints its longest stall.
inline void printStalls(test::Studio& studio, std::span<const TimedAction> actions) {
    StallMeter meter;
    for (const auto& [name, run] : actions) {
        const auto stall = static_cast<double>(meter.during(studio, run));
        fmt::print("  the longest stall, {:<28} {:3.0f} ms {}\n", name, stall,
                   atMost(fmt::format("the stall of \"{}\"", name), stall, kLongestStallMs, "ms"));
    }
}

} // namespace smalti::bench
