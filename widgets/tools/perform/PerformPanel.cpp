#include "widgets/tools/perform/PerformPanel.h"

#include "core/tools/perform/PerformancePieces.h"
#include "core/tools/piece/PieceSettings.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/tools/perform/ControllerForm.h"
#include "widgets/views/common/Transport.h"

#include <QGridLayout>
#include <QMenu>
#include <QTime>

namespace smalti {
namespace {

constexpr const char* kChannelsKey = "channels";

} // namespace

PerformPanel::PerformPanel(Workspace& workspace)
    : ToolPanel(workspace, {tr("Perform"), tr("Set-up"), {&setupKind()}, ToolControls::kPlacedByOwner}),
      controllers_(new Controllers(workspace, this)), microphone_(new MicrophoneTarget(workspace, this)),
      takes_(new TakeRecorder(workspace, this)), space_(new SpacePanel(workspace, tr("Perform"))),
      hold_(makeSwitch(tr("Hold"), "lock", tr("The crosshair goes on playing after you let go. Esc stops it"),
                       std::bind_front(&Performance::setHeld, &workspace.performance))),
      loop_(makeSwitch(tr("Loop Paths"), "path", tr("Draw paths on the map with its Path tool (P)"),
                       std::bind_front(&Performance::setLooping, &workspace.performance))),
      listen_(makeSwitch(tr("Microphone"), "microphone", tr("Your sound moves a crosshair. Use headphones"),
                         [this](bool on) { on ? microphone_->input().start() : microphone_->input().stop(); })),
      record_(makeSwitch(tr("&Record a Performance"), "record",
                         tr("Record what the map plays, as a piece and as a sound file"),
                         [this](bool on) { on ? takes_->start() : takes_->finish(); })),
      clear_(makeAction(this, tr("Clear Paths"), "remove",
                        [this] { session().edit(tr("Clear Paths"), [](Piece& setup) { setPaths(setup, {}); }); })),
      controllerSeries_(workspace.document.newSeries()) {
    constexpr Qt::ToolButtonStyle kWithText = Qt::ToolButtonTextBesideIcon;
    record_->setIconText(tr("Record"));
    record_->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_R);
    addStartAction(record_);
    recordButton_ = makeButton(record_, kWithText);
    auto* meter = new LevelMeter(tr("Microphone level"), [this] { return microphone_->peak(); });
    layOut({recordButton_, makeButton(hold_, kWithText), makeButton(loop_, kWithText), makeButton(clear_),
            makeButton(listen_, kWithText), meter},
           makeControls());

    addToSecondRow(space_->makeSwitch("perform"));
    connectSetup();
    connectSpace();
    connect(&clock_, &QTimer::timeout, this, &PerformPanel::showRecording);
    connect(takes_, &TakeRecorder::changed, this, &PerformPanel::showRecording);
    connect(takes_, &TakeRecorder::pieceWanted, this, &ToolPanel::pieceWanted);
    connect(&workspace.performance, &Performance::changed, this, &PerformPanel::follow);
    connect(&microphone_->input(), &LiveInput::activeChanged, this, &PerformPanel::follow);
    connect(&microphone_->input(), &LiveInput::ticked, meter, &LevelMeter::wake);
    applySetup();
}

void PerformPanel::connectSetup() {
    connect(&session(), &ToolSession::pieceChanged, this, &PerformPanel::applySetup);
    connect(&controls(), &ToolControls::moved, this, [this] {
        PerformSettings settings = workspace().performance.settings();
        applyValues(settings, kPerformFields, controls().shown().settings.numbers);
        applySettings(settings);
    });
    connect(&workspace().performance, &Performance::pathDrawn, this, [this](const MapPath& path) {
        session().edit(tr("Draw Path"), [&](Piece& setup) {
            std::vector<MapPath> paths = pathsOf(setup);
            paths.push_back(path);
            setPaths(setup, paths);
            takeMap(setup); // a path means something only over the map that it was drawn on
        });
    });
    connect(&workspace().performance, &Performance::clockEdited, this,
            [this](const QString& step, const ToolSession::Alteration& alter) { session().edit(step, alter); });
    connect(controllers_, &Controllers::bindingsChanged, this, [this] {
        session().edit(tr("MIDI Bindings"),
                       [bindings = controllers_->midiMap().bindings()](Piece& setup) { setBindings(setup, bindings); });
    });

    // A knob sends many values a second, so they are stored once it rests.
    constexpr int kRestMs = 1'000;
    settling_.setSingleShot(true);
    settling_.setInterval(kRestMs);
    connect(&workspace().performance, &Performance::controlled, this, [this](bool settingsMoved) {
        if (!settingsMoved) {
            return;
        }
        space_->showSettings(workspace().performance.settings());
        Piece moved;
        setSettings(moved, workspace().performance.settings(), kPerformFields);
        controls().showValuesOf(moved);
        unstored_ = workspace().performance.settings();
        settling_.start();
        follow();
    });
    connect(&settling_, &QTimer::timeout, this, &PerformPanel::storeControllerMoves);
    connect(&workspace().document, &Document::aboutToClose, this, &PerformPanel::storeControllerMoves);
    connect(&workspace().document.history(), &History::aboutToMove, this, &PerformPanel::storeControllerMoves);
    connect(&session(), &ToolSession::aboutToEdit, this, &PerformPanel::storeControllerMoves);
}

void PerformPanel::connectSpace() {
    connect(space_, &SpacePanel::moved, this, [this] {
        PerformSettings settings = workspace().performance.settings();
        static_cast<DirectionSettings&>(settings) = space_->directions().settings;
        applySettings(settings);
    });
    connect(space_, &SpacePanel::edited, this, [this] {
        session().edit(SpacePanel::step(),
                       [directions = space_->directions()](Piece& setup) { setDirections(setup, directions); });
    });
    connect(&workspace().performance, &Performance::sounded, space_, [this](const StartedGrain& grain) {
        if (grain.grain.aim) {
            space_->view().flash(*grain.grain.aim);
        }
    });
}

void PerformPanel::storeControllerMoves() {
    if (const std::optional<PerformSettings> moved = std::exchange(unstored_, std::nullopt);
        moved && workspace().document.isOpen()) {
        session().edit(
            tr("Controller Moves"), [&](Piece& setup) { setSettings(setup, *moved, kControlledFields); },
            controllerSeries_);
    }
}

void PerformPanel::applySetup() {
    const Piece& setup = session().piece();
    unstored_.reset();
    Performance& performance = workspace().performance;
    const ClockChoices clock = clockChoicesOf(setup);
    if (clock.source != performance.clockChoices().source) {
        performance.clock().setSource(ClockSource::Own); // a Link session that is being left keeps its tempo
    }
    applySettings(settingsOf(setup, kControlledFields));
    performance.setClockChoices(clock);
    workspace().notices.attempt([&] {
        space_->showDirections(directionsOf(setup));
        performance.setDirectionPath(space_->directions().path);
        performance.setPaths(pathsOf(setup));
        controllers_->setBindings(bindingsOf(setup).value_or(earlierBindings()));
    });
}

void PerformPanel::applySettings(const PerformSettings& settings) {
    workspace().performance.setSettings(settings);
    follow();
}

void PerformPanel::openPiece(PieceId id) {
    storeControllerMoves();
    session().open(id);
    showMap();
}

void PerformPanel::takeMap(Piece& setup) const {
    setup.pool = {.name = workspace().document.browsingFilter().toStdString()};
    setup.settings.texts[kChannelsKey] = channelsText(workspace().map.channels()).toStdString();
}

void PerformPanel::showMap() {
    if (const Piece& setup = session().piece(); setup.settings.texts.contains(kChannelsKey)) {
        workspace().document.setFolders({});
        workspace().document.restoreFilter(toQt(setup.pool.name));
        workspace().map.setChannels(
            channelsFromText(toQt(setup.settings.text(kChannelsKey)), workspace().map.channels()));
    }
}

QStringList PerformPanel::poolNames() const {
    const std::string& filter = session().piece().pool.name;
    return {filter.empty() ? tr("the map") : toQt(filter)};
}

void PerformPanel::fillPoolMenu(QMenu* menu) {
    menu->addAction(makeAction(menu, tr("&Keep the Map's Filter and Axes in the Set-up"), {}, [this] {
        session().edit(tr("Change Pool"), [this](Piece& setup) { takeMap(setup); });
    }));
    menu->addAction(makeAction(menu, tr("&Go Back to the Set-up's Filter and Axes"), {}, [this] { showMap(); }));
    menu->actions().constLast()->setEnabled(session().piece().settings.texts.contains(kChannelsKey));
}

QAction* PerformPanel::makeSwitch(const QString& text, const QString& icon, const QString& tip,
                                  const std::function<void(bool)>& set) {
    QAction* action = makeAction(this, text, icon, [] {});
    action->setCheckable(true);
    action->setToolTip(tip);
    connect(action, &QAction::triggered, this, set);
    return action;
}

QLayout* PerformPanel::makeControls() {
    constexpr int kRows = 5;
    auto* grid = new QGridLayout;
    grid->setContentsMargins(10, 0, 4, 4);
    grid->setVerticalSpacing(2);
    grid->setHorizontalSpacing(5);
    controls().controlOf("length-ms").nameTheLeast(tr("whole"));
    controls().controlOf("tempo").setUnit(tr("/min"));
    // The trigger's controls fill the first column, and the grain's two more with their spreads beside them.
    constexpr std::array<std::string_view, 14> kPlaces{
        "trigger",   "note",      "tempo",      "radius",    "no-repeats", //
        "length-ms", "attack-ms", "release-ms", "transpose", "voices",     //
        "gain",      "pan",       "reverse",    "path-note"};
    int place = 0;
    for (const auto& [parameter, member] : kPerformFields) {
        ParameterControl& control = controls().controlOf(parameter.key);
        const bool spread = std::string_view(parameter.key).ends_with("-spread");
        place = spread ? place : static_cast<int>(std::ranges::find(kPlaces, parameter.key) - kPlaces.begin());
        const int row = place % kRows;
        const int column = place < kRows ? 0 : 2 + 4 * (place / kRows - 1) + (spread ? 2 : 0);
        QLabel* label = makeLabel(spread ? QStringLiteral("±") : coreText(parameter.label));
        label->setIndent(spread || column == 0 ? 0 : 12);
        control.setNumberWidth(spread ? "00.00 st" : "-00.00 st");
        grid->addWidget(label, row, column);
        grid->addWidget(&control, row, column + 1);
        spread ? control.showNumberOnly() : grid->setColumnStretch(column + 1, 1);
    }
    grid->addWidget(new ControllerForm(*controllers_), kRows, 0, 1, -1);
    grid->setRowStretch(kRows, 1);

    auto* page = new QWidget;
    page->setLayout(grid);

    auto* body = new QHBoxLayout;
    body->addWidget(makeScroller(page)); // for a narrow window
    body->addWidget(space_);
    return body;
}

bool PerformPanel::playResult() {
    workspace().performance.setLooping(true);
    return workspace().performance.looping();
}

void PerformPanel::follow() {
    const Performance& performance = workspace().performance;
    hold_->setChecked(performance.held());
    loop_->setChecked(performance.looping());
    loop_->setEnabled(!performance.paths().empty());
    clear_->setEnabled(!performance.paths().empty());
    listen_->setChecked(microphone_->input().active());
    const bool isSteady = performance.settings().mode() == TriggerMode::Steady;
    controls().controlOf("note").setEnabled(isSteady);
    controls().controlOf("tempo").setEnabled(isSteady && performance.settings().note == 0);
    showState();
}

/// In the status bar too, which is in sight from every tab.
void PerformPanel::showRecording() {
    record_->setChecked(takes_->recording());
    setWarningLook(recordButton_, takes_->recording());
    if (takes_->recording() && !clock_.isActive()) {
        emit attentionWanted();
        recorded_.start();
        clock_.start(1000);
    }
    if (takes_->recording()) {
        const QTime elapsed = QTime(0, 0).addMSecs(static_cast<int>(recorded_.elapsed()) + 100);
        workspace().notices.mention(tr("● Recording, %1").arg(elapsed.toString("h:mm:ss")));
    } else if (clock_.isActive()) {
        clock_.stop();
        workspace().notices.mention({});
    }
}

} // namespace smalti
