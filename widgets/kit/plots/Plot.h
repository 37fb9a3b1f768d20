#pragma once

#include <qcustomplot.h>

#include <functional>
#include <span>

namespace smalti {

/// Gives the background, the axes and the grid the theme's colours.
void applyPlotTheme(QCustomPlot& plot);

/// A small plot that is drawn anew from its data whenever that or the theme changes.
class Plot : public QCustomPlot {
    Q_OBJECT

public:
    explicit Plot(const QString& name);

    /// `draw` adds the plottables and sets the ranges. It is kept, so it must own what it uses. Null empties the plot.
    void setDrawing(std::function<void(Plot&)> draw);

    /// A name puts it in the legend.
    QCPGraph* addLine(const QVector<double>& xs, const QVector<double>& ys, const QColor& colour,
                      const QString& name = {});
    /// Over 0, 1, 2 and so on times `step`.
    QCPGraph* addLine(std::span<const double> ys, double step, const QColor& colour, const QString& name = {});

protected:
    void changeEvent(QEvent* event) override;

private:
    void redraw();

    std::function<void(Plot&)> draw_;
};

} // namespace smalti
