#include "widgets/kit/timeline/Peaks.h"

#include <QPainter>

namespace smalti {
namespace {

constexpr std::size_t kFanOut = 32;

} // namespace

Peaks::Peaks(SharedSound sound, float peak) : sound_(std::move(sound)), peak_(peak) {
    for (std::size_t block = kFanOut; levels_.empty() || levels_.back().size() > 1; block *= kFanOut) {
        std::vector<Extremes> level;
        for (std::size_t first = 0; first < sound_->frames(); first += block) {
            level.push_back(between(first, first + block));
        }
        levels_.push_back(std::move(level));
    }
    for (const Extremes& whole : levels_.back()) {
        peak_ = std::max({peak_, -whole.low, whole.high});
    }
}

Peaks::Extremes Peaks::between(std::size_t first, std::size_t end) const {
    std::size_t depth = 0;
    std::size_t block = 1;
    while (depth < levels_.size() && block * kFanOut * 2 <= end - first) {
        ++depth;
        block *= kFanOut;
    }
    end = std::min(end, sound_->frames());
    Extremes found{std::numeric_limits<float>::max(), std::numeric_limits<float>::lowest()};
    if (depth == 0) {
        for (const Samples& channel : sound_->channels) {
            for (std::size_t i = first; i < end; ++i) {
                found = {std::min(found.low, channel[i]), std::max(found.high, channel[i])};
            }
        }
        return found;
    }
    for (std::size_t i = first / block; i * block < end; ++i) {
        found = {std::min(found.low, levels_[depth - 1][i].low), std::max(found.high, levels_[depth - 1][i].high)};
    }
    return found;
}

void Peaks::paint(QPainter& painter, const QRect& area, Segment shown) const {
    const double ratio = painter.device()->devicePixelRatioF();
    const int columns = qRound(area.width() * ratio);
    const double framesPerColumn = shown.duration * sound_->rate / std::max(1, columns);
    const double middle = area.top() + area.height() / 2.0;
    const double scale = (area.height() / 2.0 - 1) / peak_;
    const QColor colour = painter.pen().color();
    for (int column = 0; column < columns; ++column) {
        const double from =
            shown.onset * sound_->rate + column * framesPerColumn - static_cast<double>(sound_->skipped);
        if (from < 0 || from >= static_cast<double>(sound_->frames())) {
            continue;
        }
        // One frame more than its share, so that each column meets the next.
        const Extremes extremes =
            between(static_cast<std::size_t>(from), static_cast<std::size_t>(from + framesPerColumn) + 2);
        painter.fillRect(QRectF(area.left() + column / ratio, middle - extremes.high * scale, 1 / ratio,
                                std::max(1.0, (extremes.high - extremes.low) * scale)),
                         colour);
    }
}

} // namespace smalti
