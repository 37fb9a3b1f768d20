#pragma once

#include "widgets/session/Workspace.h"

#include <QAbstractItemModel>

#include <unordered_map>

namespace smalti {

/// The corpus's nodes as a tree: a name with a show/hide box, and a count of units.
class SoundTreeModel : public QAbstractItemModel {
    Q_OBJECT

public:
    explicit SoundTreeModel(Workspace& workspace, QObject* parent);

    [[nodiscard]] static NodeId nodeAt(const QModelIndex& index) {
        return NodeId{static_cast<std::int64_t>(index.internalId())};
    }
    [[nodiscard]] QModelIndex indexOf(NodeId node) const;

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& index) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return 2; }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    [[nodiscard]] QStringList mimeTypes() const override;
    [[nodiscard]] QMimeData* mimeData(const QModelIndexList& indexes) const override;

    [[nodiscard]] bool canDropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                                       const QModelIndex& parent) const override;
    bool dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                      const QModelIndex& parent) override;

private:
    /// The root is the entry for id 0.
    struct Entry {
        NodeId parent{};
        int row = 0;
        std::vector<NodeId> children;
        std::size_t units = 0;
        std::size_t unitsInPool = 0;
    };

    struct Placed {
        NodeId firstOfFile{};
        NodeId id{};
        NodeId parent{};

        bool operator==(const Placed&) const = default;
    };

    void follow(const Change& change);
    void arrange();
    void countUnits();
    void followSound();
    /// In the order that the files were added, each with its transpositions after it.
    [[nodiscard]] std::vector<Placed> orderedNodes() const;
    [[nodiscard]] QVariant nameData(const Node& node, int role) const;
    [[nodiscard]] QString countText(const Node& node) const;

    Workspace& workspace_;
    std::vector<Placed> order_;
    std::unordered_map<NodeId, Entry> entries_;
    std::vector<NodeId> sounding_;
};

} // namespace smalti
