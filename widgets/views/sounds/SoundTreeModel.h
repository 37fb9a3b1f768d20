#pragma once

#include "widgets/session/Workspace.h"
#include "widgets/views/sounds/SoundRows.h"

#include <QAbstractItemModel>

namespace smalti {

/// The corpus's folders, files and variants as a tree: a name with an eye to hide it by, and a count. It leaves out
/// what the filter does.
class SoundTreeModel : public QAbstractItemModel {
    Q_OBJECT
public:
    explicit SoundTreeModel(Workspace& workspace, QObject* parent);

    [[nodiscard]] const SoundOutline& outline() const { return outline_; }
    /// The top of the tree for an invalid index.
    [[nodiscard]] SoundRow& rowAt(const QModelIndex& index) const;
    /// Nothing for a folder.
    [[nodiscard]] std::optional<NodeId> nodeAt(const QModelIndex& index) const;
    /// Invalid for one that is not listed.
    [[nodiscard]] QModelIndex indexOf(NodeId node) const;

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& index) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return 2; }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    [[nodiscard]] QStringList mimeTypes() const override;
    [[nodiscard]] bool canDropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                                       const QModelIndex& parent) const override;
    bool dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                      const QModelIndex& parent) override;

signals:
    /// The rows are the same, but any of them may look different.
    void looksChanged();

private:
    void follow(const Change& change);
    void followSound();
    [[nodiscard]] QVariant nodeData(std::size_t place, int role) const;
    [[nodiscard]] QVariant folderData(const SoundRow& row, int role) const;
    [[nodiscard]] QVariant countData(const SoundRow& row, int role) const;

    Workspace& workspace_;
    SoundOutline outline_;
    std::unique_ptr<SoundRow> top_ = std::make_unique<SoundRow>();
    std::vector<std::size_t> sounding_; ///< places
};

} // namespace smalti
