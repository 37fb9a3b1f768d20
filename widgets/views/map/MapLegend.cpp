#include "widgets/views/map/MapLegend.h"

#include "widgets/kit/style/Theme.h"
#include "widgets/session/CorpusWords.h"

#include <QPainter>
#include <set>

namespace smalti {
namespace {

/// Lays out a legend's parts from left to right.
class LegendPen {
public:
    explicit LegendPen(QWidget* widget) : painter_(widget), middle_(widget->height() / 2.0) {
        painter_.fillRect(widget->rect(), theme().canvas);
        painter_.setRenderHint(QPainter::Antialiasing);
    }

    void text(const QString& words, const QColor& colour = theme().quietText) {
        const QString shown = painter_.fontMetrics().elidedText(words, Qt::ElideRight, 130);
        const double width = painter_.fontMetrics().horizontalAdvance(shown);
        painter_.setPen(colour);
        painter_.drawText(QRectF(x_, 0, width + 2, 2 * middle_), Qt::AlignVCenter, shown);
        x_ += width + 7;
    }

    void dot(const QColor& colour, double radius) {
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(colour);
        painter_.drawEllipse(QPointF(x_ + radius, middle_), radius, radius);
        x_ += 2 * radius + 4;
    }

    void hollowDot() {
        painter_.setPen(QPen(theme().quietText, 1.5));
        painter_.setBrush(Qt::NoBrush);
        painter_.drawEllipse(QPointF(x_ + 4, middle_), 3.5, 3.5);
        x_ += 12;
    }

    void ramp() {
        constexpr double kWidth = 80;
        QLinearGradient gradient(x_, 0, x_ + kWidth, 0);
        for (int stop = 0; stop <= 10; ++stop) {
            gradient.setColorAt(stop / 10.0, rampColour(stop / 10.0));
        }
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(gradient);
        painter_.drawRoundedRect(QRectF(x_, middle_ - 3.5, kWidth, 7), 3, 3);
        x_ += kWidth + 7;
    }

    void gap() { x_ += 18; }

    /// A colour with its name; or else, where there is no more room, an ellipsis and false.
    bool entry(const QColor& colour, const QString& name) {
        const bool fits = x_ < painter_.device()->width() - 110;
        if (fits) {
            dot(colour, 4);
        }
        text(fits ? name : "…");
        return fits;
    }

private:
    QPainter painter_;
    double middle_;
    double x_ = 12;
};

/// Indices in the FolderTree, as far as a strip could have room for them.
std::set<std::size_t> foldersInPool(const Corpus& corpus, const Pool& pool) {
    constexpr std::size_t kMostListed = 40;
    const FolderTree& folders = corpus.folders();
    const std::span<const NodeId> nodes = corpus.units().nodes();
    std::set<std::size_t> found;
    NodeId last{};
    for (Row row = 0; row < nodes.size() && found.size() < kMostListed; ++row) {
        if (pool.contains(row) && std::exchange(last, nodes[row]) != nodes[row]) {
            found.insert(folders.indexOfFolder(corpus.nodes().placeOf(last)));
        }
    }
    return found;
}

} // namespace

MapLegend::MapLegend(const Workspace& workspace) : workspace_(workspace) {
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.9);
    setFont(small);
    setFixedHeight(fontMetrics().height() + 8);
    setAccessibleName(tr("Legend"));
    connect(&workspace.map, &MapModel::changed, this, qOverload<>(&QWidget::update));
}

void MapLegend::paintEvent(QPaintEvent* /*event*/) {
    LegendPen pen(this);
    if (workspace_.document.pool().empty() || !workspace_.map.layout().placed) {
        return;
    }
    const MapChannels& channels = workspace_.map.channels();
    const MapLayout& layout = workspace_.map.layout();
    constexpr int kLeastForBoth = 520; // colour says more than size
    if (!layout.hollows.empty()) {
        pen.hollowDot();
        pen.text(tr("suggested"));
        pen.gap();
    }
    if (channels.size.isNumeric() && width() >= kLeastForBoth + (layout.hollows.empty() ? 0 : 100)) {
        pen.text(channels.size.label(), theme().text);
        pen.text(channels.size.placeText(layout.sizeRange.low));
        for (const double radius : {2.0, 3.5, 5.0}) {
            pen.dot(theme().untagged, radius);
        }
        pen.text(channels.size.placeText(layout.sizeRange.high));
        pen.gap();
    }
    if (channels.colour.isNumeric()) {
        pen.text(channels.colour.label(), theme().text);
        pen.text(channels.colour.placeText(layout.colourRange.low));
        pen.ramp();
        pen.text(channels.colour.placeText(layout.colourRange.high));
    } else if (channels.colour.kind == MapChannel::Kind::Sound) {
        pen.text(tr("a colour for each sound"));
    } else if (channels.colour.kind == MapChannel::Kind::Folder) {
        const std::vector<Folder>& folders = workspace_.corpus().folders().all();
        for (const std::size_t index : foldersInPool(workspace_.corpus(), workspace_.document.pool())) {
            if (!pen.entry(folderColour(index), toQt(folders[index].name).section('/', -1))) {
                break;
            }
        }
    } else if (channels.colour.kind == MapChannel::Kind::Tag) {
        pen.dot(theme().untagged, 4);
        pen.text(tagText({}));
        for (const auto& [id, tag] : workspace_.corpus().tags()) {
            if (!pen.entry(tagColour(workspace_.corpus(), id), tagText(tag))) {
                break;
            }
        }
    }
}

} // namespace smalti
