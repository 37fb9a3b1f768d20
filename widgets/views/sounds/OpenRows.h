#pragma once

#include "widgets/views/sounds/SoundTreeModel.h"

#include <QObject>
#include <QTreeView>

#include <map>
#include <set>

namespace smalti {

/// Decides which rows of the Sounds list are open. A row stays as the user has left it. The others open level by level
/// for as long as the list stays short, so that what a filter finds is in sight and a large library is not.
class OpenRows : public QObject {
    Q_OBJECT
public:
    OpenRows(Workspace& workspace, const SoundTreeModel& model, QTreeView& tree);

    /// After the model has been reset.
    void restore();
    /// Opens the way to a row, until the next is revealed or keepRevealed() is called.
    void reveal(const QModelIndex& index);
    void keepRevealed();

    /// Of column 0, from the top down.
    [[nodiscard]] QModelIndexList rowsInSight() const;

private:
    using Choices = std::map<std::string, bool>;

    /// Those made under a filter last only as long as it does.
    Choices& choices();
    [[nodiscard]] std::string keyOf(const QModelIndex& index) const {
        return model_.rowAt(index).key(model_.outline());
    }
    void keepView(ViewMemory& view);

    const Document& document_;
    const SoundTreeModel& model_;
    QTreeView& tree_;
    Choices unfiltered_;
    Choices filtered_;
    QString filter_; ///< that filtered_ was made under
    QList<QPersistentModelIndex> revealed_;
    bool busy_ = false; ///< rows are being opened here, and not by the user
};

} // namespace smalti
