#pragma once

#include "widgets/views/map/DotBlend.h"

#include <QImage>

#include <array>
#include <vector>

namespace smalti {

/// An antialiased disc, worked out once and stamped many times.
class DotSprite {
public:
    /// In device pixels. `opacity` runs from 0 to 1. With a `hole`, which is a radius too, it is a ring.
    DotSprite(double radius, double opacity, double hole = 0);

    [[nodiscard]] int side() const { return side_; }

private:
    friend class DotCanvas;

    std::uint16_t side_;
    std::uint16_t paddedWidth_;
    std::vector<std::uint16_t> cover_;
};

/// An image that dots are blended straight into, which is many times faster than QPainter. It has a hidden margin
/// all round, so that no dot needs clipping.
class DotCanvas {
public:
    /// Clears it to transparent. No sprite may be wider than `widestSprite`.
    void reset(QSize size, int widestSprite);
    void resetLike(const DotCanvas& other) { reset(other.visible().size(), other.margin_ - kBlendPixels); }
    /// Lays a canvas of the same size over this one.
    void coverWith(DotCanvas& other);

    /// Does nothing for a dot that is out of sight. `sprite` must last until image() has been called.
    void stamp(double x, double y, const DotSprite& sprite, QRgb colour) {
        const int inset = margin_ - sprite.side_ / 2;
        const double left = x + inset;
        const double top = y + inset;
        if (left >= 0 && top >= 0 && left < limit_.width() && top < limit_.height()) {
            QRgb* corner = pixels_ + static_cast<std::ptrdiff_t>(top) * (limit_.width() + margin_) +
                           static_cast<std::ptrdiff_t>(left);
            batch_[batched_++] = {corner, sprite.cover_.data(), colour, sprite.paddedWidth_, sprite.side_};
            if (batched_ == batch_.size()) {
                blendBatch();
            }
        }
    }

    [[nodiscard]] const QImage& image();
    /// The part of image() inside the margin.
    [[nodiscard]] QRect visible() const { return image_.rect().adjusted(margin_, margin_, -margin_, -margin_); }

private:
    void blendBatch();

    QImage image_;
    QRgb* pixels_ = nullptr;
    int margin_ = 0;
    QSize limit_; ///< the furthest that a sprite's corner may lie
    std::array<DotStamp, 256> batch_{};
    std::size_t batched_ = 0;
};

} // namespace smalti
