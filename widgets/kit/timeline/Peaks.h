#pragma once

#include "core/audio/analysis/AnalysisSignal.h"

#include <QRect>

class QPainter;

namespace smalti {

/// A sound with a summary of its extremes, from which any stretch is drawn in time proportional to its width.
class Peaks {
public:
    /// Reads the whole sound, so it belongs on a worker. It may be a window, and `peak` is then that of the whole.
    explicit Peaks(SharedSound sound, float peak = 1e-4F);

    [[nodiscard]] float peak() const { return peak_; }

    [[nodiscard]] const SharedSound& sound() const { return sound_; }

    /// Draws the stretch `shown` across `area`, in the painter's pen colour, scaled so that the sound's peak fills it.
    void paint(QPainter& painter, const QRect& area, Segment shown) const;

private:
    struct Extremes {
        float low = 0;
        float high = 0;
    };

    [[nodiscard]] Extremes between(std::size_t first, std::size_t end) const;

    SharedSound sound_;
    std::vector<std::vector<Extremes>> levels_; ///< each kFanOut times as coarse as the one before
    float peak_;
};

} // namespace smalti
