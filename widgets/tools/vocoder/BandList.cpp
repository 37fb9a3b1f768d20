#include "widgets/tools/vocoder/BandList.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/session/CorpusWords.h"

#include <QHeaderView>

namespace smalti {

BandList::BandList(Workspace& workspace) : workspace_(workspace) {
    setColumnCount(2);
    styleList(this, tr("Each band's source"));
    setFixedWidth(270);
    setHeaderLabels({tr("sound at this moment"), tr("band")});
    setHeaderHidden(false);
    setToolTip(tr("What each band draws on, at the playhead or under the pointer"));
    const auto play = [this](const QTreeWidgetItem* item) {
        const UnitId unit{item->data(0, Qt::UserRole).toLongLong()};
        if (workspace_.document.inPool(unit)) {
            workspace_.selection.selectUnit(unit);
            workspace_.audition.playUnit(unit);
        }
    };
    connect(this, &QTreeWidget::itemPressed, this, play);
    connect(this, &QTreeWidget::itemActivated, this, play);
}

void BandList::showSources(const VocoderTrace& trace, double time) {
    const bool fresh = topLevelItemCount() != static_cast<int>(trace.bands());
    setRowCount(this, static_cast<int>(trace.bands()));
    for (std::size_t band = 0; band < trace.bands(); ++band) {
        const UnitId unit = trace.sourceAt(time, band).value_or(UnitId{});
        const std::optional<Row> row = workspace_.corpus().units().rowOf(unit);
        QTreeWidgetItem* item = topLevelItem(static_cast<int>(trace.bands() - 1 - band));
        item->setText(0, row ? unitText(workspace_.corpus(), *row) : tr("silent"));
        item->setData(0, Qt::DecorationRole, row ? workspace_.map.colourOf(unit) : QVariant());
        item->setData(0, Qt::UserRole, qlonglong{toNumber(unit)});
        item->setText(
            1, valueText(std::round(std::midpoint(trace.bandEdges[band], trace.bandEdges[band + 1])), Quantity::Hertz));
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    }
    if (fresh) {
        scrollToBottom(); // the low bands carry most of a sound
    }
}

} // namespace smalti
