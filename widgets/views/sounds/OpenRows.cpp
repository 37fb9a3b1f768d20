#include "widgets/views/sounds/OpenRows.h"

#include <QCborArray>
#include <QScopedValueRollback>

namespace smalti {

OpenRows::OpenRows(Workspace& workspace, const SoundTreeModel& model, QTreeView& tree)
    : QObject(&tree), document_(workspace.document), model_(model), tree_(tree) {
    for (const auto& [signal, open] : {std::pair(&QTreeView::expanded, true), {&QTreeView::collapsed, false}}) {
        connect(&tree, signal, this, [this, isOpen = open](const QModelIndex& index) {
            if (!busy_) {
                choices()[keyOf(index)] = isOpen;
                revealed_.removeAll(index);
            }
        });
    }
    keepView(workspace.view);
}

void OpenRows::keepView(ViewMemory& view) {
    const auto get = [this] {
        QCborArray rows;
        for (const auto& [key, open] : unfiltered_) {
            rows << QByteArray::fromStdString(key) << open;
        }
        return rows;
    };
    view.keep("open rows", this, get, [this](const QCborValue& saved) {
        unfiltered_.clear();
        for (qsizetype i = 0; i + 1 < saved.toArray().size(); i += 2) {
            unfiltered_[saved[i].toByteArray().toStdString()] = saved[i + 1].toBool();
        }
        restore();
    });
}

OpenRows::Choices& OpenRows::choices() {
    if (const QString filter = document_.filterText().trimmed(); filter != filter_) {
        filter_ = filter;
        filtered_.clear();
    }
    return filter_.isEmpty() ? unfiltered_ : filtered_;
}

void OpenRows::restore() {
    constexpr int kMostAtFirst = 2'500; // rows in sight: the added folders themselves nearly always open
    constexpr int kMostLater = 400;
    const QScopedValueRollback guard(busy_, true);
    const Choices& chosen = choices();
    revealed_.clear();
    int inSight = 0;
    int most = kMostAtFirst;
    for (QModelIndexList opened{QModelIndex()}; !opened.isEmpty(); most = kMostLater) {
        QModelIndexList level;
        int below = 0;
        for (const QModelIndex& parent : std::exchange(opened, {})) {
            for (int row = 0, count = model_.rowCount(parent); row < count; ++row, ++inSight) {
                if (const QModelIndex index = model_.index(row, 0, parent); model_.hasChildren(index)) {
                    level << index;
                    below += model_.rowCount(index);
                }
            }
        }
        for (const QModelIndex& index : level) {
            const auto choice = chosen.find(keyOf(index));
            const bool open = choice != chosen.end() ? choice->second : inSight + below <= most;
            if (open != tree_.isExpanded(index)) {
                tree_.setExpanded(index, open);
            }
            if (open) {
                opened << index;
            }
        }
    }
}

void OpenRows::reveal(const QModelIndex& index) {
    const QScopedValueRollback guard(busy_, true);
    QList<QPersistentModelIndex> way;
    for (QModelIndex above = index.parent(); above.isValid(); above = above.parent()) {
        if (revealed_.removeAll(above) > 0 || !tree_.isExpanded(above)) {
            way << above;
            tree_.expand(above);
        }
    }
    for (const QPersistentModelIndex& left : std::exchange(revealed_, way)) {
        tree_.collapse(left);
    }
}

void OpenRows::keepRevealed() {
    for (const QPersistentModelIndex& index : std::exchange(revealed_, {})) {
        if (index.isValid()) {
            choices()[keyOf(index)] = true;
        }
    }
}

QModelIndexList OpenRows::rowsInSight() const {
    QModelIndexList rows;
    const std::function<void(const QModelIndex&)> addRowsOf = [&](const QModelIndex& parent) {
        for (int row = 0, count = model_.rowCount(parent); row < count; ++row) {
            const QModelIndex index = model_.index(row, 0, parent);
            rows << index;
            if (model_.hasChildren(index) && tree_.isExpanded(index)) {
                addRowsOf(index);
            }
        }
    };
    addRowsOf({});
    return rows;
}

} // namespace smalti
