#include "widgets/tools/instrument/WaveComparison.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/ElidedLabel.h"
#include "widgets/kit/plots/Plot.h"
#include "widgets/kit/style/Theme.h"

namespace smalti {

NoteComparison NoteComparison::of(const LearnedInstrument& instrument, const Sound& made, double hertz) {
    const LearnedNote& nearest = instrument.nearestTo(hertz);
    const double ratio = hertz / nearest.hertz;
    const std::span part = clampedSpan(
        nearest.samples, 0, toFrames(std::min(made.seconds(), kLongestLearnedSeconds) * ratio, kAnalysisRate) + 1);
    return {hertz, nearest.hertz,
            compareWaves(resample({part.begin(), part.end()}, ratio, 1),
                         AnalysisSignal(excerpt(made, 0, kLongestLearnedSeconds)).samples(), hertz)};
}

WaveComparison::WaveComparison() : plot_(new Plot(tr("Original and resynthesised waves"))), figures_(new ElidedLabel) {
    plot_->yAxis->setTickLabels(false);
    plot_->xAxis->setLabel(tr("ms"));
    figures_->setAccessibleName(tr("Likeness"));
    figures_->setMargin(3);
    QVBoxLayout* column = makeColumn(this);
    column->addWidget(plot_, 1);
    column->addWidget(figures_);
}

void WaveComparison::setComparison(const NoteComparison& comparison) {
    const WaveLikeness& likeness = comparison.likeness;
    const auto figure = [this](double value) { return locale().toString(value, 'f', 3); };
    const bool learned = signalDistance(SignalMetric::Octaves, comparison.hertz, comparison.originalHertz) < 1.0 / 24;
    const QString original = descriptorText(Descriptor::Pitch, comparison.originalHertz);

    figures_->setFullText(tr("Pearson's coefficient %1 (1 is the same wave). Euclidean distance %2 at the best shift, "
                             "and %3 over all shifts")
                              .arg(figure(likeness.pearson), figure(likeness.distance), figure(likeness.meanDistance)));
    plot_->setDrawing([comparison, name = learned ? tr("recorded %1").arg(original)
                                                  : tr("recorded %1, transposed").arg(original)](Plot& plot) {
        constexpr double kCyclesShown = 3;
        const auto shown = [&](const Samples& wave) {
            const std::span part =
                clampedSpan(wave, 0, static_cast<std::size_t>(kCyclesShown * kAnalysisRate / comparison.hertz));
            return std::vector<double>(part.begin(), part.end());
        };
        plot.addLine(shown(comparison.likeness.original), 1000.0 / kAnalysisRate, theme().quietText, name);
        plot.addLine(shown(comparison.likeness.made), 1000.0 / kAnalysisRate, theme().accent,
                     tr("made %1").arg(descriptorText(Descriptor::Pitch, comparison.hertz)));
        plot.rescaleAxes();
        plot.yAxis->scaleRange(1.1);
        plot.xAxis->setRangeUpper(plot.xAxis->range().upper * 1.4); // room for the legend
    });
}

void WaveComparison::say(const QString& text) {
    plot_->setDrawing({});
    figures_->setFullText(text);
}

bool WaveComparison::showsWaves() const {
    return plot_->plottableCount() > 0;
}

} // namespace smalti
