#include "widgets/views/statistics/SimilarityView.h"

#include "core/query/neighbours/Similarity.h"
#include "core/score/Render.h"
#include "core/score/Sources.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/session/CorpusWords.h"

#include <QPainter>
#include <QWheelEvent>

namespace smalti {
namespace {

constexpr std::size_t kMostMatrixCells = 400;

/// The colours span the distances in view, less the outermost few.
QImage matrixImage(const DistanceGrid& grid) {
    std::vector<float> sorted = grid.distances;
    std::sort(sorted.begin(), sorted.end());
    const float near = sorted[sorted.size() / 50];
    const float span = std::max(1e-3F, sorted[sorted.size() * 9 / 10] - near);
    QImage image(static_cast<int>(grid.columns), static_cast<int>(grid.lines), QImage::Format_ARGB32);
    auto* pixels = reinterpret_cast<QRgb*>(image.bits());
    for (const float distance : grid.distances) {
        const double alike = 1 - std::clamp((distance - near) / span, 0.0F, 1.0F);
        *pixels++ = withAlpha(rampColour(theme().kind == ThemeKind::Dark ? alike : 1 - alike),
                              qRound(255 * std::min(1.0, 0.1 + 1.6 * alike)))
                        .rgba();
    }
    return image;
}

} // namespace

SimilarityView::SimilarityView(Workspace& workspace) : workspace_(workspace) {
    setAccessibleName(tr("Similarity"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumHeight(80);
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (change.pool) {
            rows_.reset();
            takePool();
        }
    });
}

QRect SimilarityView::matrixRect() const {
    const int side = std::max(1, std::min(height(), width() * 2 / 3) - 8);
    return {8, 4, side, side};
}

void SimilarityView::showEvent(QShowEvent* /*event*/) {
    takePool();
}

void SimilarityView::takePool() {
    if (rows_ || !isVisible()) {
        return;
    }
    std::vector<Row> rows = UnitOrder(workspace_.corpus().units()).rows();
    std::erase_if(rows, [&](Row row) { return !workspace_.document.pool().contains(row); });
    rows_ = std::make_shared<const std::vector<Row>>(std::move(rows));
    image_ = {};
    show({}, static_cast<double>(rows_->size()));
}

void SimilarityView::show(QPointF corner, double side) {
    const auto count = static_cast<double>(rows_->size());
    side = std::min(count, std::max(4.0, side));
    view_ = {std::clamp(corner.x(), 0.0, count - side), std::clamp(corner.y(), 0.0, count - side), side, side};
    drawing_.abandon();
    update();
    if (rows_->empty()) {
        return;
    }
    const QRect cells = view_.toAlignedRect() & QRect(0, 0, static_cast<int>(count), static_cast<int>(count));
    const auto work = [units = workspace_.corpus().units(), rows = rows_, cells](Progress&) {
        const std::span<const Row> all = *rows;
        return distanceGrid(units, all.subspan(cells.left(), cells.width()), all.subspan(cells.top(), cells.height()),
                            kMostMatrixCells);
    };
    drawing_ = workspace_.jobs.start({}, work, [this, cells](const DistanceGrid& grid) {
        image_ = matrixImage(grid);
        imageCells_ = cells;
        update();
    });
}

QPointF SimilarityView::cellAt(QPointF pixel) const {
    return view_.topLeft() + (pixel - matrixRect().topLeft()) * view_.width() / matrixRect().width();
}

std::optional<std::pair<Row, Row>> SimilarityView::pairAt(QPointF pixel) const {
    if (!rows_ || rows_->empty() || !matrixRect().contains(pixel.toPoint())) {
        return std::nullopt;
    }
    const auto rowAt = [this](double cell) {
        return (*rows_)[std::min(rows_->size() - 1, static_cast<std::size_t>(std::max(0.0, cell)))];
    };
    return std::pair(rowAt(cellAt(pixel).y()), rowAt(cellAt(pixel).x()));
}

QString SimilarityView::details() const {
    const Corpus& corpus = workspace_.corpus();
    if (const auto pair = pairAt(mouse_)) {
        return tr("%1\nagainst %2\ndistance %3")
            .arg(unitText(corpus, pair->first), unitText(corpus, pair->second),
                 valueText(timbreDistance(corpus.units().descriptors(pair->first), corpus.units(), pair->second),
                           Quantity::Plain));
    }
    const QString key = theme().kind == ThemeKind::Dark ? tr("The brighter, the more alike in timbre.")
                                                        : tr("The darker, the more alike in timbre.");
    return tr("Every unit against every other, in the order of the sounds. %1\n"
              "Click to hear a pair, zoom with the wheel, and drag to pan. Pull this panel taller for a larger "
              "picture.")
        .arg(key);
}

void SimilarityView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme().canvas);
    const QRect area = matrixRect();
    painter.setPen(theme().quietText);
    painter.drawText(rect().adjusted(area.right() + 20, 0, -12, 0), Qt::AlignVCenter | Qt::TextWordWrap, details());
    if (!image_.isNull() && !view_.isEmpty()) {
        const double scale = area.width() / view_.width();
        painter.setClipRect(area);
        painter.setRenderHint(QPainter::SmoothPixmapTransform, imageCells_.width() * scale < image_.width());
        painter.drawImage(
            QRectF(area.topLeft() + (imageCells_.topLeft() - view_.topLeft()) * scale, imageCells_.size() * scale),
            image_);
        if (hasFocus()) {
            painter.setPen(theme().text);
            painter.drawEllipse(mouse_, 4, 4);
        }
    }
}

void SimilarityView::wheelEvent(QWheelEvent* event) {
    zoom(event->angleDelta().y() / 120.0, event->position());
}

void SimilarityView::keyPressEvent(QKeyEvent* event) {
    const std::map<int, QPointF> steps{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}};
    const QRectF area = matrixRect().adjusted(1, 1, -1, -1);
    if (const auto step = steps.find(event->key()); step != steps.end() && rows_ && !rows_->empty()) {
        const double cell = area.width() / view_.width();
        const QPointF wanted = pairAt(mouse_) ? mouse_ + step->second * std::max(2.0, cell) : area.center();
        mouse_ = {std::clamp(wanted.x(), area.left(), area.right()), std::clamp(wanted.y(), area.top(), area.bottom())};
        show(view_.topLeft() + (wanted - mouse_) / cell, view_.width());
    } else if (event->key() == Qt::Key_PageUp || event->key() == Qt::Key_PageDown) {
        zoom(event->key() == Qt::Key_PageUp ? 2 : -2, pairAt(mouse_) ? mouse_ : area.center());
    } else if (event->key() == Qt::Key_Return) {
        playPair();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void SimilarityView::zoom(double notches, QPointF pixel) {
    if (rows_) {
        const double factor = std::max(4 / std::max(4.0, view_.width()), std::pow(0.75, notches));
        const QPointF about = cellAt(pixel);
        show(about - (about - view_.topLeft()) * factor, view_.width() * factor);
    }
}

void SimilarityView::mousePressEvent(QMouseEvent* event) {
    mouse_ = event->position();
    grabbed_ = cellAt(mouse_);
    dragged_ = false;
}

void SimilarityView::mouseMoveEvent(QMouseEvent* event) {
    if (grabbed_ && rows_ && !dragged_ && (event->position() - mouse_).manhattanLength() < 4) {
        return;
    }
    mouse_ = event->position();
    if (grabbed_ && rows_) {
        dragged_ = true;
        show(view_.topLeft() + *grabbed_ - cellAt(mouse_), view_.width());
    }
    update();
}

void SimilarityView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    grabbed_.reset();
    if (!dragged_) {
        playPair();
    }
}

void SimilarityView::playPair() {
    const auto pair = pairAt(mouse_);
    if (!pair) {
        return;
    }
    const Corpus& corpus = workspace_.corpus();
    const std::array rows{pair->first, pair->second};
    const Score score = scoreOfUnits(corpus, rows);
    const double first = corpus.units().segments()[rows[0]].duration;
    const std::vector<Cue> cues{{{0, first}, corpus.units().ids()[rows[0]]},
                                {{first, score.seconds - first}, corpus.units().ids()[rows[1]]}};
    workspace_.selection.selectUnits({cues[0].unit, cues[1].unit});
    rendering_ = workspace_.jobs.start(
        {},
        [score, corpus, cache = workspace_.cache](Progress& progress) {
            return std::make_shared<const Sound>(renderScore(score, corpus, *cache, score.rate, progress));
        },
        [this, cues](const SharedSound& sound) { workspace_.audition.playSound(sound, cues); });
}

} // namespace smalti
