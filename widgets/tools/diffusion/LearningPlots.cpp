#include "widgets/tools/diffusion/LearningPlots.h"

#include "core/audio/dsp/Level.h"
#include "core/corpus/model/Tag.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/kit/plots/Plot.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/views/common/MapAxes.h"

#include <numeric>

namespace smalti {
namespace {

void drawLatentSpace(Plot& plot, const Diffused& result, bool withWalks) {
    constexpr std::size_t kMostWalks = 150;
    const LatentWalks& walks = result.walks;
    const std::array<Samples, 2> view = viewOfCodes(result.learned->codes, walks.width);
    const auto addPoint = [&](QCPCurve* curve, std::span<const float> code) {
        curve->addData(std::inner_product(code.begin(), code.end(), view[0].begin(), 0.0),
                       std::inner_product(code.begin(), code.end(), view[1].begin(), 0.0));
    };
    const auto makeDots = [&](QCPScatterStyle::ScatterShape shape, const QColor& colour, double size) {
        auto* dots = new QCPCurve(plot.xAxis, plot.yAxis);
        dots->setLineStyle(QCPCurve::lsNone);
        dots->setScatterStyle({shape, colour, size});
        return dots;
    };
    const std::size_t events = walks.clusters.members.size();
    for (std::size_t cluster = 0; cluster < walks.clusters.variances.size(); ++cluster) {
        const QColor colour = QColor::fromRgb(plainTag(static_cast<TagId>(cluster + 1)).colour);
        QCPCurve* dots = makeDots(QCPScatterStyle::ssDisc, colour, 4);
        for (std::size_t event = 0; event < events; ++event) {
            if (walks.clusters.members[event] != cluster) {
                continue;
            }
            addPoint(dots, walks.at(event, 0));
            if (withWalks && event % (events / kMostWalks + 1) == 0) {
                auto* walk = new QCPCurve(plot.xAxis, plot.yAxis);
                walk->setPen(QPen(withAlpha(colour, 70), 0));
                for (std::size_t step = 0; step < walks.length; ++step) {
                    addPoint(walk, walks.at(event, step));
                }
            }
        }
    }
    QCPCurve* centres = makeDots(QCPScatterStyle::ssPlus, theme().text, 9);
    for (std::size_t at = 0; at < walks.clusters.centres.size(); at += walks.width) {
        addPoint(centres, std::span(walks.clusters.centres).subspan(at, walks.width));
    }
    plot.rescaleAxes();
    plot.xAxis->scaleRange(1.15);
    plot.yAxis->scaleRange(1.15);
}

} // namespace

LearningPlots::LearningPlots()
    : loss_(new Plot(tr("Loss"))), coherence_(new Plot(tr("Coherence"))), latent_(new Plot(tr("Latent space"))),
      summary_(makeHint({})) {
    loss_->xAxis->setLabel(tr("training step"));
    loss_->yAxis->setLabel(tr("loss"));
    loss_->setToolTip(tr("How far the network is from rebuilding the sound's events"));
    showChannel(*coherence_->xAxis, MapChannel::of(Descriptor::Centroid));
    coherence_->xAxis->setLabel(tr("frequency (Hz)"));
    coherence_->yAxis->setLabel(tr("coherence"));
    coherence_->setToolTip(tr("Where the sound is orderly, like a steady tone, the pca and ar models act most"));
    latent_->xAxis->setLabel(tr("latent space: events by cluster"));
    latent_->xAxis->setTickLabels(false);
    latent_->yAxis->setTickLabels(false);
    latent_->setToolTip(
        tr("Each dot is an event, and each cross a cluster. With the latent model, lines show their walks"));
    summary_->setAccessibleName(tr("Diffusion summary"));
    summary_->setFont(loss_->xAxis->labelFont());
    summary_->setMargin(5);
    summary_->setAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    summary_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(2, 0, 0, 0);
    grid->setSpacing(2);
    grid->addWidget(loss_, 0, 0);
    grid->addWidget(coherence_, 0, 1);
    grid->addWidget(latent_, 1, 0);
    grid->addWidget(summary_, 1, 1);
    for (const int index : {0, 1}) {
        grid->setRowStretch(index, 1);
        grid->setColumnStretch(index, 1);
    }
    setFixedWidth(540);
}

void LearningPlots::setResult(const std::shared_ptr<const Diffused>& result, const DiffusionSettings& settings) {
    const std::shared_ptr<const LearnedSound> learned = result->learned;
    const bool walking = settings.kind() == DiffusionModel::Latent;
    loss_->setDrawing([learned](Plot& plot) {
        plot.addLine(learned->losses, 1, theme().accent)->rescaleAxes();
        plot.yAxis->setRangeLower(0);
    });
    coherence_->setDrawing([learned](Plot& plot) {
        QVector<double> places;
        for (std::size_t band = 0; band < kMelBandCount; ++band) {
            places << std::log10(melCentre(band));
        }
        plot.addLine(places, {learned->coherence.begin(), learned->coherence.end()}, theme().accent)->rescaleKeyAxis();
        plot.xAxis->ticker()->setTickCount(3);
        plot.yAxis->setRange(-0.05, 1.05);
    });
    latent_->setDrawing([result, walking](Plot& plot) { drawLatentSpace(plot, *result, walking); });
    QStringList lines{
        tr("%Ln event(s)", nullptr, static_cast<int>(learned->events.size())) + ", " +
            tr("%Ln cluster(s)", nullptr, static_cast<int>(result->walks.clusters.variances.size())),
        tr("Network %1–%2–%3, %4 steps")
            .arg(kPatchSize)
            .arg(learned->hidden)
            .arg(learned->latent)
            .arg(learned->losses.size()),
        tr("Amount %1, stretch %2, smear %3")
            .arg(locale().toString(settings.amount), locale().toString(settings.stretch),
                 locale().toString(settings.smear)),
        tr("Window %1, hop %2").arg(result->frames.window).arg(result->frames.hop),
        (settings.preserveTransients != 0 ? tr("Attacks kept, level matched by %1") : tr("Level matched by %1"))
            .arg(valueText(powerToDb(result->gain * result->gain), Quantity::Decibels))};
    if (walking) {
        lines << tr("Walk of %1 steps from temperature %2")
                     .arg(settings.steps)
                     .arg(locale().toString(settings.temperature));
    }
    summary_->setText(lines.join('\n'));
}

} // namespace smalti
