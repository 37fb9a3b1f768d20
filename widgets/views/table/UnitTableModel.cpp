#include "widgets/views/table/UnitTableModel.h"

#include "core/corpus/model/Groups.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/session/CorpusWords.h"

namespace smalti {

namespace {

using View = UnitTableModel::View;

std::vector<UnitField> indexFields() {
    const auto tags = [](const Corpus& corpus, Row row) { return tagsText(corpus, corpus.units().tags()[row]); };
    const auto groups = [](const Corpus& corpus, Row row) {
        QStringList names;
        for (const std::string& name : groupNames(corpus, corpus.units().tags()[row])) {
            names << toQt(name);
        }
        return names.join(", ");
    };
    const auto taggedAlike = [](const UnitTable& units, Row one, Row other) {
        return units.tags()[one] == units.tags()[other];
    };
    const auto onset = [](const Corpus& corpus, Row row) { return corpus.units().segments()[row].onset; };
    const auto duration = [](const Corpus& corpus, Row row) { return corpus.units().segments()[row].duration; };
    const auto node = [](const Corpus& corpus, Row row) {
        return static_cast<double>(toNumber(corpus.units().nodes()[row]));
    };
    const auto parent = [](const Corpus& corpus, Row row) {
        return static_cast<double>(toNumber(corpus.nodeOf(row).parent.value_or(NodeId{})));
    };
    const auto parentText = [](const Corpus& corpus, Row row) {
        const std::optional<NodeId> above = corpus.nodeOf(row).parent;
        return above ? QString::number(toNumber(*above)) : QString();
    };
    const auto ratio = [](const Corpus& corpus, Row row) { return corpus.nodeOf(row).transposition; };
    const auto semitones = [](const Corpus& corpus, Row row) {
        return semitonesText(corpus.nodeOf(row).transposition);
    };
    return {{.name = "onset (s)", .decimals = 3, .number = onset},
            {.name = "duration (s)", .decimals = 3, .number = duration},
            {.name = UnitTableModel::tr("tags"), .words = tags, .alike = taggedAlike},
            {.name = UnitTableModel::tr("groups"), .words = groups, .alike = taggedAlike},
            {.name = "node", .number = node},
            {.name = "parent", .number = parent, .words = parentText},
            {.name = "transposition", .number = ratio, .words = semitones}};
}

UnitField descriptorField(const MapChannel& channel) {
    const QString unit = toQt(symbolOf(channel.quantity()));
    return {.name = unit.isEmpty() ? channel.key() : QStringLiteral("%1 (%2)").arg(channel.key(), unit),
            .decimals = unit.isEmpty() ? 2 : 1,
            .number = [descriptor = channel.descriptor()](const Corpus& corpus, Row row) {
                return corpus.units().value(descriptor, row);
            }};
}

std::vector<UnitField> fieldsOf(View view, const Corpus& shown) {
    const auto id = [](const Corpus& corpus, Row row) {
        return static_cast<double>(toNumber(corpus.units().ids()[row]));
    };
    const auto sound = [](const Corpus& corpus, Row row) { return nodeText(corpus, corpus.units().nodes()[row]); };
    const auto folder = [](const Corpus& corpus, Row row) { return folderName(corpus, corpus.units().nodes()[row]); };
    const auto inOneSound = [](const UnitTable& units, Row one, Row other) {
        return units.nodes()[one] == units.nodes()[other];
    };
    std::vector<UnitField> fields{{.name = "id", .number = id},
                                  {.name = UnitTableModel::tr("sound"), .words = sound, .alike = inOneSound},
                                  {.name = UnitTableModel::tr("folder"), .words = folder, .alike = inOneSound}};
    if (view == View::All || view == View::Index) {
        std::ranges::move(indexFields(), std::back_inserter(fields));
    }
    for (const ImportedColumn& column : importedColumns(shown, view == View::All ? kMostShownOfATable : 0)) {
        const auto value = [column](const Corpus& corpus, Row row) { return column.at(corpus, row); };
        fields.push_back({.name = toQt(column.name()), .decimals = 3, .number = value});
    }
    for (const MapChannel& channel : MapChannel::numeric()) {
        const QString key = channel.key();
        if (channel.kind == MapChannel::Kind::Descriptor &&
            (view == View::All || (view == View::Power && key.startsWith("power")) ||
             (view == View::Mfcc && key.startsWith("mfcc")))) {
            fields.push_back(descriptorField(channel));
        }
    }
    return fields;
}

} // namespace

UnitTableModel::UnitTableModel(Workspace& workspace, QObject* parent)
    : QAbstractTableModel(parent), workspace_(workspace) {
    setView(View::All);
}

void UnitTableModel::setView(View view) {
    beginResetModel();
    view_ = view;
    columns_ = fieldsOf(view, corpus_);
    sortColumn_ = 0;
    endResetModel();
}

void UnitTableModel::refresh() {
    constexpr std::size_t kMostSortedAtOnce = 20'000;
    const Corpus& corpus = workspace_.corpus();
    const Pool& pool = workspace_.document.pool();
    const std::vector<UnitField> fields = fieldsOf(view_, corpus);
    sortColumn_ = std::min(sortColumn_, static_cast<int>(fields.size()) - 1);
    sorting_.abandon();
    if (pool.size() <= kMostSortedAtOnce) {
        takeRows(corpus, sortedRows(corpus, pool, fields[sortColumn_], sortOrder_));
        return;
    }
    const auto work = [corpus, pool, field = fields[sortColumn_], order = sortOrder_](Progress&) {
        return sortedRows(corpus, pool, field, order);
    };
    sorting_ =
        workspace_.jobs.start({}, work, [this, corpus](std::vector<Row> rows) { takeRows(corpus, std::move(rows)); });
}

void UnitTableModel::takeRows(Corpus corpus, std::vector<Row> rows) {
    beginResetModel();
    corpus_ = std::move(corpus);
    columns_ = fieldsOf(view_, corpus_);
    rows_ = std::move(rows);
    endResetModel();
}

QVariant UnitTableModel::data(const QModelIndex& index, int role) const {
    const UnitField& field = columns_.at(index.column());
    const Row row = rows_.at(index.row());
    if (role == Qt::DisplayRole && field.words) {
        return field.words(corpus_, row);
    }
    if (role == Qt::DisplayRole) {
        QLocale plain;
        plain.setNumberOptions(QLocale::OmitGroupSeparator);
        const double number = field.number(corpus_, row);
        return isMeasured(number) ? plain.toString(number, 'f', field.decimals) : QString();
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

} // namespace smalti
