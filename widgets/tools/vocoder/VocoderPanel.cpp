#include "widgets/tools/vocoder/VocoderPanel.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/ElidedLabel.h"
#include "widgets/tools/vocoder/BandList.h"
#include "widgets/tools/vocoder/VocoderView.h"
#include "widgets/views/common/Transport.h"

#include <QMenu>

namespace smalti {

VocoderPanel::VocoderPanel(Workspace& workspace)
    : ToolPanel(workspace), picker_(new UnitPicker(workspace, tr("Palette"))),
      palettes_(new PaletteMaker(workspace, *picker_, this)),
      controls_(new SettingsControls<VocoderSettings>(workspace.document.history(), tr("Vocoder"), kVocoderFields,
                                                      kVocoderPresets, 3)),
      file_(new FileVocoding(workspace, *palettes_, this)), live_(new LiveVocoding(workspace, *palettes_, this)),
      result_(new ResultActions(workspace, tr("Vocoded Sound"), this)), view_(new VocoderView(workspace)),
      bands_(new BandList(workspace)), status_(new ElidedLabel),
      meter_(new LevelMeter(tr("Input level"), [this] { return live_->takeInputPeak(); })) {
    createActions();
    layOut();
    live_->setSettings(controls_->settings());
    connect(controls_, &ToolControls::moved, this, [this] { live_->setBalance(controls_->settings()); });
    connect(controls_, &ToolControls::changed, this, [this] {
        live_->setSettings(controls_->settings());
        remake();
    });
    connect(picker_, &UnitPicker::changed, this, &VocoderPanel::followPalette);
    connect(file_, &FileVocoding::changed, this, &VocoderPanel::follow);
    connect(live_, &LiveVocoding::activeChanged, this, [this] {
        if (stale_) {
            remake();
        }
        follow();
    });
    connect(&live_->recorder(), &Recorder::changed, this, &VocoderPanel::follow);
    connect(live_, &LiveVocoding::advanced, this, &VocoderPanel::followLive);
    connect(view_, &VocoderView::inputClicked, this, [this](double time) {
        if (!live_->active()) {
            file_->playInput(time);
        }
    });
    connect(view_, &VocoderView::playWanted, this, [this](double time) {
        if (!live_->active()) {
            file_->playOutput(time);
        }
    });
    connect(view_, &VocoderView::pointedAt, this, [this](double time) {
        if (!live_->active() && !file_->playhead()) {
            bands_->showSources(file_->trace(), time);
        }
    });
    connect(&workspace.audition, &Audition::advanced, this, [this] {
        const std::optional<double> now = live_->active() ? std::nullopt : file_->playhead();
        view_->setPlayhead(now);
        if (now && isVisible()) {
            bands_->showSources(file_->trace(), *now);
        }
    });
    connect(&workspace.document, &Document::changed, this, [this](Change change) {
        if (change.opened) {
            reading_.abandon();
            file_->setInput({});
        }
    });
    follow();
}

void VocoderPanel::createActions() {
    choose_ = makeChooseAction(tr("V&ocode a File…"), tr("Choose the Vocoder's Input"));
    makeUseSelectedAction(tr("Vo&code This Sound"), "spectrogram");
    playInput_ = makeAction(this, tr("Input"), "play", [this] { file_->playInput(file_->playhead().value_or(0)); });
    playInput_->setToolTip(tr("Play the input. While the output plays, this goes over at the same place"));
    playOutput_ = makeAction(this, tr("Output"), "play", [this] { playResult(); });
    playOutput_->setToolTip(tr("Play the output. While the input plays, this goes over at the same place"));
    again_ = makeAction(this, tr("Vocode Again"), "again", [this] {
        live_->replacePalette();
        remake();
    });
    again_->setToolTip(tr("Again, with any sounds that have been added since"));
    goLive_ = makeAction(this, tr("Vocode the &Live Input"), "microphone",
                         [this] { live_->active() ? live_->input().stop() : goLive(std::nullopt); });
    goLive_->setIconText(tr("Live"));
    goLive_->setToolTip(tr("Open the microphone and vocode it. Esc stops"));
    goLive_->setCheckable(true);
    record_ = makeAction(this, tr("Record"), "record", [this] {
        live_->recorder().recording() ? live_->recorder().finish() : live_->startRecording();
        follow();
    });
    record_->setToolTip(tr("Record what you hear into a file beside the corpus"));
    record_->setCheckable(true);
}

void VocoderPanel::layOut() {
    constexpr Qt::ToolButtonStyle kWithText = Qt::ToolButtonTextBesideIcon;
    auto* menu = new QMenu(this);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillInputMenu(menu); });
    inputButton_ = makeMenuButton({}, "down", menu);
    inputButton_->setAccessibleName(tr("Vocoder input"));
    forFiles_ = {makeButton(playInput_, kWithText), makeButton(playOutput_, kWithText)};
    forLive_ = {makeButton(record_, kWithText), meter_};
    status_->setMargin(3);

    auto* body = new QHBoxLayout;
    body->addWidget(view_, 1);
    body->addWidget(bands_);
    QVBoxLayout* column = makeColumn(this);
    column->addLayout(
        makeRow({inputButton_, picker_, makeButton(goLive_, kWithText), forFiles_[0], forFiles_[1], forLive_[0],
                 forLive_[1], nullptr, controls_, makeButton(again_), makeButton(result_->addAction()),
                 result_->makeDragHandle(), makeButton(result_->exportAction())}));
    column->addWidget(status_);
    column->addLayout(body, 1);
}

void VocoderPanel::fillInputMenu(QMenu* menu) {
    menu->clear();
    menu->addActions({choose_, useSelectedAction()});
    menu->addSeparator();
    const auto addInput = [this, menu](const QString& text, const std::string& device) {
        menu->addAction(makeAction(menu, plainMenuText(text), "microphone", [this, device] { goLive(device); }));
    };
    addInput(tr("Live: the default input"), {});
    listing_ = workspace().jobs.start(
        {}, [](Progress&) { return listAudioSystems(); },
        [this, addInput](const std::vector<AudioSystem>& systems) {
            const auto system =
                std::ranges::find(systems, workspace().device.status().device.system, &AudioSystem::name);
            for (const std::string& device : system != systems.end() ? system->inputs : std::vector<std::string>()) {
                addInput(tr("Live: %1").arg(toQt(device)), device);
            }
        });
}

QList<QAction*> VocoderPanel::makeActions() const {
    return {choose_, useSelectedAction(), goLive_};
}

bool VocoderPanel::playResult() {
    file_->playOutput(file_->playhead().value_or(0));
    return file_->trace().output != nullptr;
}

void VocoderPanel::takeFiles(const Paths& paths) {
    reading_ = readToolInput(workspace(), paths.front(), std::bind_front(&VocoderPanel::setInput, this));
}

void VocoderPanel::takeNodes(const std::vector<NodeId>& nodes) {
    reading_ = readToolInput(workspace(), nodes.front(), std::bind_front(&VocoderPanel::setInput, this));
}

void VocoderPanel::setInput(const ToolInput& input) {
    live_->input().stop();
    const auto flip = [this, other = std::make_shared<std::optional<ToolInput>>(input)] {
        file_->setInput(std::exchange(*other, file_->input()));
        remake();
    };
    flip();
    workspace().document.history().recordFlip(tr("Vocode"), flip);
}

void VocoderPanel::goLive(const std::optional<std::string>& device) {
    live_->input().start(device);
    emit attentionWanted();
}

void VocoderPanel::remake() {
    stale_ = live_->active() || (!isVisible() && !file_->playhead());
    stale_ ? file_->dropResult() : file_->make(controls_->settings());
}

void VocoderPanel::followPalette() {
    live_->replacePalette();
    file_->dropResult();
    remake();
}

void VocoderPanel::showEvent(QShowEvent* /*event*/) {
    if (stale_) {
        remake();
    }
}

void VocoderPanel::follow() {
    const bool live = live_->active();
    const std::optional<ToolInput>& input = file_->input();
    const QString name = input ? toQt(input->name) : tr("No input");
    inputButton_->setText(live ? tr("Live input") : plainMenuText(fontMetrics().elidedText(name, Qt::ElideMiddle, 90)));
    goLive_->setChecked(live);
    record_->setChecked(live_->recorder().recording());
    for (QWidget* widget : forFiles_ + forLive_) {
        widget->setVisible(forLive_.contains(widget) == live);
    }
    const SharedSound output = live ? nullptr : file_->trace().output;
    playInput_->setEnabled(input.has_value());
    playOutput_->setEnabled(output != nullptr);
    again_->setEnabled(live || input);
    result_->setResult({.sound = file_->busy() ? nullptr : output,
                        .name = input ? input->resultName(tr("vocoded")) : std::string(),
                        .madeFrom = input ? input->files : Paths()});
    bands_->setVisible(live || input);
    if (live) {
        followLive();
        return;
    }
    status_->setFullText(file_->remark());
    status_->setVisible(!file_->remark().isEmpty());
    setWarningLook(status_, true);
    view_->setTrace(file_->trace(), false);
    bands_->showSources(file_->trace(), 0);
}

void VocoderPanel::followLive() {
    status_->setFullText(live_->status());
    status_->show();
    setWarningLook(status_, live_->troubled());
    meter_->wake();
    if (isVisible()) {
        view_->setTrace(live_->trace(), true);
        bands_->showSources(live_->trace(), LiveVocoding::kTraceSeconds);
    }
}

} // namespace smalti
