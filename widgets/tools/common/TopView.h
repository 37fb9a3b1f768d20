#pragma once

#include "core/audio/playback/Player.h"
#include "core/tools/piece/PieceDirections.h"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

#include <deque>

namespace smalti {

/// The room from above, with the front at the top and a meter for each speaker. The rim is at ear height, and the
/// middle is overhead. A drag sets a direction, or draws the path where the direction comes from one.
class TopView : public QWidget {
    Q_OBJECT

public:
    explicit TopView(Player& player);

    void showDirections(const Directions& directions);
    /// Dots for where a piece's tiles are.
    void showAims(std::span<const Tile> tiles);
    /// A dot that fades.
    void flash(const Aim& aim);

    [[nodiscard]] QPointF pixelOf(Bearing bearing) const;

signals:
    /// At each step of a drag, and with `done` at its end.
    void aimed(double azimuth, double elevation, bool done);
    void pathDrawn(const smalti::DirectionPath& path, double seconds);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    [[nodiscard]] double radius() const;
    [[nodiscard]] Bearing bearingAt(QPointF pixel) const;
    [[nodiscard]] bool drawsPath() const { return directions_.settings.directionSource() == DirectionSource::Path; }
    void dragTo(QPointF pixel, bool done);
    void measure();
    void paintSpeakers(QPainter& painter) const;
    void paintDirection(QPainter& painter) const;

    Player& player_;
    Directions directions_;
    std::vector<Bearing> aims_;
    std::deque<std::pair<Bearing, double>> flashes_; ///< each with how bright it still is
    std::vector<SpeakerLevel> levels_;
    std::optional<Bearing> pointer_; ///< during a drag
    DirectionPath drawn_;
    QElapsedTimer dragTime_;
    QTimer timer_;
};

} // namespace smalti
