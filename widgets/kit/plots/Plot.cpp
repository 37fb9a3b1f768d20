#include "widgets/kit/plots/Plot.h"

#include "widgets/kit/style/Theme.h"

namespace smalti {

void applyPlotTheme(QCustomPlot& plot) {
    plot.setBackground(theme().canvas);
    QFont small = QApplication::font();
    small.setPointSizeF(small.pointSizeF() * 0.9);
    for (QCPAxis* axis : {plot.xAxis, plot.yAxis}) {
        axis->setBasePen(Qt::NoPen);
        axis->setTickPen(Qt::NoPen);
        axis->setSubTickPen(Qt::NoPen);
        axis->setTickLabelFont(small);
        axis->setTickLabelColor(theme().quietText);
        axis->setLabelFont(small);
        axis->setLabelColor(theme().quietText);
        axis->setLabelPadding(2);
        axis->grid()->setPen(QPen(withAlpha(theme().line, 110), 0));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
}

Plot::Plot(const QString& name) {
    setAccessibleName(name);
    setFocusPolicy(Qt::NoFocus);
    setMinimumSize(120, 40);
    setAutoAddPlottableToLegend(false);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    axisRect()->setMinimumMargins({4, 6, 8, 4});
    axisRect()->insetLayout()->setMargins({});
    yAxis->ticker()->setTickCount(3);
    redraw();
}

void Plot::setDrawing(std::function<void(Plot&)> draw) {
    draw_ = std::move(draw);
    redraw();
}

QCPGraph* Plot::addLine(const QVector<double>& xs, const QVector<double>& ys, const QColor& colour,
                        const QString& name) {
    QCPGraph* line = addGraph();
    line->setData(xs, ys, true);
    line->setPen(QPen(colour, xs.size() < 300 ? 1.5 : 1)); // a wide pen is slow over many points
    line->setName(name);
    if (!name.isEmpty()) {
        line->addToLegend();
    }
    return line;
}

QCPGraph* Plot::addLine(std::span<const double> ys, double step, const QColor& colour, const QString& name) {
    QVector<double> xs(std::ssize(ys));
    for (qsizetype i = 0; i < xs.size(); ++i) {
        xs[i] = static_cast<double>(i) * step;
    }
    return addLine(xs, {ys.begin(), ys.end()}, colour, name);
}

void Plot::redraw() {
    clearPlottables();
    applyPlotTheme(*this);
    if (draw_) {
        draw_(*this);
    }
    xAxis->setVisible(draw_ != nullptr);
    yAxis->setVisible(draw_ != nullptr);
    legend->setVisible(legend->itemCount() > 0);
    legend->setBrush(withAlpha(theme().canvas, 190));
    legend->setBorderPen(Qt::NoPen);
    legend->setTextColor(theme().text);
    legend->setFont(xAxis->tickLabelFont());
    legend->setIconSize(16, 10);
    legend->setRowSpacing(-2);
    replot(rpQueuedReplot);
}

void Plot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        redraw();
    }
}

} // namespace smalti
