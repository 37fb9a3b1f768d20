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
    setTexture({});
}

void TexturePlots::setTexture(std::shared_ptr<const Texture> texture) {
    texture_ = std::move(texture);
    feature_->setEnabled(texture_ != nullptr);
    if (!texture_) {
        figures_->setFullText({});
        histograms_->setDrawing({});
        curve_->setDrawing({});
        return;
    }
    const QString shown = feature_->count() > 0 ? feature_->currentText() : QStringLiteral("level");
    feature_->clear();
    for (std::size_t feature = 0; feature < texture_->format.features(); ++feature) {
        feature_->addItem(toQt(texture_->format.featureName(feature)));
    }
    feature_->setCurrentText(shown);
    const auto figure = [this](double value) { return locale().toString(value, 'f', 3); };
    figures_->setFullText(
        tr("Divergence, lower is closer: %1 at first, %2 for the grains, %3 as heard")
            .arg(figure(texture_->curve.front()), figure(texture_->chosenKl), figure(texture_->heardKl)));
    showHistograms();
    curve_->setDrawing([made = texture_](Plot& plot) {
        const auto steps = static_cast<double>(made->curve.size());
        plot.addLine(made->curve, 1, theme().text, tr("the grains"));
        plot.addLine({0, steps}, {made->heardKl, made->heardKl}, theme().sounding, tr("as heard"));
        const auto [least, most] = std::ranges::minmax(made->curve);
        plot.xAxis->setRange(0, steps);
        plot.yAxis->setRange(std::max(1e-4, std::min(least, made->heardKl) / 2),
                             std::max({1.0, most, made->heardKl}) * 2);
    });
}

void TexturePlots::showHistograms() {
    histograms_->setDrawing(
        [made = texture_, feature = static_cast<std::size_t>(feature_->currentIndex())](Plot& plot) {
            const Binning& binning = made->binning;
            QVector<double> middles;
            for (std::size_t bin = 0; bin < binning.bins(); ++bin) {
                middles << binning.valueAt(feature, static_cast<double>(bin) + 0.5);
            }
            double most = 0;
            const auto percents = [&](const Shares& shares) {
                QVector<double> values;
                for (const double share : std::span(shares).subspan(feature * binning.bins(), binning.bins())) {
                    values << 100 * share;
                    most = std::max(most, 100 * share);
                }
                return values;
            };
            auto* bars = new QCPBars(plot.xAxis, plot.yAxis);
            bars->setData(middles, percents(made->reference));
            bars->setWidth(0.9 * (middles[1] - middles[0]));
            bars->setPen(Qt::NoPen);
            bars->setBrush(withAlpha(theme().accent, 130));
            bars->setName(tr("reference (P)"));
            bars->addToLegend();
            plot.addLine(middles, percents(made->chosen), theme().text, tr("the grains (Q)"));
            plot.addLine(middles, percents(made->heard), theme().sounding, tr("as heard"));
            const QString unit = toQt(symbolOf(made->format.featureQuantity(feature)));
            plot.xAxis->setLabel(toQt(made->format.featureName(feature)) + (unit.isEmpty() ? "" : " (" + unit + ')'));
            plot.xAxis->setRange(binning.valueAt(feature, 0),
                                 binning.valueAt(feature, static_cast<double>(binning.bins())));
            plot.yAxis->setRange(0, most * 1.4); // room for the legend
        });
}

} // namespace smalti
