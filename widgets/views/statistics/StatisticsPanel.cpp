#include "widgets/views/statistics/StatisticsPanel.h"

#include "widgets/kit/plots/Plot.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/views/common/MapAxes.h"

namespace smalti {
namespace {

/// A pitch of 0 stands for none, and is not counted. Nor is what has yet to be measured.
Pool havingValue(Pool pool, const Corpus& corpus, const MapChannel& channel) {
    const Descriptor descriptor = channel.descriptor();
    const bool isPitch = descriptor == Descriptor::Pitch || descriptor == Descriptor::Midi;
    if (isPitch || corpus.units().anyOutdated().test(infoOf(descriptor).family)) {
        RowMask counts(corpus.units().size());
        std::ranges::transform(corpus.units().column(descriptor).first(counts.size()), counts.begin(),
                               [isPitch](float value) { return isPitch ? value > 0 : isMeasured(value); });
        pool.narrow(counts, {});
    }
    return pool;
}

} // namespace

StatisticsPanel::StatisticsPanel(Workspace& workspace)
    : workspace_(workspace), channels_(MapChannel::numeric()), list_(new HintedList<QTreeWidget>),
      plot_(new QCustomPlot), bars_(new QCPBars(plot_->xAxis, plot_->yAxis)) {
    std::erase_if(channels_, [](const MapChannel& channel) { return channel.kind != MapChannel::Kind::Descriptor; });
    list_->setHeaderLabels({QString(), tr("mean"), tr("variance"), tr("deviation")});
    styleList(list_, tr("Statistics"));
    list_->setHeaderHidden(false);
    setRowCount(list_, static_cast<int>(channels_.size()));
    list_->setCurrentItem(list_->topLevelItem(0));
    plot_->setAccessibleName(tr("Histogram"));
    plot_->setFocusPolicy(Qt::NoFocus);
    plot_->setMinimumHeight(80);
    plot_->yAxis->setLabel(tr("units"));
    auto* row = new QHBoxLayout;
    row->addWidget(list_, 2);
    row->addWidget(plot_, 3);
    makeColumn(this)->addLayout(row);

    timer_.setSingleShot(true);
    timer_.setInterval(60);
    connect(&timer_, &QTimer::timeout, this, &StatisticsPanel::refresh);
    connect(&workspace.selection, &Selection::changed, &timer_, qOverload<>(&QTimer::start));
    connect(&workspace.map, &MapModel::changed, &timer_, qOverload<>(&QTimer::start));
    connect(list_, &QTreeWidget::currentItemChanged, this, [this] { refreshHistogram(counted()); });
}

void StatisticsPanel::showEvent(QShowEvent* /*event*/) {
    refresh();
}

Pool StatisticsPanel::counted() const {
    Pool pool = workspace_.document.pool();
    if (workspace_.selection.units().size() > 1) {
        RowMask selected(pool.mask().size());
        workspace_.corpus().units().forRowsOf(workspace_.selection.units(), [&](Row row) { selected[row] = 1; });
        pool.narrow(selected, tr("the selection").toStdString());
    }
    return pool;
}

void StatisticsPanel::refresh() {
    if (!isVisible()) {
        return;
    }
    const Pool pool = counted();
    const auto count = static_cast<int>(pool.size());
    list_->headerItem()->setText(0, workspace_.selection.units().size() > 1 ? tr("%Ln selected unit(s)", nullptr, count)
                                                                            : tr("%Ln unit(s)", nullptr, count));
    const auto work = [corpus = workspace_.corpus(), pool, channels = channels_](Progress& progress) {
        std::vector<Moments> moments;
        for (const MapChannel& channel : channels) {
            progress.throwIfCancelled();
            moments.push_back(
                momentsOf(corpus.units().column(channel.descriptor()), havingValue(pool, corpus, channel)));
        }
        return moments;
    };
    counting_ = workspace_.jobs.start({}, work, [this](const std::vector<Moments>& all) { list(all); });
    refreshHistogram(pool);
}

void StatisticsPanel::refreshHistogram(const Pool& pool) {
    const MapChannel channel = channels_.at(std::max(0, list_->indexOfTopLevelItem(list_->currentItem())));
    const auto work = [corpus = workspace_.corpus(), pool, channel](Progress&) {
        constexpr std::size_t kBins = 48;
        std::optional<PrincipalComponents> unused;
        return histogramOf(placesAlong(channel, corpus.units(), unused), havingValue(pool, corpus, channel), kBins);
    };
    binning_ =
        workspace_.jobs.start({}, work, [this, channel](const Histogram& histogram) { plot(channel, histogram); });
}

void StatisticsPanel::list(const std::vector<Moments>& all) {
    holdLayout(list_);
    for (int i = 0; i < std::ssize(channels_); ++i) {
        const MapChannel& channel = channels_[i];
        const Moments& moments = all[i];
        QTreeWidgetItem* item = list_->topLevelItem(i);
        item->setText(0, channel.label());
        item->setText(1, valueText(moments.mean, channel.quantity()));
        item->setText(2, locale().toString(moments.variance, 'f', moments.variance < 10 ? 3 : 0));
        item->setText(3, valueText(std::sqrt(moments.variance), channel.quantity()));
        for (const int column : {1, 2, 3}) {
            item->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
        }
    }
}

void StatisticsPanel::plot(const MapChannel& channel, const Histogram& histogram) {
    QVector<double> middles;
    for (std::size_t bin = 0; bin < histogram.counts.size(); ++bin) {
        middles << histogram.low + (static_cast<double>(bin) + 0.5) * histogram.step;
    }
    bars_->setData(middles, {histogram.counts.begin(), histogram.counts.end()}, true);
    bars_->setWidth(0.85 * histogram.step);
    bars_->setPen(Qt::NoPen);
    bars_->setBrush(theme().accent);
    applyPlotTheme(*plot_);
    showChannel(*plot_->xAxis, channel);
    plot_->rescaleAxes();
    plot_->yAxis->setRange(0, 1.1 * plot_->yAxis->range().upper);
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

} // namespace smalti
