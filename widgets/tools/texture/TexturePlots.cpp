#include "widgets/tools/texture/TexturePlots.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/ElidedLabel.h"
#include "widgets/kit/plots/Plot.h"
#include "widgets/kit/style/Theme.h"

#include <QComboBox>

namespace smalti {

TexturePlots::TexturePlots()
    : feature_(new QComboBox), figures_(new ElidedLabel), histograms_(new Plot(tr("Reference against texture"))),
      curve_(new Plot(tr("Divergence at each step"))) {
    feature_->setAccessibleName(tr("Feature"));
    feature_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    figures_->setAccessibleName(tr("Divergence"));
    figures_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    curve_->yAxis->setScaleType(QCPAxis::stLogarithmic);
    curve_->yAxis->setTicker(QSharedPointer<QCPAxisTickerLog>::create());
    curve_->xAxis->setLabel(tr("grains chosen"));
    curve_->yAxis->setLabel(tr("divergence (KL)"));
    histograms_->yAxis->setLabel(tr("share (%)"));
    auto* plots = new QHBoxLayout;
    plots->addWidget(histograms_, 3);
    plots->addWidget(curve_, 2);
    QVBoxLayout* column = makeColumn(this);
    column->addLayout(plots, 1);
    column->addLayout(makeRow({makeLabel(tr("Feature")), feature_, figures_}));
    connect(feature_, &QComboBox::activated, this, &TexturePlots::showHistograms);
    setReport({});
}

void TexturePlots::setReport(std::optional<TextureReport> report) {
    const std::size_t besideMfccs = GrainFormat().features();
    report_ = report && report->features.size() > besideMfccs ? std::move(report) : std::nullopt;
    feature_->setEnabled(report_.has_value());
    if (!report_) {
        figures_->setFullText({});
        histograms_->setDrawing({});
        curve_->setDrawing({});
        return;
    }
    format_.mfccs = report_->features.size() - besideMfccs;
    const QString shown = feature_->count() > 0 ? feature_->currentText() : QStringLiteral("level");
    feature_->clear();
    for (std::size_t feature = 0; feature < format_.features(); ++feature) {
        feature_->addItem(toQt(format_.featureName(feature)));
    }
    feature_->setCurrentText(shown);
    const auto figure = [this](double value) { return locale().toString(value, 'f', 3); };
    figures_->setFullText(
        tr("Divergence, lower is closer: %1 at first, %2 for the grains, %3 as heard")
            .arg(figure(report_->curve.front()), figure(report_->chosenKl), figure(report_->heardKl)));
    showHistograms();
    curve_->setDrawing([made = report_](Plot& plot) {
        const auto steps = static_cast<double>(made->steps);
        plot.addLine(made->curve, steps / static_cast<double>(made->curve.size()), theme().text, tr("the grains"));
        plot.addLine({0, steps}, {made->heardKl, made->heardKl}, theme().sounding, tr("as heard"));
        const auto [least, most] = std::ranges::minmax(made->curve);
        plot.xAxis->setRange(0, steps);
        plot.yAxis->setRange(std::max(1e-4, std::min(least, made->heardKl) / 2),
                             std::max({1.0, most, made->heardKl}) * 2);
    });
}

void TexturePlots::showHistograms() {
    const auto index = static_cast<std::size_t>(feature_->currentIndex());
    const QString unit = toQt(symbolOf(format_.featureQuantity(index)));
    const QString label = toQt(format_.featureName(index)) + (unit.isEmpty() ? "" : " (" + unit + ')');
    histograms_->setDrawing([feature = report_->features.at(index), label](Plot& plot) {
        const double width = (feature.high - feature.low) / static_cast<double>(feature.reference.size());
        QVector<double> middles;
        for (std::size_t bin = 0; bin < feature.reference.size(); ++bin) {
            middles << feature.low + (static_cast<double>(bin) + 0.5) * width;
        }
        double most = 0;
        const auto percents = [&](const std::vector<double>& shares) {
            QVector<double> values;
            for (const double share : shares) {
                values << 100 * share;
                most = std::max(most, 100 * share);
            }
            return values;
        };
        auto* bars = new QCPBars(plot.xAxis, plot.yAxis);
        bars->setData(middles, percents(feature.reference));
        bars->setWidth(0.9 * width);
        bars->setPen(Qt::NoPen);
        bars->setBrush(withAlpha(theme().accent, 130));
        bars->setName(tr("reference (P)"));
        bars->addToLegend();
        plot.addLine(middles, percents(feature.chosen), theme().text, tr("the grains (Q)"));
        plot.addLine(middles, percents(feature.heard), theme().sounding, tr("as heard"));
        plot.xAxis->setLabel(label);
        plot.xAxis->setRange(feature.low, feature.high);
        plot.yAxis->setRange(0, most * 1.4); // room for the legend
    });
}

} // namespace smalti
