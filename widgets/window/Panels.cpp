#include "widgets/window/Panels.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/tools/common/PiecesPanel.h"
#include "widgets/tools/common/ResultActions.h"
#include "widgets/tools/diffusion/DiffusionPanel.h"
#include "widgets/tools/instrument/InstrumentPanel.h"
#include "widgets/tools/mosaic/MosaicPanel.h"
#include "widgets/tools/perform/PerformPanel.h"
#include "widgets/tools/texture/TexturePanel.h"
#include "widgets/tools/vocoder/VocoderPanel.h"
#include "widgets/views/common/TagMenu.h"
#include "widgets/views/common/TakeOutActions.h"
#include "widgets/views/inspector/InspectorPanel.h"
#include "widgets/views/map/MapPanel.h"
#include "widgets/views/matches/MatchesPanel.h"
#include "widgets/views/search/SearchPanel.h"
#include "widgets/views/sounds/SoundActions.h"
#include "widgets/views/sounds/SoundsPanel.h"
#include "widgets/views/statistics/SimilarityView.h"
#include "widgets/views/statistics/StatisticsPanel.h"
#include "widgets/views/table/UnitTablePanel.h"
#include "widgets/views/tags/GroupsPanel.h"
#include "widgets/views/tags/SuggestionsPanel.h"
#include "widgets/views/tags/TagsPanel.h"
#include "widgets/views/waveform/UnitActions.h"
#include "widgets/views/waveform/WaveformPanel.h"
#include "widgets/window/CorpusFiles.h"
#include "widgets/window/DescriptorActions.h"
#include "widgets/window/ExchangeActions.h"
#include "widgets/window/FileWatch.h"
#include "widgets/window/Menus.h"
#include "widgets/window/TabStrip.h"

#include <QCoreApplication>
#include <QMenu>

namespace smalti {
namespace {

struct PanelNames {
    Q_DECLARE_TR_FUNCTIONS(PanelNames)
};

std::function<void()> bringerOf(PanelTabs* tabs, QWidget* page) {
    return [tabs, page] { tabs->bring(page); };
}

} // namespace

Panels::Panels(Workspace& workspace, CorpusFiles& files, Menus& menus, QWidget* window)
    : map(new MapPanel(workspace, menus.units())), mosaic(new MosaicPanel(workspace, menus.units())),
      labels(new PanelTabs), inspector(new InspectorPanel(workspace)),
      matches(new MatchesPanel(workspace, menus.units())), findings(new PanelTabs), timelines(new PanelTabs) {
    const UnitActions unitActions(workspace, window);
    auto* soundActions = new SoundActions(workspace, window);
    auto* exchange = new ExchangeActions(workspace, window, std::bind_front(&CorpusFiles::withCorpusFor, &files));
    auto* tree =
        new SoundsPanel(workspace, menus.addActions() + QList{makeSeparator(window)} + soundActions->growing());
    auto* groups = new GroupsPanel(workspace);
    auto* waveform =
        new WaveformPanel(workspace, menus.units(), {unitActions.merge, unitActions.remove, soundActions->cutAgain()});
    auto* table = new UnitTablePanel(workspace, menus.units());
    sounds = tree;
    auto* tags = new TagsPanel(workspace);
    labels->addTab(tags, PanelNames::tr("Tags"));
    labels->addTab(groups, PanelNames::tr("Groups"));
    auto* suggestions = new SuggestionsPanel(workspace, *menus.tags(), menus.units());
    findings->addTab(matches, PanelNames::tr("Matches"));
    findings->addTab(suggestions, PanelNames::tr("Suggestions"));
    timelines->addTab(waveform, PanelNames::tr("Waveform"));
    timelines->addTab(table, PanelNames::tr("Units"));
    timelines->addTab(new SearchPanel(workspace), PanelNames::tr("Search"));
    timelines->addTab(new SimilarityView(workspace), PanelNames::tr("Similarity"));
    timelines->addTab(new StatisticsPanel(workspace), PanelNames::tr("Statistics"));
    const int firstTool = timelines->count();
    auto* instrument = new InstrumentPanel(workspace);
    const QList<QAction*> onSounds = addTools(workspace, menus,
                                              {new PerformPanel(workspace), mosaic, new VocoderPanel(workspace),
                                               new TexturePanel(workspace), new DiffusionPanel(workspace), instrument});
    timelineTabs = new TabStrip(*timelines, {{0, PanelNames::tr("Browse")}, {firstTool, PanelNames::tr("Make")}});

    const QList<QAction*> takeOut = makeTakeOutActions(workspace, window);
    tree->addTreeActions(QList{menus.tags()->menuAction()} + takeOut + QList{makeSeparator(window)} + onSounds +
                         QList{makeSeparator(window)} + soundActions->all());
    for (QWidget* view : std::initializer_list<QWidget*>{map, waveform, table, matches, suggestions}) {
        view->addAction(unitActions.remove);
    }
    menus.addUnitActions(QList{groups->newAction(), makeSeparator(window)} + takeOut +
                         QList{makeSeparator(window), instrument->learnAction(), unitActions.merge, unitActions.remove,
                               makeSeparator(window)});
    menus.corpus()->addActions(soundActions->all() + QList{makeSeparator(window)} +
                               (new FileWatch(workspace, window))->actions());
    auto* descriptors = new DescriptorActions(workspace, window);
    menus.imports()->addActions(exchange->imports() + descriptors->imports());
    menus.exports()->addActions(takeOut.mid(1, 2) + exchange->exports() + descriptors->exports());
    menus.addFindActions(matches->menuActions());
    menus.view()->addActions(map->viewActions());
    menus.view()->addActions(
        {makeAction(
             timelines, PanelNames::tr("Next Tab"), {}, [this] { timelines->step(1); }, Qt::CTRL | Qt::Key_Tab),
         makeAction(
             timelines, PanelNames::tr("Previous Tab"), {}, [this] { timelines->step(-1); },
             Qt::CTRL | Qt::SHIFT | Qt::Key_Tab)});

    labels->keepView(workspace.view, "labels");
    findings->keepView(workspace.view, "findings");
    timelines->keepView(workspace.view, "timelines");

    QObject::connect(matches, &MatchesPanel::sequenceWanted, mosaic, &MosaicPanel::showSequence);
    QObject::connect(matches, &MatchesPanel::attentionWanted, findings, bringerOf(findings, matches));
    const auto suggest = [tabs = findings, suggestions] {
        tabs->bring(suggestions);
        suggestions->begin();
    };
    QObject::connect(tags, &TagsPanel::suggestionsWanted, suggestions, suggest);
    QObject::connect(menus.tags(), &TagMenu::suggestionsWanted, suggestions, suggest);
    QObject::connect(menus.tags(), &TagMenu::nameWanted, labels, bringerOf(labels, tags));
    QObject::connect(menus.tags(), &TagMenu::nameWanted, tags, &TagsPanel::askForName);
    QObject::connect(groups, &GroupsPanel::attentionWanted, labels, bringerOf(labels, groups));
    QObject::connect(soundActions, &SoundActions::cutWanted, timelines, bringerOf(timelines, waveform));
    QObject::connect(soundActions, &SoundActions::cutWanted, waveform, &WaveformPanel::showCutDialog);
    QObject::connect(soundActions, &SoundActions::renameWanted, tree, &SoundsPanel::renameCurrent);
    QObject::connect(table, &UnitTablePanel::exportWanted, exchange, &ExchangeActions::exportCsv);
    QObject::connect(&files, &CorpusFiles::demoFilled, labels, [this, &workspace] { introduceDemo(workspace); });
}

void Panels::introduceDemo(Workspace& workspace) const {
    timelines->bring(mosaic);
    labels->bring(labels->findChild<PiecesPanel*>());
    const auto play = [this] {
        timelines->bring(mosaic);
        mosaic->playResult();
    };
    workspace.notices.post({.text = PanelNames::tr("Space plays the piece below. There are more under Pieces."),
                            .isWarning = false,
                            .topic = CorpusFiles::kWelcomeTopic,
                            .remedyText = PanelNames::tr("Play It"),
                            .remedy = play});
}

QList<QAction*> Panels::addTools(Workspace& workspace, Menus& menus, const std::vector<ToolPanel*>& tools) const {
    auto* pieces = new PiecesPanel(workspace);
    labels->addTab(pieces, PanelNames::tr("Pieces"));
    const auto open = [&workspace, tools, tabs = timelines](PieceId id) {
        workspace.notices.attempt([&] {
            const Piece& piece = workspace.corpus().piece(id);
            kindOf(piece); // which says so if no tab knows it
            ToolPanel* tool =
                *std::ranges::find_if(tools, [&](const ToolPanel* each) { return each->session().shows(piece); });
            tool->openPiece(id);
            tabs->bring(tool);
        });
    };
    QObject::connect(pieces, &PiecesPanel::openWanted, timelines, open);

    QMenu* exports = menus.exports()->addMenu(PanelNames::tr("A &Piece"));
    QList<QAction*> onSounds;
    for (ToolPanel* tool : tools) {
        const auto point = [tool, pieces] {
            if (tool->isVisible()) {
                pieces->point(tool->session().piece().id);
            }
        };
        timelines->addTab(tool, tool->name());
        menus.make()->addActions(tool->startActions() + QList{makeSeparator(tool)});
        if (tool->session().kind().render != nullptr) {
            exports->addAction(tool->session().results().exportAction());
        }
        onSounds << tool->useSelectedAction();
        QObject::connect(tool, &ToolPanel::attentionWanted, timelines, bringerOf(timelines, tool));
        QObject::connect(tool, &ToolPanel::pieceWanted, timelines, open);
        QObject::connect(&tool->session(), &ToolSession::pieceChanged, pieces, point);
        QObject::connect(timelines, &QTabWidget::currentChanged, pieces, point);
    }
    onSounds.removeAll(nullptr);
    return onSounds;
}

ToolPanel* Panels::shownTool() const {
    return timelines->isVisible() ? qobject_cast<ToolPanel*>(timelines->currentWidget()) : nullptr;
}

} // namespace smalti
