#include "widgets/tools/perform/PerformPanel.h"

#include "core/score/Export.h"
#include "core/tools/mosaic/StoredMosaic.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/ParameterControl.h"
#include "widgets/tools/common/ResultActions.h"
#include "widgets/tools/perform/ControllerForm.h"
#include "widgets/views/common/Transport.h"

#include <QTime>

namespace smalti {

PerformPanel::PerformPanel(Workspace& workspace)
    : ToolPanel(workspace),
      controls_(new SettingsControls<PerformSettings>(workspace.document.history(), tr("Performance"), kPerformFields,
                                                      kPerformPresets, ToolControls::kPlacedByOwner)),
      controllers_(new Controllers(workspace, this)), microphone_(new MicrophoneTarget(workspace, this)),
      hold_(makeSwitch(tr("Hold"), "lock", tr("The target goes on playing after you let go. Esc stops it"),
                       std::bind_front(&Performance::setHeld, &workspace.performance))),
      loop_(makeSwitch(tr("Loop Paths"), "path", tr("Draw paths on the map with its Path tool (P)"),
                       std::bind_front(&Performance::setLooping, &workspace.performance))),
      listen_(makeSwitch(tr("Microphone"), "microphone", tr("Your sound moves a target. Use headphones"),
                         [this](bool on) { on ? microphone_->input().start() : microphone_->input().stop(); })),
      record_(makeSwitch(tr("&Record a Performance"), "record",
                         tr("Record what the map plays, as a sound file and as a mosaic"),
                         [this](bool on) { setRecording(on); })),
      clear_(makeAction(this, tr("Clear Paths"), "remove",
                        [&performance = workspace.performance] { performance.clearPaths(); })) {
    constexpr Qt::ToolButtonStyle kWithText = Qt::ToolButtonTextBesideIcon;
    record_->setIconText(tr("Record"));
    record_->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_R);
    recordButton_ = makeButton(record_, kWithText);
    connect(&clock_, &QTimer::timeout, this, &PerformPanel::showRecording);
    auto* meter = new LevelMeter(tr("Microphone level"), [this] { return microphone_->peak(); });
    QVBoxLayout* column = makeColumn(this);
    column->addLayout(makeRow({controls_, makeButton(hold_, kWithText), makeButton(loop_, kWithText),
                               makeButton(clear_), makeButton(listen_, kWithText), meter, nullptr, recordButton_}));
    column->addLayout(makeControls(), 1);

    const auto apply = [this] {
        this->workspace().performance.performer().setSettings(controls_->settings());
        follow();
    };
    connect(controls_, &ToolControls::moved, this, apply);
    connect(controls_, &ToolControls::changed, this, apply);
    connect(controllers_, &Controllers::settingsMoved, this, [this] {
        controls_->showSettings(this->workspace().performance.settings());
        follow();
    });
    connect(&workspace.performance, &Performance::changed, this, &PerformPanel::follow);
    connect(&microphone_->input(), &LiveInput::activeChanged, this, &PerformPanel::follow);
    connect(&microphone_->input(), &LiveInput::ticked, meter, &LevelMeter::wake);
    connect(&workspace.document, &Document::aboutToClose, this, [this] { setRecording(false); });
    follow();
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
    controls_->controlOf("length-ms").nameTheLeast(tr("whole"));
    controls_->controlOf("tempo").setUnit(tr("/min"));
    int place = -1;
    for (const auto& [parameter, member] : kPerformFields) {
        ParameterControl& control = controls_->controlOf(parameter.key);
        const bool spread = std::string_view(parameter.key).ends_with("-spread");
        place += spread ? 0 : 1;
        // The trigger's controls fill the first column, and the grain's two more with their spreads beside them.
        const int row = place < kRows ? place : (place - kRows) % 4;
        const int column = place < kRows ? 0 : 2 + 4 * ((place - kRows) / 4) + (spread ? 2 : 0);
        QLabel* label = makeLabel(spread ? QStringLiteral("±") : coreText(parameter.label));
        label->setIndent(spread || column == 0 ? 0 : 12);
        control.setNumberWidth(spread ? "00.00 st" : "-00.00 st");
        grid->addWidget(label, row, column);
        grid->addWidget(&control, row, column + 1);
        spread ? control.showNumberOnly() : grid->setColumnStretch(column + 1, 1);
    }
    grid->addWidget(new ControllerForm(*controllers_), 0, 10, kRows + 1, 1);
    grid->setRowStretch(kRows, 1);
    return grid;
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
    controls_->controlOf("tempo").setEnabled(performance.settings().mode() == TriggerMode::Steady);
}

/// In the status bar too, which is in sight from every tab.
void PerformPanel::showRecording() {
    setWarningLook(recordButton_, record_->isChecked());
    if (record_->isChecked()) {
        workspace().notices.mention(
            tr("● Recording, %1")
                .arg(QTime(0, 0).addMSecs(static_cast<int>(recorded_.elapsed()) + 100).toString("h:mm:ss")));
    } else if (clock_.isActive()) {
        clock_.stop();
        workspace().notices.mention({});
    }
}

void PerformPanel::setRecording(bool recording) {
    GrainVoices& voices = workspace().performance.performer().voices();
    record_->setChecked(recording && workspace().audition.canPlay());
    if (record_->isChecked()) {
        emit attentionWanted();
        voices.startRecording();
        recorded_.start();
        clock_.start(1000);
    }
    showRecording();
    if (recording || !voices.recording()) {
        return;
    }
    StoredMosaic mosaic;
    mosaic.score = voices.finishRecording();
    if (mosaic.score.tiles.empty()) {
        workspace().notices.mention(tr("Nothing was played on the map, so nothing was recorded."));
        return;
    }
    const std::string name = unusedName(workspace().corpus().mosaics(), tr("performance").toStdString());
    workspace().document.apply(tr("Record Performance"), putMosaic(name, mosaic));
    const auto work = [score = mosaic.score, corpus = workspace().corpus(), cache = workspace().cache,
                       home = workspace().document.path(), name](Progress& progress) {
        std::filesystem::path path = newRenderPath(home, name);
        exportScore(score, corpus, *cache, path, SampleFormat::Pcm24, progress);
        return path;
    };
    rendering_ = workspace().jobs.start(tr("Writing"), work, [this, name](const std::filesystem::path& path) {
        workspace().notices.post(
            {.text = tr("Recorded as the mosaic \"%1\", and into %2").arg(toQt(name), pathText(path)),
             .isWarning = false,
             .topic = "take",
             .remedyText = tr("Show the Mosaic"),
             .remedy = [this] { emit editorWanted(); }});
    });
}

} // namespace smalti
