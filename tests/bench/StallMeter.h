#pragma once

#include "tests/widgets/Studio.h"

#include <QElapsedTimer>
#include <QTest>
#include <QTimer>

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
        QTest::qWait(50);
        longest_ = 0;
        action();
        studio.settle();
        QTest::qWait(700); // for what waits a moment before it follows
        studio.settle();
        return longest_;
    }

private:
    QTimer timer_;
    QElapsedTimer since_;
    qint64 longest_ = 0;
};

} // namespace smalti::bench
