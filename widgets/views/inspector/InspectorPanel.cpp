#include "widgets/views/inspector/InspectorPanel.h"

#include "core/audio/dsp/Pitch.h"
#include "core/audio/effects/plugins/Plugin.h"
#include "core/corpus/model/Groups.h"
#include "widgets/kit/controls/ElidedLabel.h"
#include "widgets/kit/style/Icons.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/session/CorpusWords.h"
#include "widgets/views/common/NodeForm.h"
#include "widgets/views/common/Tagging.h"

#include <QHeaderView>

namespace smalti {

InspectorPanel::InspectorPanel(Workspace& workspace)
    : workspace_(workspace), facts_(new HintedList<QTreeWidget>), form_(new NodeForm(workspace)),
      name_(new ElidedLabel) {
    facts_->setColumnCount(2);
    styleList(facts_, tr("Inspector"));
    facts_->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    facts_->header()->setSectionResizeMode(1, QHeaderView::Stretch);
    facts_->setTextElideMode(Qt::ElideRight); // each value begins with what matters most
    facts_->setSelectionMode(QAbstractItemView::NoSelection);
    facts_->setHint(tr("Click a unit or a sound to see what it is made of."));
    auto* page = new QWidget;
    page->setObjectName("inspectorPage");
    QVBoxLayout* column = makeColumn(page);
    column->addWidget(facts_, 1);
    column->addWidget(form_);
    facts_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    QVBoxLayout* whole = makeColumn(this);
    whole->addLayout(makeHeader());
    whole->addWidget(makeScroller(page), 1);
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (change.tags || change.nodes) {
            rebuild();
        }
    });
    connect(&workspace.suggestions, &SuggestionSession::changed, this, &InspectorPanel::rebuild, Qt::QueuedConnection);
    connect(&workspace.selection, &Selection::changed, this, &InspectorPanel::rebuild);
    // After the selection has followed the document; a change of theme arrives this way too.
    connect(&workspace.map, &MapModel::changed, this, &InspectorPanel::rebuild, Qt::QueuedConnection);
}

QLayout* InspectorPanel::makeHeader() {
    Outlet& outlet = workspace_.outlet;
    name_->setAccessibleName(tr("Selected"));
    name_->setProperty("heading", true);
    star_ = makeAction(this, tr("Star"), "star", [this] { toggleTag(workspace_, TagId::Star); });
    star_->setToolTip(tr("Give it a star, or take the star away (*)"));
    QToolButton* handle = makeDragHandle(
        tr("Drag the selection into your DAW or a folder. A click copies it"),
        [&outlet](QWidget* source) { outlet.drag(source, outlet.selected()); },
        [&outlet] { outlet.copy(outlet.selected()); });
    handle->setEnabled(false);
    connect(&workspace_.selection, &Selection::changed, handle,
            [this, handle] { handle->setEnabled(!workspace_.selection.nodes().empty()); });
    QToolButton* details = makeDetailsButton("inspector", [this](bool on) {
        details_ = on;
        rebuild();
    });
    details->setToolButtonStyle(Qt::ToolButtonIconOnly);
    details->defaultAction()->setText(tr("All Descriptors"));
    QHBoxLayout* row = makeRow({name_, makeButton(star_), handle, details});
    row->setContentsMargins(6, 0, 2, 0);
    row->setSpacing(0);
    return row;
}

void InspectorPanel::rebuild() {
    const Selection& selection = workspace_.selection;
    used_ = 0;
    summing_.abandon();
    holdLayout(facts_);
    name_->setFullText({});
    const bool oneNode = selection.wholeNodes() && selection.nodes().size() == 1;
    form_->setNode(oneNode ? std::optional(selection.nodes().front()) : std::nullopt);
    star_->setEnabled(!selection.units().empty());
    if (const std::optional<UnitId> unit = selection.currentUnit()) {
        describeUnit(workspace_.corpus().rowOf(*unit));
    } else if (oneNode) {
        describeNode(workspace_.corpus().node(selection.nodes().front()));
    } else if (!selection.units().empty()) {
        describeMany();
    }
    if (!summing_.running()) { // or else the rows that it will fill stay as they are, rather than blink
        setRowCount(facts_, used_);
    }
}

void InspectorPanel::describeUnit(Row row) {
    const Corpus& corpus = workspace_.corpus();
    const Unit unit = corpus.units().unit(row);
    name_->setFullText(nodeText(corpus, unit.node));
    addFact(tr("folder"), toQt(corpus.folderOf(unit.node).path));
    const QString length = valueText(unit.segment.duration, Quantity::Seconds);
    addFact(tr("duration"), unit.segment.onset > 0
                                ? tr("%1, from %2").arg(length, valueText(unit.segment.onset, Quantity::Seconds))
                                : length);
    describeHeard(row);
    describeTags(summaryOf(corpus.units(), std::array{row}));
    if (const Suggestion* suggestion = workspace_.suggestions.find(unit.id)) {
        addFact(tr("suggested"), workspace_.suggestions.textOf(*suggestion), tr("Y accepts it, and N rejects it"));
    }
    describeFile(corpus.node(unit.node));
    if (!details_) {
        return;
    }
    for (const ImportedColumn& column : importedColumns(corpus, kMostShownOfATable)) {
        if (const float value = column.at(corpus, row); isMeasured(value)) {
            addFact(toQt(column.name()), QLocale().toString(value, 'g', 4));
        }
    }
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
    const Corpus& corpus = workspace_.corpus();
    const std::vector<Row> rows = corpus.units().rowsOf(node.id);
    name_->setFullText(nodeText(corpus, node.id));
    if (node.missing) {
        addFact(tr("state"), tr("missing or changed"));
    }
    if (node.effect && namesPlugin(node.effect->name)) {
        addFact(tr("plug-in"), toQt(node.effect->name));
    }
    addFact(tr("folder"), toQt(corpus.folderOf(node.id).path));
    addFact(tr("duration"), tr("%1, in %Ln unit(s)", nullptr, static_cast<int>(rows.size()))
                                .arg(valueText(node.seconds, Quantity::Seconds)));
    if (!rows.empty() &&
        (!node.traits || node.traits->form == Form::OneShot || rows.size() == 1)) { // its loudest unit speaks for it
        describeHeard(
            std::ranges::max(rows, {}, [&](Row row) { return corpus.units().value(Descriptor::Power, row); }));
    }
    describeTags(summaryOf(corpus.units(), rows));
    describeFile(node);
    addFact(tr("format"),
            valueText(node.file.rate, Quantity::Hertz) + ", " + tr("%Ln channel(s)", nullptr, node.file.channels));
    if (const ChannelChoice choice = node.file.reading.channels; choice != ChannelChoice::AsTheFileSays) {
        addFact(tr("channels"), coreText(kChannelChoices.at(static_cast<std::size_t>(choice)).label));
    }
    if (details_) {
        addFact("file", pathText(node.file.path));

        addFact("node", QString::number(toNumber(node.id)));
    }
}

void InspectorPanel::describeHeard(Row row) {
    const UnitTable& units = workspace_.corpus().units();
    const double hertz = units.value(Descriptor::Pitch, row);
    const int key = hertz > 0 ? qRound(keyOfHertz(hertz)) : 0;
    const int cents = hertz > 0 ? qRound(100 * (keyOfHertz(hertz) - key)) : 0;
    const QString note =
        tr("%1, %2 cents (%3)")
            .arg(toQt(nameOfKey(std::max(0, key))), QString::asprintf("%+d", cents), valueText(hertz, Quantity::Hertz));
    addFact(tr("pitch"), hertz > 0 ? note : descriptorText(Descriptor::Pitch, 0));
    const auto valueOf = [&](Descriptor descriptor) { return units.value(descriptor, row); };
    const auto textOf = [&](Descriptor descriptor) { return descriptorText(descriptor, valueOf(descriptor)); };
    const auto helpOf = [](Descriptor descriptor) { return coreText(infoOf(descriptor).help); };
    if (!isMeasured(valueOf(Descriptor::Loudness))) {
        addFact(tr("level"), textOf(Descriptor::Power), helpOf(Descriptor::Power));
        return;
    }
    addFact(tr("loudness"), textOf(Descriptor::Loudness), helpOf(Descriptor::Loudness));
    addFact(tr("attack, decay"), textOf(Descriptor::Attack) + QStringLiteral(" · ") + textOf(Descriptor::Decay),
            helpOf(Descriptor::Attack) + '\n' + helpOf(Descriptor::Decay));
}

void InspectorPanel::describeTags(const UnitSummary& summary) {
    const Corpus& corpus = workspace_.corpus();
    const TagList all = summary.tags;
    addFact(tr("tags"), all.first() == TagId::None ? tr("none") : tagsText(corpus, all.onlyNumbered()));
    for (const std::string& group : groupNames(corpus, all)) {
        addFact(tr("group"), toQt(group));
    }
    star_->setIcon(svgIcon(summary.allStarred ? "starred" : "star"));
}

void InspectorPanel::describeFile(const Node& node) {
    const Corpus& corpus = workspace_.corpus();
    if (node.transposition != 1) {
        addFact(tr("transposed"), semitonesText(node.transposition));
    }
    if (const auto copy = corpus.copies().find(node.id); copy != corpus.copies().end()) {
        addFact(tr("copy of"), fileText(corpus, copy->second));
    }
    const QString fromTheFile = tr("As the file says");
    if (const std::optional<SoundTraits>& traits = node.traits) {
        const auto sourceOf = [](bool stated) {
            return stated ? tr("As the file's name or text says") : tr("As Smalti hears it");
        };
        addFact(tr("type"), coreText(nameOf(traits->form)), sourceOf(traits->formStated));
        if (traits->tempo) {
            addFact(tr("tempo"), tempoText(*traits->tempo), sourceOf(traits->tempoStated));
        }
        if (traits->key) {
            addFact(tr("key"), keyName(*traits->key), sourceOf(traits->keyStated));
        }
    }
    addFact(tr("cut"), cutText(node),
            node.chosenCut ? tr("Smalti chose this for the sound. Cut Again changes it") : QString());
    const Metadata& metadata = corpus.metadataOf(node.id);
    for (const auto& [name, text] : metadata.texts) {
        addFact(fontMetrics().elidedText(coreText(name.c_str()), Qt::ElideRight, 90), toQt(text), fromTheFile);
    }
    if (const std::optional<int> root = metadata.rootKey) {
        addFact(tr("root note"), toQt(nameOfKey(*root)), fromTheFile);
    }
    if (const std::optional<double> tempo = metadata.tempo; tempo && !node.traits) {
        addFact(tr("tempo"), tempoText(*tempo), fromTheFile);
    }
    const auto timeText = [&](std::int64_t frame) {
        return valueText(static_cast<double>(frame) / node.file.rate, Quantity::Seconds);
    };
    for (const Metadata::Loop loop : metadata.loops) {
        addFact(tr("loop"), tr("%1 to %2").arg(timeText(loop.start), timeText(loop.end)), fromTheFile);
    }
}

void InspectorPanel::describeMany() {
    constexpr std::size_t kMostSummedAtOnce = 50'000;
    const Selection& selection = workspace_.selection;
    name_->setFullText(tr("%Ln unit(s)", nullptr, static_cast<int>(selection.units().size())));
    addFact(tr("sounds"), locale().toString(qulonglong{selection.nodes().size()}));
    const auto work = [table = workspace_.corpus().units(), units = selection.sharedUnits()](const Progress&) {
        std::vector<Row> rows;
        table.forRowsOf(*units, [&](Row row) { rows.push_back(row); });
        return summaryOf(table, rows);
    };
    const auto show = [this](const UnitSummary& summary) {
        addFact(tr("duration"), valueText(summary.seconds, Quantity::Seconds));
        describeTags(summary);
        for (std::size_t i = 0; i < summary.means.size() && details_; ++i) {
            const Descriptor descriptor = UnitSummary::kAveraged.at(i);
            addFact(tr("mean %1").arg(toQt(infoOf(descriptor).name)), descriptorText(descriptor, summary.means.at(i)));
        }
        setRowCount(facts_, used_);
    };
    if (selection.units().size() <= kMostSummedAtOnce) {
        show(work(Progress::unwatched()));
    } else {
        summing_ = workspace_.jobs.start({}, work, show);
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
