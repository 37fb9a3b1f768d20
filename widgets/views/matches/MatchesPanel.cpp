#include "widgets/views/matches/MatchesPanel.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/ElidedLabel.h"
#include "widgets/kit/controls/FileDialogs.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/session/CorpusWords.h"
#include "widgets/views/common/MatchList.h"
#include "widgets/views/common/MetricForm.h"
#include "widgets/views/common/TargetDrop.h"
#include "widgets/views/matches/RegionView.h"
#include "widgets/views/matches/TargetRecorder.h"

#include <QMenu>

namespace smalti {

MatchesPanel::MatchesPanel(Workspace& workspace, QMenu* unitMenu) : workspace_(workspace) {
    SearchSession& search = workspace.search;
    auto* list = new MatchList(workspace, tr("Matches"), tr("Click to hear it, double-click for its own matches"));
    list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list->setContextMenuPolicy(Qt::CustomContextMenu);
    QVBoxLayout* column = makeColumn(this);
    column->addLayout(makeHeader());
    column->addWidget(makeTargetStrip());
    column->addWidget(list, 1);
    column->addLayout(makeFooter());
    takeDropsAsTarget(this, workspace);

    connect(&search, &SearchSession::foundChanged, this, [list, &search] {
        list->setMatches(search.found().matches);
        list->setHint(search.remark());
    });
    connect(list, &MatchList::moreWanted, &search, &SearchSession::findMore);
    connect(list, &MatchList::picked, this,
            [&workspace](const Match& match) { workspace.audition.playUnit(match.unit); });
    connect(list, &MatchList::taken, this,
            [&workspace](const Match& match) { workspace.selection.selectUnit(match.unit); });
    connect(list, &QWidget::customContextMenuRequested, unitMenu,
            [list, unitMenu](QPoint at) { unitMenu->popup(list->viewport()->mapToGlobal(at)); });
}

QString MatchesPanel::subjectText() const {
    const SearchSession& search = workspace_.search;
    const Corpus& corpus = workspace_.corpus();
    if (search.aim() == SearchSession::Aim::File) {
        return workspace_.outside.name();
    }
    if (search.aim() == SearchSession::Aim::Point) {
        return tr("the point on the map");
    }
    const std::vector<UnitId>& units = search.units();
    const std::optional<Row> first = units.empty() ? std::nullopt : corpus.units().rowOf(units.front());
    if (!first) {
        return {};
    }
    const NodeId node = corpus.units().nodes()[*first];
    const auto isInIt = [&](UnitId unit) {
        return corpus.units().nodes()[corpus.units().rowOf(unit).value_or(*first)] == node;
    };
    return std::ranges::all_of(units, isInIt) ? nodeText(corpus, node)
                                              : tr("%Ln unit(s)", nullptr, static_cast<int>(units.size()));
}

QLayout* MatchesPanel::makeHeader() {
    SearchSession& search = workspace_.search;
    QAction* back = makeAction(
        this, tr("&Back to the Last Matches"), "back", [&search] { search.step(-1); }, Qt::ALT | Qt::Key_Left);
    QAction* forward =
        makeAction(this, tr("For&ward Again"), "forward", [&search] { search.step(1); }, Qt::ALT | Qt::Key_Right);
    QAction* open = makeAction(this, tr("&Match a File…"), "open", [this] {
        askForFile(this, tr("Search for a Sound"), soundFileFilter(),
                   [this](const std::filesystem::path& path) { workspace_.outside.open(path); });
    });
    auto* recorder = new TargetRecorder(workspace_, this);
    QAction* record = makeAction(this, tr("Re&cord a Sound to Match"), "microphone",
                                 [recorder] { recorder->setRecording(!recorder->recording()); });
    record->setCheckable(true);
    actions_ = {open, record, back, forward};
    auto* subject = new ElidedLabel;
    subject->setAccessibleName(tr("Searched for"));

    const auto show = [=, this, &search] {
        const QString like = subjectText().isEmpty() ? QString() : tr("Like %1").arg(subjectText());
        subject->setFullText(
            recorder->recording()
                ? tr("Recording, %1").arg(valueText(std::floor(recorder->seconds()), Quantity::Seconds))
                : like);
        setWarningLook(subject, recorder->recording());
        record->setChecked(recorder->recording());
        back->setEnabled(search.canStep(-1));
        forward->setEnabled(search.canStep(1));
        open->setEnabled(workspace_.document.isOpen());
        record->setEnabled(workspace_.document.isOpen());
    };
    show();
    connect(&search, &SearchSession::subjectChanged, this, show);
    connect(&search, &SearchSession::foundChanged, this, show);
    connect(recorder, &TargetRecorder::changed, this, show);
    QHBoxLayout* row = makeRow({makeButton(back), makeButton(forward), subject, makeButton(open), makeButton(record)});
    row->setContentsMargins(2, 0, 2, 0);
    row->setSpacing(0);
    return row;
}

QWidget* MatchesPanel::makeTargetStrip() {
    OutsideTarget& outside = workspace_.outside;
    auto* view = new RegionView(workspace_);
    QAction* play = makeAction(this, tr("Play the Outside Sound"), "play", [view] { view->playRegion(); });
    QAction* add = makeAction(this, tr("Add the Outside Sound to the Corpus"), "add",
                              [this, &outside] { workspace_.importer.add({outside.sound()->file.path}); });
    QAction* close = makeAction(this, tr("Put the Outside Sound Away"), "close", [&outside] { outside.close(); });

    auto* strip = new QWidget;
    auto* grid = new QGridLayout(strip);
    grid->setContentsMargins(2, 0, 2, 2);
    grid->setSpacing(0);
    grid->addWidget(makeButton(play), 0, 0, 2, 1);
    grid->addWidget(view, 0, 1, 2, 1);
    grid->addWidget(makeButton(close), 0, 2);
    grid->addWidget(makeButton(add), 1, 2);
    grid->setColumnStretch(1, 1);
    const auto show = [strip, add, &outside] {
        strip->setVisible(outside.sound() != nullptr);
        add->setEnabled(outside.sound() != nullptr);
    };
    show();
    connect(&outside, &OutsideTarget::soundChanged, this, show);
    connect(&outside, &OutsideTarget::chosen, this, &MatchesPanel::attentionWanted);
    return strip;
}

QLayout* MatchesPanel::makeFooter() {
    SearchSession& search = workspace_.search;
    auto* metric = new MetricForm;
    QToolButton* compare = makePopupButton({}, "sliders", metric);
    compare->setToolTip(tr("What makes two units alike. The Search tab has more"));
    QAction* onePerSound =
        makeAction(this, tr("One per Sound"), "duplicate", [&search] { search.setOnePerFile(!search.onePerFile()); });
    onePerSound->setCheckable(true);
    onePerSound->setToolTip(tr("One per sound: list only the best unit of each file, with its variants and copies"));
    QAction* string = makeAction(this, tr("Lay These End to End as a Mosaic"), "mosaic", [this] { stringTogether(); });

    // Beside the list rather than over it, so that the effect of a weight can be watched.
    connect(
        compare->menu(), &QMenu::aboutToShow, this,
        [this, menu = compare->menu()] {
            const int left = mapToGlobal(QPoint(0, 0)).x();
            menu->move(left >= menu->width() ? left - menu->width() : left + width(), menu->y());
        },
        Qt::QueuedConnection);
    const auto showSettings = [this, metric, compare, onePerSound, &search] {
        metric->offerImported(workspace_.corpus());
        const auto stages = static_cast<int>(search.stages().size());
        metric->setValue(metricOf(search.stages()));
        const QString alike = tr("Alike: %1").arg(plainMenuText(metric->summary()));
        compare->setText(stages == 1 ? alike : tr("%1, in %Ln stage(s)", nullptr, stages).arg(alike));
        onePerSound->setChecked(search.onePerFile());
    };
    showSettings();
    connect(&search, &SearchSession::settingsChanged, this, showSettings);
    connect(&workspace_.document, &Document::changed, this, [showSettings](const Change& change) {
        if (change.imported) {
            showSettings();
        }
    });
    connect(&search, &SearchSession::foundChanged, this,
            [string, &search] { string->setEnabled(!search.best().empty()); });
    connect(metric, &MetricForm::edited, this, [metric, &search] {
        Search stages = search.stages();
        setMetric(stages, metric->value());
        search.setStages(stages);
    });
    compare->setMinimumWidth(fontMetrics().averageCharWidth() *
                             18); // a long summary is shortened, and does not widen the panel
    return makeRow({compare, nullptr, makeButton(onePerSound, Qt::ToolButtonTextBesideIcon), makeButton(string)});
}

/// The highlighted ones if there are several, or else the best.
void MatchesPanel::stringTogether() {
    std::vector<Row> rows;
    for (const Match& match : workspace_.search.found().matches) {
        if (workspace_.selection.cause() == Selection::Cause::Aside && !workspace_.selection.wholeNodes() &&
            workspace_.selection.contains(match.unit)) {
            rows.push_back(match.row);
        }
    }
    if (rows.size() < 2) {
        rows.clear();
        std::ranges::transform(workspace_.search.best(), std::back_inserter(rows), &Match::row);
    }
    emit sequenceWanted(rows);
}

} // namespace smalti
