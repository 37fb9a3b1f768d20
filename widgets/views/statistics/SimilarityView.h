#pragma once

#include "widgets/session/Workspace.h"

#include <QWidget>

namespace smalti {

/// Every unit of the pool against every other, sound by sound and in order of time; bright is alike. The wheel zooms,
/// a drag pans, and a click plays the pair. Only what is in view is worked out, and no finer than can be seen.
class SimilarityView : public QWidget {
    Q_OBJECT

public:
    explicit SimilarityView(Workspace& workspace);

    /// The square that the matrix is drawn in.
    [[nodiscard]] QRect matrixRect() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void takePool();
    void zoom(double notches, QPointF pixel);
    void playPair();
    void show(QPointF corner, double side);
    [[nodiscard]] QPointF cellAt(QPointF pixel) const;
    [[nodiscard]] std::optional<std::pair<Row, Row>> pairAt(QPointF pixel) const;
    [[nodiscard]] QString details() const;

    Workspace& workspace_;
    std::shared_ptr<const std::vector<Row>> rows_; ///< null while it is out of date
    QRectF view_;                                  ///< in cells
    QImage image_;
    QRectF imageCells_;
    QPointF mouse_;
    std::optional<QPointF> grabbed_;
    bool dragged_ = false;
    Job drawing_;
    Job rendering_;
};

} // namespace smalti
