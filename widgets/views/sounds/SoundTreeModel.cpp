#include "widgets/views/sounds/SoundTreeModel.h"

#include "core/corpus/edits/TreeEdits.h"
#include "core/corpus/model/NodeEdits.h"
#include "widgets/kit/style/Icons.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/session/DragData.h"

namespace smalti {

SoundTreeModel::SoundTreeModel(Workspace& workspace, QObject* parent)
    : QAbstractItemModel(parent), workspace_(workspace), entries_{{NodeId{}, {}}} {
    connect(&workspace.document, &Document::changed, this, &SoundTreeModel::follow);
    connect(&workspace.audition, &Audition::soundingUnitsChanged, this, &SoundTreeModel::followSound);
}

void SoundTreeModel::follow(const Change& change) {
    if (!change.nodes && !change.pool) {
        return;
    }
    bool reshaped = false;
    if (change.nodes) {
        std::vector<Placed> order = orderedNodes();
        reshaped = order != order_;
        order_ = std::move(order);
    }
    if (reshaped) {
        beginResetModel();
        arrange();
        countUnits();
        endResetModel();
        return;
    }
    countUnits();
    for (const auto& [id, entry] : entries_) {
        if (!entry.children.empty()) {
            emit dataChanged(indexOf(entry.children.front()), indexOf(entry.children.back()).siblingAtColumn(1));
        }
    }
}

void SoundTreeModel::arrange() {
    entries_ = {{NodeId{}, {}}};
    entries_.reserve(order_.size() + 1);
    for (const Placed& node : order_) {
        std::vector<NodeId>& siblings = entries_[node.parent].children;
        Entry& entry = entries_[node.id];
        entry.parent = node.parent;
        entry.row = static_cast<int>(siblings.size());
        siblings.push_back(node.id);
    }
}

void SoundTreeModel::countUnits() {
    for (auto& [id, entry] : entries_) {
        entry.units = entry.unitsInPool = 0;
    }
    const std::span<const NodeId> owners = workspace_.corpus().units().nodes();
    const RowMask& inPool = workspace_.document.pool().mask();
    Entry* owner = nullptr;
    for (Row row = 0; row < owners.size(); ++row) {
        owner = row > 0 && owners[row] == owners[row - 1] ? owner : &entries_[owners[row]];
        ++owner->units;
        owner->unitsInPool += inPool[row];
    }
}

std::vector<SoundTreeModel::Placed> SoundTreeModel::orderedNodes() const {
    std::unordered_map<std::string_view, NodeId> firstOfFile;
    std::vector<Placed> nodes;
    for (const Node& node : workspace_.corpus().nodes()) {
        nodes.push_back({firstOfFile.try_emplace(node.file.path.native(), node.id).first->second, node.id,
                         node.parent.value_or(NodeId{})});
    }
    std::ranges::sort(nodes, {}, [](const Placed& node) { return std::pair(node.firstOfFile, node.id); });
    return nodes;
}

void SoundTreeModel::followSound() {
    const UnitTable& units = workspace_.corpus().units();
    std::vector<NodeId> touched = std::exchange(sounding_, {});
    for (const UnitId unit : workspace_.audition.soundingUnits()) {
        if (const std::optional<Row> row = units.rowOf(unit)) {
            sounding_.push_back(units.nodes()[*row]);
            touched.push_back(sounding_.back());
        }
    }
    for (const NodeId node : touched) {
        if (const QModelIndex at = indexOf(node); at.isValid()) {
            emit dataChanged(at, at, {Qt::ForegroundRole});
        }
    }
}

QModelIndex SoundTreeModel::indexOf(NodeId node) const {
    const auto entry = entries_.find(node);
    if (entry == entries_.end() || node == NodeId{}) {
        return {};
    }
    return createIndex(entry->second.row, 0, static_cast<quintptr>(toNumber(node)));
}

QModelIndex SoundTreeModel::index(int row, int column, const QModelIndex& parent) const {
    if (!hasIndex(row, column, parent)) {
        return {};
    }
    return createIndex(row, column, static_cast<quintptr>(toNumber(entries_.at(nodeAt(parent)).children[row])));
}

QModelIndex SoundTreeModel::parent(const QModelIndex& index) const {
    const auto entry = entries_.find(nodeAt(index));
    return entry == entries_.end() ? QModelIndex() : indexOf(entry->second.parent);
}

int SoundTreeModel::rowCount(const QModelIndex& parent) const {
    const auto entry = entries_.find(nodeAt(parent));
    return parent.column() > 0 || entry == entries_.end() ? 0 : static_cast<int>(entry->second.children.size());
}

QVariant SoundTreeModel::data(const QModelIndex& index, int role) const {
    const Node* node = workspace_.corpus().findNode(nodeAt(index));
    if (node == nullptr) {
        return {};
    }
    if (index.column() == 0) {
        return nameData(*node, role);
    }
    switch (role) {
    case Qt::DisplayRole:
        return countText(*node);
    case Qt::TextAlignmentRole:
        return QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter);
    case Qt::ForegroundRole:
        return node->missing ? theme().warning : theme().quietText;
    case Qt::ToolTipRole:
        return node->missing ? tr("The file is gone or has changed. Its units and tags are kept") : tr("Units");
    default:
        return {};
    }
}

QVariant SoundTreeModel::nameData(const Node& node, int role) const {
    switch (role) {
    case Qt::EditRole:
    case Qt::DisplayRole:
        return toQt(node.name);
    case Qt::ToolTipRole:
        return plainTip(pathText(node.file.path));
    case Qt::CheckStateRole:
        return node.hidden ? Qt::Unchecked : Qt::Checked;
    case Qt::DecorationRole:
        return node.missing ? svgIcon("warning") : QVariant();
    case Qt::ForegroundRole:
        if (std::find(sounding_.begin(), sounding_.end(), node.id) != sounding_.end()) {
            return theme().sounding;
        }
        return entries_.at(node.id).unitsInPool == 0 ? theme().quietText : theme().text;
    default:
        return {};
    }
}

QString SoundTreeModel::countText(const Node& node) const {
    const Entry& entry = entries_.at(node.id);
    const QString all = QLocale().toString(qulonglong{entry.units});
    if (node.missing) {
        return stampOf(node.file.path) ? tr("changed") : tr("missing");
    }
    return entry.unitsInPool == entry.units || node.hidden
               ? all
               : QLocale().toString(qulonglong{entry.unitsInPool}) + '/' + all;
}

Qt::ItemFlags SoundTreeModel::flags(const QModelIndex& index) const {
    if (!index.isValid()) {
        return {};
    }
    const Qt::ItemFlags always =
        Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsDragEnabled | Qt::ItemIsDropEnabled;
    return index.column() == 0 ? always | Qt::ItemIsUserCheckable | Qt::ItemIsEditable : always;
}

bool SoundTreeModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role == Qt::EditRole && index.isValid()) {
        return workspace_.document.apply(
            tr("Rename Sound"), renameNode(workspace_.corpus(), nodeAt(index), value.toString().toStdString()));
    }
    if (role != Qt::CheckStateRole || !index.isValid()) {
        return false;
    }
    const bool hide = value.toInt() == Qt::Unchecked;
    return workspace_.document.apply(hide ? tr("Hide Sound") : tr("Show Sound"),
                                     setHidden(workspace_.corpus(), std::array{nodeAt(index)}, hide));
}

QStringList SoundTreeModel::mimeTypes() const {
    return {kNodesMimeType};
}

QMimeData* SoundTreeModel::mimeData(const QModelIndexList& indexes) const {
    std::vector<NodeId> nodes;
    for (const QModelIndex& index : indexes) {
        if (index.column() == 0) {
            nodes.push_back(nodeAt(index));
        }
    }
    return packNodes(nodes);
}

bool SoundTreeModel::canDropMimeData(const QMimeData* data, Qt::DropAction /*action*/, int /*row*/, int /*column*/,
                                     const QModelIndex& parent) const {
    const std::vector<NodeId> nodes = draggedNodes(data);
    return std::any_of(nodes.begin(), nodes.end(),
                       [&](NodeId node) { return canMove(workspace_.corpus(), node, nodeAt(parent)); });
}

bool SoundTreeModel::dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                                  const QModelIndex& parent) {
    if (!canDropMimeData(data, action, row, column, parent)) {
        return false;
    }
    workspace_.editor.run(tr("Move Effects"),
                          [nodes = draggedNodes(data), above = nodeAt(parent)](const EditContext& context) {
                              return moveNodes(context, nodes, above);
                          });
    return true;
}

} // namespace smalti
