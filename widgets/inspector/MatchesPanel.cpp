#include "inspector/MatchesPanel.h"

#include "inspector/MetricForm.h"
#include "style/Icons.h"
#include "style/Theme.h"

#include <QGuiApplication>
#include <QMenu>

namespace smalti {
namespace {

constexpr std::size_t kMatchesListed = 12;

UnitId unitOfItem(const QTreeWidgetItem* item) {
    return UnitId{item->data(0, Qt::UserRole).toLongLong()};
}

} // namespace

MatchesPanel::MatchesPanel(Workspace& workspace)
    : workspace_(workspace), list_(new HintedList<QTreeWidget>), metric_(new MetricForm) {
    list_->setColumnCount(2);
    styleList(list_, tr("Matches"));
    QToolButton* compare = makePopupButton(metric_->summary(), "sliders", metric_);
    compare->setToolTip(tr("What makes two units alike"));
    // Beside the list rather than over it, so that the effect of a weight can be watched.
    connect(
        compare->menu(), &QMenu::aboutToShow, this,
        [this, menu = compare->menu()] {
            const int left = mapToGlobal(QPoint(0, 0)).x();
            menu->move(left >= menu->width() ? left - menu->width() : left + width(), menu->y());
        },
        Qt::QueuedConnection);
    QVBoxLayout* column = makeColumn(this);
    column->addWidget(list_, 1);
    column->addLayout(makeRow({makeHint(tr("Alike in")), compare, nullptr}));

    searchTimer_.setSingleShot(true);
    connect(&searchTimer_, &QTimer::timeout, this, &MatchesPanel::search);
    const auto searchSoon = [this] { searchTimer_.start(0); };
    connect(&workspace.selection, &Selection::changed, this, searchSoon);
    connect(&workspace.document, &Document::changed, this, [this](Change change) {
        if (change.pool) {
            searcher_.reset();
        }
    });
    connect(metric_, &MetricForm::edited, this, [this, compare, searchSoon] {
        compare->setText(metric_->summary());
        searcher_.reset();
        searchSoon();
    });
    connect(&workspace.audition, &Audition::soundingUnitsChanged, this, &MatchesPanel::showSounding);
    connect(list_, &QTreeWidget::itemPressed, this, &MatchesPanel::play);
    connect(list_, &QTreeWidget::itemSelectionChanged, this, [this] {
        if (QGuiApplication::mouseButtons() == Qt::NoButton && !list_->selectedItems().isEmpty()) {
            play(list_->currentItem());
        }
    });
    connect(list_, &QTreeWidget::itemActivated, this,
            [this](const QTreeWidgetItem* item) { workspace_.selection.selectUnit(unitOfItem(item)); });
    search();
}

void MatchesPanel::search() {
    list_->clear();
    const Corpus& corpus = workspace_.corpus();
    const std::optional<UnitId> unit = workspace_.selection.currentUnit();
    std::vector<UnitId> found;
    if (!unit) {
        list_->setHint(tr("Click a unit to list the ones most like it."));
    } else if (metric_->value().weights == DescriptorValues()) {
        list_->setHint(tr("Every weight is 0, so there is nothing to compare."));
    } else {
        list_->setHint(tr("No other unit is in the pool."));
        if (!searcher_) {
            searcher_.emplace(corpus, workspace_.document.pool(), metric_->value());
        }
        for (const Match& match : searcher_->nearestTo(corpus.rowOf(*unit), kMatchesListed)) {
            auto* item =
                new QTreeWidgetItem(list_, {unitText(corpus, match.row), valueText(match.distance, Quantity::Plain)});
            item->setData(0, Qt::UserRole, qlonglong{toNumber(match.unit)});
            item->setIcon(0, svgIcon("play"));
            item->setToolTip(0, plainTip(item->text(0) + '\n' + tr("Click to hear it, double-click to go to it")));
            item->setToolTip(1, tr("Distance: lower is more alike"));
            item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
            found.push_back(match.unit);
        }
    }
    workspace_.map.setMarked(std::move(found));
    showSounding();
}

void MatchesPanel::showSounding() {
    for (int row = 0; row < list_->topLevelItemCount(); ++row) {
        QTreeWidgetItem* item = list_->topLevelItem(row);
        item->setData(0, Qt::ForegroundRole,
                      workspace_.audition.sounds(unitOfItem(item)) ? theme().sounding : QVariant());
    }
}

void MatchesPanel::play(const QTreeWidgetItem* item) {
    if (item != nullptr) {
        workspace_.audition.playUnit(unitOfItem(item));
    }
}

} // namespace smalti
