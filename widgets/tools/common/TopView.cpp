#include "widgets/tools/common/TopView.h"

#include "core/audio/dsp/Level.h"
#include "widgets/kit/style/Theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace smalti {
namespace {

constexpr int kTopViewTickMs = 40;
constexpr double kSpeakerRadius = 7;
/// Of the radius. The band outside it is all at ear height, so that a hand need not be exact.
constexpr double kStartsToRise = 0.75;

} // namespace

TopView::TopView(Player& player) : player_(player) {
    setAccessibleName(tr("Top view"));
    setToolTip(tr("The room from above. Drag to set the direction: the middle is overhead. With the direction from a "
                  "path, a drag draws it"));
    setMinimumSize(120, 120);
    setCursor(Qt::CrossCursor);
    timer_.setInterval(kTopViewTickMs);
    connect(&timer_, &QTimer::timeout, this, &TopView::measure);
}

void TopView::showDirections(const Directions& directions) {
    directions_ = directions;
    update();
}

void TopView::showAims(std::span<const Tile> tiles) {
    constexpr std::size_t kMostDots = 400;
    aims_.clear();
    for (std::size_t i = 0; i < tiles.size(); i += 1 + tiles.size() / kMostDots) {
        if (const std::optional<Aim>& aim = tiles[i].grain.aim) {
            aims_.push_back({aim->azimuth, aim->elevation});
        }
    }
    update();
}

void TopView::flash(const Aim& aim) {
    constexpr std::size_t kMostFlashes = 64;
    if (isVisible() && flashes_.size() < kMostFlashes) {
        flashes_.emplace_back(Bearing{aim.azimuth, aim.elevation}, 1);
    }
}

double TopView::radius() const {
    return std::min(width(), height()) / 2.0 - 2 * kSpeakerRadius - 6;
}

QPointF TopView::pixelOf(Bearing bearing) const {
    const double out = bearing.elevation == 0 ? 1 : kStartsToRise * (1 - std::abs(bearing.elevation) / 90);
    const auto [front, left, up] = Bearing{bearing.azimuth}.vector();
    return QRectF(rect()).center() - QPointF(left, front) * out * radius();
}

Bearing TopView::bearingAt(QPointF pixel) const {
    const QPointF from = (QRectF(rect()).center() - pixel) / radius();
    const double elevation = 90 * std::max(0.0, 1 - std::hypot(from.x(), from.y()) / kStartsToRise);
    return {std::round(Bearing::along({from.y(), from.x(), 0}).azimuth), std::round(elevation)};
}

void TopView::measure() {
    constexpr float kFall = 0.7F;
    constexpr float kSilent = 1e-3F;
    std::vector<SpeakerLevel> now = player_.takeSpeakerLevels();
    bool changed = now.size() != levels_.size() || !flashes_.empty();
    for (std::size_t i = 0; i < std::min(now.size(), levels_.size()); ++i) {
        now[i].peak = std::max(now[i].peak, levels_[i].peak * kFall);
        changed = changed || now[i].speaker != levels_[i].speaker || std::max(now[i].peak, levels_[i].peak) > kSilent;
    }
    levels_ = std::move(now);
    for (auto& [bearing, brightness] : flashes_) {
        brightness -= 0.08;
    }
    std::erase_if(flashes_, [](const auto& each) { return each.second <= 0; });
    if (pointer_ && drawsPath()) {
        drawn_.push_back(*pointer_);
    }
    if (changed || pointer_) {
        update();
    }
}

void TopView::paintSpeakers(QPainter& painter) const {
    constexpr double kFloorDb = -54;
    // Only real speakers have channels to be numbered by.
    const SpeakerLayout::Kind kind = player_.panner()->layout().kind;
    const bool numbered = kind == SpeakerLayout::Kind::Speakers || kind == SpeakerLayout::Kind::Stereo;
    const double size = numbered ? kSpeakerRadius : kSpeakerRadius / 2;
    QFont small = font();
    small.setPixelSize(9);
    painter.setFont(small);
    for (std::size_t channel = 0; channel < levels_.size(); ++channel) {
        const auto& [speaker, peak] = levels_[channel];
        const QPointF centre = QRectF(rect()).center();
        QPointF place(rect().left() + size + 2, rect().bottom() - size - 2); // for the LFE channel
        if (speaker) {
            place = centre +
                    (pixelOf(*speaker) - centre) * (speaker->elevation == 0 ? 1 + (kSpeakerRadius + 4) / radius() : 1);
        }
        const double lit = std::clamp(1 - powerToDb(peak * peak) / kFloorDb, 0.0, 1.0);
        painter.setPen(QPen(theme().quietText, 1, speaker && speaker->elevation < 0 ? Qt::DotLine : Qt::SolidLine));
        painter.setBrush(theme().raised);
        painter.drawEllipse(place, size, size);
        painter.setPen(Qt::NoPen);
        painter.setBrush(withAlpha(peak > 0.98F ? theme().warning : theme().accent, qRound(255 * lit)));
        painter.drawEllipse(place, size + 2 * lit, size + 2 * lit);
        if (numbered) {
            painter.setPen(lit > 0.6 ? theme().canvas : theme().text);
            painter.drawText(QRectF(place - QPointF(size, size), QSizeF(2 * size, 2 * size)), Qt::AlignCenter,
                             QString::number(channel + 1));
        }
    }
}

void TopView::paintDirection(QPainter& painter) const {
    const DirectionSettings& settings = directions_.settings;
    const auto turned = [&](Bearing bearing) {
        return pixelOf(
            {bearing.azimuth + settings.azimuth, std::clamp(bearing.elevation + settings.elevation, -90.0, 90.0)});
    };
    painter.setBrush(Qt::NoBrush);
    QPolygonF line;
    if (drawsPath() && pointer_) {
        std::ranges::transform(drawn_, std::back_inserter(line), std::bind_front(&TopView::pixelOf, this));
    } else if (drawsPath()) {
        constexpr int kCorners = 240;
        for (int corner = 0; corner <= kCorners; ++corner) {
            line << turned(bearingAlong(directions_.path, static_cast<double>(corner) / kCorners));
        }
    } else if (settings.directionSource() != DirectionSource::None) {
        for (int corner = -36; corner <= 36; ++corner) {
            line << turned({settings.width * corner / 72});
        }
        painter.setPen(QPen(theme().text, 1.5));
        painter.drawEllipse(turned({}), 5, 5);
    }
    painter.setPen(QPen(withAlpha(theme().text, 170), 2));
    painter.drawPolyline(line);
}

void TopView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QPointF centre = QRectF(rect()).center();
    painter.setPen(theme().line);
    painter.setBrush(theme().canvas);
    painter.drawEllipse(centre, radius(), radius());
    // The listener, facing the front.
    painter.setPen(theme().quietText);
    painter.drawEllipse(centre, 4, 4);
    painter.drawPolyline(QPolygonF({centre + QPointF(-2, -4), centre + QPointF(0, -7), centre + QPointF(2, -4)}));
    paintSpeakers(painter);
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(theme().accent, 130));
    for (const Bearing& aim : aims_) {
        painter.drawEllipse(pixelOf(aim), 2.2, 2.2);
    }
    for (const auto& [bearing, brightness] : flashes_) {
        painter.setBrush(withAlpha(theme().sounding, qRound(255 * brightness)));
        painter.drawEllipse(pixelOf(bearing), 3.5, 3.5);
    }
    paintDirection(painter);
}

void TopView::dragTo(QPointF pixel, bool done) {
    const Bearing bearing = bearingAt(pixel);
    pointer_ = done ? std::nullopt : std::optional(bearing);
    if (!drawsPath()) {
        emit aimed(bearing.azimuth, bearing.elevation, done);
    } else if (done) {
        // A click rubs the path out, which leaves the circle.
        const bool moved = std::ranges::any_of(drawn_, [bearing](Bearing each) { return each != bearing; });
        drawn_.push_back(bearing);
        emit pathDrawn(moved ? drawn_ : DirectionPath(), static_cast<double>(dragTime_.elapsed()) / 1000);
    }
    update();
}

void TopView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        drawn_ = {bearingAt(event->position())};
        dragTime_.start();
        dragTo(event->position(), false);
    }
}

void TopView::mouseMoveEvent(QMouseEvent* event) {
    if (pointer_) {
        dragTo(event->position(), false);
    }
}

void TopView::mouseReleaseEvent(QMouseEvent* event) {
    if (pointer_ && event->button() == Qt::LeftButton) {
        dragTo(event->position(), true);
    }
}

void TopView::showEvent(QShowEvent* /*event*/) {
    player_.takeSpeakerLevels(); // of whatever was played while it was out of sight
    measure();
    timer_.start();
}

void TopView::hideEvent(QHideEvent* /*event*/) {
    timer_.stop();
}

} // namespace smalti
