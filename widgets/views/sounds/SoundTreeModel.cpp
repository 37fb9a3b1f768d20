#include "widgets/views/sounds/SoundTreeModel.h"

#include "core/corpus/edits/FileEdits.h"
#include "core/corpus/edits/TreeEdits.h"
#include "core/corpus/model/NodeEdits.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/kit/style/Icons.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/session/CorpusWords.h"
#include "widgets/session/DragData.h"

#include <QFont>

namespace smalti {

SoundTreeModel::SoundTreeModel(Workspace& workspace, QObject* parent)
    : QAbstractItemModel(parent), workspace_(workspace) {
    connect(&workspace.document, &Document::changed, this, &SoundTreeModel::follow);
    connect(&workspace.audition, &Audition::soundingUnitsChanged, this, &SoundTreeModel::followSound);
    connect(&workspace.map, &MapModel::changed, this, &SoundTreeModel::looksChanged);
}

void SoundTreeModel::follow(const Change& change) {
    const Document& document = workspace_.document;
    const bool isFiltering = !document.filterText().trimmed().isEmpty();
    if ((change.nodes || change.filtered) &&
        outline_.update(document.corpus(), isFiltering ? &document.filtered() : nullptr)) {
        beginResetModel();
        top_ = std::make_unique<SoundRow>();
        endResetModel();
    }
    followSound();
}

void SoundTreeModel::followSound() {
    const Corpus& corpus = outline_.corpus();
    sounding_.clear();
    for (const UnitId unit : workspace_.audition.soundingUnits()) {
        if (const std::optional<Row> row = corpus.units().rowOf(unit)) {
            sounding_.push_back(corpus.nodes().placeOf(corpus.units().nodes()[*row]));
        }
    }
    emit looksChanged();
}

SoundRow& SoundTreeModel::rowAt(const QModelIndex& index) const {
    return index.isValid() ? *static_cast<SoundRow*>(index.internalPointer()) : *top_;
}

std::optional<NodeId> SoundTreeModel::nodeAt(const QModelIndex& index) const {
    const SoundRow& row = rowAt(index);
    return row.kind == SoundRow::Kind::Node ? std::optional(outline_.corpus().nodes().ids()[row.index]) : std::nullopt;
}

QModelIndex SoundTreeModel::indexOf(NodeId node) const {
    const std::size_t place = outline_.corpus().nodes().placeOf(node);
    SoundRow* row = place < outline_.corpus().nodes().size() && outline_.node(place).listed ? top_.get() : nullptr;
    while (row != nullptr && (row->kind != SoundRow::Kind::Node || row->index != place)) {
        row = row->childTowards(outline_, place);
    }
    return row != nullptr ? createIndex(row->number, 0, row) : QModelIndex();
}

QModelIndex SoundTreeModel::index(int row, int column, const QModelIndex& parent) const {
    return hasIndex(row, column, parent) ? createIndex(row, column, &rowAt(parent).child(outline_, row))
                                         : QModelIndex();
}

QModelIndex SoundTreeModel::parent(const QModelIndex& index) const {
    const SoundRow* above = rowAt(index).parent;
    return above == nullptr || above == top_.get() ? QModelIndex() : createIndex(above->number, 0, above);
}

int SoundTreeModel::rowCount(const QModelIndex& parent) const {
    return parent.column() > 0 ? 0 : rowAt(parent).childCount(outline_);
}

QVariant SoundTreeModel::data(const QModelIndex& index, int role) const {
    const SoundRow& row = rowAt(index);
    if (index.column() != 0) {
        return index.isValid() ? countData(row, role) : QVariant();
    }
    return row.kind == SoundRow::Kind::Node ? nodeData(row.index, role) : folderData(row, role);
}

QVariant SoundTreeModel::nodeData(std::size_t place, int role) const {
    const Corpus& corpus = outline_.corpus();
    const Node& node = corpus.nodes()[place];
    const auto original = [&] {
        return corpus.copies().contains(node.id) && outline_.node(place).above == SoundOutline::kNone;
    };
    switch (role) {
    case Qt::EditRole:
        return nodeName(node);
    case Qt::DisplayRole: // under its file, a transposition needs no more than its interval
        return !node.parent && outline_.node(place).above != SoundOutline::kNone && node.name == automaticName(node)
                   ? semitonesText(node.transposition)
                   : nodeName(node);
    case Qt::ToolTipRole:
        return plainTip(
            (pathText(node.file.path) + '\n' + traitsText(node)).trimmed() +
            (original() ? '\n' + tr("A copy of %1").arg(fileText(corpus, corpus.copies().at(node.id))) : ""));
    case Qt::CheckStateRole:
        return node.hidden ? Qt::Unchecked : Qt::Checked;
    case Qt::DecorationRole:
        return node.missing || original() ? svgIcon(node.missing ? "warning" : "duplicate") : QVariant();
    case Qt::ForegroundRole:
        if (std::ranges::count(sounding_, place) > 0) {
            return theme().sounding;
        }
        return node.hidden || outline_.node(place).unitsPassing == 0 ? theme().quietText : theme().text;
    default:
        return {};
    }
}

QVariant SoundTreeModel::folderData(const SoundRow& row, int role) const {
    const Folder& folder = outline_.folders()[row.index];
    const bool isFolder = row.kind == SoundRow::Kind::Folder;
    const auto nameOf = [this](std::size_t place) { return nodeName(outline_.corpus().nodes()[place]); };
    const auto isInIt = [&](std::size_t place) {
        return row.index <= outline_.folderOf(place) && outline_.folderOf(place) < folder.end;
    };
    switch (role) {
    case Qt::DisplayRole:
        if (row.kind == SoundRow::Kind::Page) {
            return tr("From %1").arg(nameOf(row.files.front()));
        }
        return isFolder ? toQt(folder.name) : tr("All sounds");
    case Qt::ToolTipRole:
        return isFolder ? plainTip(folder.place.empty() ? toQt(folder.path) : pathText(folder.place)) : QVariant();
    case Qt::CheckStateRole:
        return isFolder ? QVariant(outline_.folder(row.index).anyShown ? Qt::Checked : Qt::Unchecked) : QVariant();
    case Qt::DecorationRole:
        if (isFolder && !folder.nodes.empty() && workspace_.map.channels().colour.kind == MapChannel::Kind::Folder) {
            return dotIcon(folderColour(row.index));
        }
        return isFolder ? svgIcon("folder") : QVariant();
    case Qt::FontRole: {
        const std::vector<std::string>& chosen = workspace_.document.folders();
        QFont font;
        font.setBold(isFolder ? std::ranges::count(chosen, folder.path) > 0 : row.index == 0 && chosen.empty());
        return font;
    }
    case Qt::ForegroundRole:
        return isFolder && std::ranges::any_of(sounding_, isInIt) ? theme().sounding : theme().text;
    default:
        return {};
    }
}

QVariant SoundTreeModel::countData(const SoundRow& row, int role) const {
    const Node* node = row.kind == SoundRow::Kind::Node ? &outline_.corpus().nodes()[row.index] : nullptr;
    const bool missing = node != nullptr && node->missing;
    const auto share = [](std::size_t some, std::size_t all) {
        constexpr std::size_t kMostWithAShare = 99; // a longer one would take every name's room
        const QString passing = QLocale().toString(qulonglong{some});
        return some == all || all > kMostWithAShare ? passing : passing + '/' + QLocale().toString(qulonglong{all});
    };
    switch (role) {
    case Qt::DisplayRole:
        if (missing) {
            return hasChanged(outline_.corpus(), *node) ? tr("changed") : tr("missing");
        }
        if (node != nullptr) {
            return share(outline_.node(row.index).unitsPassing, outline_.node(row.index).units);
        }
        return QLocale().toString(
            qulonglong{row.kind == SoundRow::Kind::Page ? row.files.size() : outline_.folder(row.index).filesListed});
    case Qt::TextAlignmentRole:
        return QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter);
    case Qt::ForegroundRole:
        return missing ? theme().warning : theme().quietText;
    case Qt::ToolTipRole:
        if (missing) {
            return lacksFile(outline_.corpus(), *node)
                       ? tr("The file is gone or has changed. Its units and tags are kept")
                       : tr("A plug-in is gone or has changed. The units and tags are kept");
        }
        return node != nullptr ? tr("Units; without the filter, %L1").arg(qulonglong{outline_.node(row.index).units})
                               : tr("Files; without the filter, %L1").arg(qulonglong{outline_.folder(row.index).files});
    default:
        return {};
    }
}

Qt::ItemFlags SoundTreeModel::flags(const QModelIndex& index) const {
    if (!index.isValid()) {
        return {};
    }
    const Qt::ItemFlags always = Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsDragEnabled;
    if (!nodeAt(index)) {
        return always;
    }
    return always | Qt::ItemIsDropEnabled | (index.column() == 0 ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool SoundTreeModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const std::optional<NodeId> node = nodeAt(index);
    if (role == Qt::EditRole && node) {
        return value == index.data(Qt::EditRole) ||
               workspace_.document.apply(tr("Rename Sound"),
                                         renameNode(workspace_.corpus(), *node, value.toString().toStdString()));
    }
    if (role != Qt::CheckStateRole || !index.data(Qt::CheckStateRole).isValid()) {
        return false;
    }
    std::vector<NodeId> nodes;
    node ? outline_.addFamily(rowAt(index).index, nodes) : rowAt(index).addNodes(outline_, nodes);
    const bool hide = value.toInt() == Qt::Unchecked;
    return workspace_.document.apply(hide ? tr("Hide Sound") : tr("Show Sound"),
                                     setHidden(workspace_.corpus(), nodes, hide));
}

QStringList SoundTreeModel::mimeTypes() const {
    return {kNodesMimeType};
}

bool SoundTreeModel::canDropMimeData(const QMimeData* data, Qt::DropAction /*action*/, int /*row*/, int /*column*/,
                                     const QModelIndex& parent) const {
    return std::ranges::any_of(draggedNodes(data), [&, above = nodeAt(parent).value_or(NodeId{})](NodeId node) {
        return canMove(workspace_.corpus(), node, above);
    });
}

bool SoundTreeModel::dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                                  const QModelIndex& parent) {
    if (!canDropMimeData(data, action, row, column, parent)) {
        return false;
    }
    workspace_.editor.run(tr("Move Effects"),
                          [nodes = draggedNodes(data), above = nodeAt(parent).value_or(NodeId{})](
                              const EditContext& context) { return moveNodes(context, nodes, above); });
    return true;
}

} // namespace smalti
