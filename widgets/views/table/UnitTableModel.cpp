#include "widgets/views/table/UnitTableModel.h"

#include "core/base/Sorting.h"
#include "core/corpus/model/Groups.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/session/CorpusWords.h"

namespace smalti {

UnitTableModel::UnitTableModel(const Workspace& workspace, QObject* parent)
    : QAbstractTableModel(parent), workspace_(workspace) {
    setView(View::All);
}

void UnitTableModel::setView(View view) {
    beginResetModel();
    view_ = view;
    listColumns();
    sortColumn_ = 0;
    endResetModel();
}

void UnitTableModel::listColumns() {
    const View view = view_;
    const UnitTable& units = corpus_.units();
    const auto inOneSound = [&units](Row one, Row other) { return units.nodes()[one] == units.nodes()[other]; };
    columns_ = {{.name = "id", .number = [&units](Row row) { return static_cast<double>(toNumber(units.ids()[row])); }},
                {.name = tr("sound"),
                 .words = [this, &units](Row row) { return nodeText(corpus_, units.nodes()[row]); },
                 .alike = inOneSound},
                {.name = tr("folder"),
                 .words = [this, &units](Row row) { return folderName(corpus_, units.nodes()[row]); },
                 .alike = inOneSound}};
    if (view == View::All || view == View::Index) {
        addIndexColumns();
    }
    for (const ImportedColumn& column : importedColumns(corpus_, view == View::All ? kMostShownOfATable : 0)) {
        columns_.push_back({.name = toQt(column.name()), .decimals = 3, .number = [this, column](Row row) {
                                return column.at(corpus_, row);
                            }});
    }
    for (const MapChannel& channel : MapChannel::numeric()) {
        const QString key = channel.key();
        if (channel.kind == MapChannel::Kind::Descriptor &&
            (view == View::All || (view == View::Power && key.startsWith("power")) ||
             (view == View::Mfcc && key.startsWith("mfcc")))) {
            const QString unit = toQt(symbolOf(channel.quantity()));
            columns_.push_back({.name = unit.isEmpty() ? key : QStringLiteral("%1 (%2)").arg(key, unit),
                                .decimals = unit.isEmpty() ? 2 : 1,
                                .number = [&units, descriptor = channel.descriptor()](Row row) {
                                    return units.column(descriptor)[row];
                                }});
        }
    }
}

void UnitTableModel::addIndexColumns() {
    const UnitTable& units = corpus_.units();
    const auto groups = [this, &units](Row row) {
        QStringList names;
        for (const std::string& name : groupNames(corpus_, units.tags()[row])) {
            names << toQt(name);
        }
        return names.join(", ");
    };
    const auto taggedAlike = [&units](Row one, Row other) { return units.tags()[one] == units.tags()[other]; };
    columns_.insert(
        columns_.end(),
        {{.name = "onset (s)", .decimals = 3, .number = [&units](Row row) { return units.segments()[row].onset; }},
         {.name = "duration (s)",
          .decimals = 3,
          .number = [&units](Row row) { return units.segments()[row].duration; }},
         {.name = tr("tags"),
          .words = [this, &units](Row row) { return tagsText(corpus_, units.tags()[row]); },
          .alike = taggedAlike},
         {.name = tr("groups"), .words = groups, .alike = taggedAlike},
         {.name = "node", .number = [&units](Row row) { return static_cast<double>(toNumber(units.nodes()[row])); }},
         {.name = "parent",
          .number =
              [this](Row row) { return static_cast<double>(toNumber(corpus_.nodeOf(row).parent.value_or(NodeId{}))); },
          .words =
              [this](Row row) {
                  const std::optional<NodeId> above = corpus_.nodeOf(row).parent;
                  return above ? QString::number(toNumber(*above)) : QString();
              }},
         {.name = "transposition",
          .number = [this](Row row) { return corpus_.nodeOf(row).transposition; },
          .words = [this](Row row) { return semitonesText(corpus_.nodeOf(row).transposition); }}});
}

void UnitTableModel::refresh() {
    beginResetModel();
    if (std::exchange(corpus_, workspace_.corpus()).imported() != workspace_.corpus().imported()) {
        listColumns();
        sortColumn_ = std::min(sortColumn_, static_cast<int>(columns_.size()) - 1);
    }
    rows_ = workspace_.document.pool().rows();
    sortRows();
    endResetModel();
}

QVariant UnitTableModel::data(const QModelIndex& index, int role) const {
    const Field& field = columns_.at(index.column());
    const Row row = rows_.at(index.row());
    if (role == Qt::DisplayRole && field.words) {
        return field.words(row);
    }
    if (role == Qt::DisplayRole) {
        QLocale plain;
        plain.setNumberOptions(QLocale::OmitGroupSeparator);
        return isMeasured(field.number(row)) ? plain.toString(field.number(row), 'f', field.decimals) : QString();
    }
    if (role == Qt::TextAlignmentRole) {
        return QVariant::fromValue((field.words ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    }
    return role == Qt::ForegroundRole && workspace_.audition.sounds(unitAt(index.row())) ? theme().sounding
                                                                                         : QVariant();
}

QVariant UnitTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return orientation == Qt::Horizontal && role == Qt::DisplayRole && section < std::ssize(columns_)
               ? columns_[section].name
               : QVariant();
}

void UnitTableModel::sort(int column, Qt::SortOrder order) {
    sortColumn_ = std::clamp(column, 0, static_cast<int>(columns_.size()) - 1);
    sortOrder_ = order;
    refresh();
}

void UnitTableModel::sortRows() {
    const Field& field = columns_[sortColumn_];
    std::vector<double> keys(rows_.size());
    if (field.number) {
        std::ranges::transform(rows_, keys.begin(), field.number);
        std::ranges::replace_if(keys, std::not_fn(isMeasured), std::numeric_limits<double>::lowest());
    } else { // each distinct text is ranked once
        std::map<QString, double> ranks;
        std::vector<const double*> rankOfRow(rows_.size());
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            const bool likeTheLast = i > 0 && field.alike(rows_[i - 1], rows_[i]);
            rankOfRow[i] = likeTheLast ? rankOfRow[i - 1] : &ranks[field.words(rows_[i]).toCaseFolded()];
        }
        double rank = 0;
        for (auto& [folded, own] : ranks) {
            own = rank++;
        }
        std::ranges::transform(rankOfRow, keys.begin(), [](const double* own) { return *own; });
    }
    if (sortOrder_ == Qt::DescendingOrder) {
        std::ranges::transform(keys, keys.begin(), std::negate());
    }
    if (!std::ranges::is_sorted(keys)) {
        sortByKeys(rows_, keys);
    }
}

} // namespace smalti
