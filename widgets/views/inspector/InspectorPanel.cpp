#include "widgets/views/inspector/InspectorPanel.h"

#include "core/corpus/model/Groups.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/session/CorpusWords.h"
#include "widgets/views/common/NodeForm.h"

#include <QHeaderView>
#include <QScrollArea>

namespace smalti {

InspectorPanel::InspectorPanel(Workspace& workspace)
    : workspace_(workspace), facts_(new HintedList<QTreeWidget>), form_(new NodeForm(workspace)) {
    facts_->setColumnCount(2);
    styleList(facts_, tr("Inspector"));
    facts_->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    facts_->header()->setSectionResizeMode(1, QHeaderView::Stretch);
    facts_->setSelectionMode(QAbstractItemView::NoSelection);
    facts_->setHint(tr("Click a unit or a sound to see what it is made of."));
    auto* page = new QWidget;
    page->setObjectName("inspectorPage");
    QVBoxLayout* column = makeColumn(page);
    column->addWidget(form_);
    column->addWidget(facts_, 1);
    facts_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* scroller = new QScrollArea;
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidgetResizable(true);
    scroller->setWidget(page);
    makeColumn(this)->addWidget(scroller);
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (change.groups) {
            rebuild();
        }
    });
    connect(&workspace.selection, &Selection::changed, this, &InspectorPanel::rebuild);
    // After the selection has followed the document; a change of theme arrives this way too.
    connect(&workspace.map, &MapModel::changed, this, &InspectorPanel::rebuild, Qt::QueuedConnection);
}

void InspectorPanel::rebuild() {
    const Selection& selection = workspace_.selection;
    used_ = 0;
    const bool oneNode = selection.wholeNodes() && selection.nodes().size() == 1;
    form_->setNode(oneNode ? std::optional(selection.nodes().front()) : std::nullopt);
    if (const std::optional<UnitId> unit = selection.currentUnit()) {
        describeUnit(workspace_.corpus().rowOf(*unit));
    } else if (oneNode) {
        describeNode(workspace_.corpus().node(selection.nodes().front()));
    } else if (!selection.units().empty()) {
        describeMany();
    }
    setRowCount(facts_, used_);
}

void InspectorPanel::describeUnit(Row row) {
    const Corpus& corpus = workspace_.corpus();
    const Unit unit = corpus.units().unit(row);
    addFact(tr("sound"), nodeText(corpus, unit.node));
    addFact("tag", tagText(corpus.tag(unit.tag)));
    for (const std::string& group : groupsOf(corpus, unit.id)) {
        addFact("group", toQt(group));
    }
    addFact("onset", valueText(unit.segment.onset, Quantity::Seconds));
    addFact("duration", valueText(unit.segment.duration, Quantity::Seconds));
    for (const MapChannel& channel : MapChannel::numeric()) {
        if (channel.kind == MapChannel::Kind::Descriptor) {
            addFact(channel.label(), descriptorText(channel.descriptor(), unit.descriptors[channel.descriptor()]),
                    channel.help());
        }
    }
    addFact("id", QString::number(toNumber(unit.id)));
    addFact("node", QString::number(toNumber(unit.node)));
}

void InspectorPanel::describeNode(const Node& node) {
    addFact(tr("sound"), nodeText(workspace_.corpus(), node.id));
    addFact("file", pathText(node.file.path));
    if (node.missing) {
        addFact(tr("state"), tr("missing or changed"));
    }
    addFact(tr("length"), valueText(node.seconds, Quantity::Seconds));
    addFact(tr("format"),
            valueText(node.file.rate, Quantity::Hertz) + ", " + tr("%n channel(s)", nullptr, node.file.channels));
    addFact(tr("cut"), coreText(infoOf(node.segmentation.method).label));
    addFact(tr("units"), locale().toString(qulonglong{workspace_.corpus().units().rowsOf(node.id).size()}));
    addFact("node", QString::number(toNumber(node.id)));
}

void InspectorPanel::describeMany() {
    const Corpus& corpus = workspace_.corpus();
    const std::vector<UnitId>& units = workspace_.selection.units();
    constexpr std::array kAveraged{Descriptor::Centroid, Descriptor::Power, Descriptor::Periodicity,
                                   Descriptor::Flatness};
    std::array<double, kAveraged.size()> sums{};
    double seconds = 0;
    for (const UnitId unit : units) {
        const Row row = corpus.rowOf(unit);
        seconds += corpus.units().segments()[row].duration;
        for (std::size_t i = 0; i < sums.size(); ++i) {
            sums[i] += corpus.units().column(kAveraged[i])[row];
        }
    }
    addFact(tr("units"), locale().toString(qulonglong{units.size()}));
    addFact(tr("sounds"), locale().toString(qulonglong{workspace_.selection.nodes().size()}));
    addFact(tr("length"), valueText(seconds, Quantity::Seconds));
    for (std::size_t i = 0; i < sums.size(); ++i) {
        addFact(tr("mean %1").arg(toQt(infoOf(kAveraged[i]).name)),
                descriptorText(kAveraged[i], sums[i] / static_cast<double>(units.size())));
    }
}

/// Rows are reused, so that the list keeps its place while the target is dragged from unit to unit.
void InspectorPanel::addFact(const QString& name, const QString& value, const QString& help) {
    QTreeWidgetItem* item =
        used_ < facts_->topLevelItemCount() ? facts_->topLevelItem(used_) : new QTreeWidgetItem(facts_);
    ++used_;
    item->setText(0, name);
    item->setForeground(0, theme().quietText);
    item->setToolTip(0, help.isEmpty() ? help : plainTip(help));
    item->setText(1, value);
    item->setToolTip(1, plainTip(value));
}

} // namespace smalti
