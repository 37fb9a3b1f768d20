#include "widgets/views/map/DotCanvas.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace smalti {

DotSprite::DotSprite(double radius, double opacity, double hole)
    : side_(static_cast<std::uint16_t>(2 * std::ceil(radius - 0.5) + 1)),
      paddedWidth_(static_cast<std::uint16_t>((side_ + kBlendPixels - 1) / kBlendPixels * kBlendPixels)) {
    const double middle = (side_ - 1) / 2.0;
    for (int y = 0; y < side_; ++y) {
        for (int x = 0; x < paddedWidth_; ++x) {
            const double out = std::hypot(x - middle, y - middle);
            const double missing = hole > 0 ? std::clamp(hole + 0.5 - out, 0.0, 1.0) : 0;
            const double cover = std::clamp(radius + 0.5 - out, 0.0, 1.0) - missing;
            cover_.insert(cover_.end(), 2, static_cast<std::uint16_t>(std::lround(256 * cover * opacity)));
        }
    }
}

void DotCanvas::reset(QSize size, int widestSprite) {
    margin_ = widestSprite + kBlendPixels;
    const QSize whole = size.expandedTo({1, 1}) + QSize(2 * margin_, 2 * margin_);
    if (image_.size() != whole) {
        image_ = QImage(whole, QImage::Format_ARGB32_Premultiplied);
    }
    image_.fill(0);
    pixels_ = reinterpret_cast<QRgb*>(image_.bits());
    limit_ = image_.size() - QSize(margin_, margin_);
    batched_ = 0;
}

void DotCanvas::coverWith(DotCanvas& other) {
    blendBatch();
    QPainter(&image_).drawImage(0, 0, other.image());
}

const QImage& DotCanvas::image() {
    blendBatch();
    return image_;
}

void DotCanvas::blendBatch() {
    blendDots(std::span(batch_).first(batched_), image_.width());
    batched_ = 0;
}

} // namespace smalti
