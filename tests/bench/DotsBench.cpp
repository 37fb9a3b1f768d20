#include "tests/bench/Bench.h"

#include "widgets/views/map/DotLayer.h"

namespace smalti::bench {

/// A whole replot of the default map at 1280 by 720. The peer draws antialiased discs of the same mean size, but in
/// one colour and one size, which is its quickest way.
void benchDots() {
    const Corpus& corpus = hundredThousandUnits();
    const Pool pool(corpus);
    const MapChannels channels;
    MapLayout layout{usualPlaces(corpus.units())};
    colourDots(layout, channels.colour, corpus, theme());
    sizeDots(layout, channels.size, corpus);
    const auto shared = std::make_shared<const MapLayout>(layout);
    Notices notices;
    Jobs jobs(notices);

    QCustomPlot ours;
    QCustomPlot theirs;
    const auto* dots = new DotLayer(&ours, jobs, [&] { return DotScene{shared, pool}; });
    for (QCustomPlot* plot : {&ours, &theirs}) {
        plot->resize(1280, 720);
        plot->show();
        plot->xAxis->setRange(rangeToShow(layout.x, pool).low, rangeToShow(layout.x, pool).high);
        plot->yAxis->setRange(rangeToShow(layout.y, pool).low, rangeToShow(layout.y, pool).high);
        plot->replot();
    }
    double diameters = 0;
    for (const std::uint8_t size : layout.sizes) {
        diameters += 2 * dots->radius(size);
    }
    QCPGraph* scatter = theirs.addGraph();
    scatter->setLineStyle(QCPGraph::lsNone);
    scatter->setAdaptiveSampling(false); // or it leaves dots out
    scatter->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssCircle, QPen(Qt::NoPen), QBrush(Qt::blue),
                                             diameters / static_cast<double>(pool.size())));
    scatter->setData(QVector<double>(layout.x.begin(), layout.x.end()),
                     QVector<double>(layout.y.begin(), layout.y.end()));

    const std::vector<double> seconds = race(9, {[&] { ours.replot(); }, [&] { theirs.replot(); }});
    printRatio("drawing 100,000 dots", seconds[0], "QCustomPlot scatter", seconds[1], 25);
}

} // namespace smalti::bench
