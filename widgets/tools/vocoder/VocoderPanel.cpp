#include "widgets/tools/vocoder/VocoderPanel.h"

#include "core/tools/piece/PieceSettings.h"
#include "core/tools/vocoder/VocodingPiece.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/tools/common/UnitMenus.h"
#include "widgets/tools/vocoder/BandList.h"
#include "widgets/tools/vocoder/VocoderView.h"
#include "widgets/views/common/Transport.h"

#include <QMenu>

namespace smalti {

VocoderPanel::VocoderPanel(Workspace& workspace)
    : ToolPanel(workspace, {tr("Vocoder"), tr("Vocoding"), {&vocodingKind()}}),
      live_(new LiveVocoding(workspace, session(), this)), view_(new VocoderView(workspace)),
      bands_(new BandList(workspace)),
      meter_(new LevelMeter(tr("Input level"), [this] { return live_->takeInputPeak(); })),
      goLive_(makeAction(this, tr("Vocode the &Live Input"), "microphone",
                         [this] { live_->active() ? live_->input().stop() : goLive(); })),
      record_(makeAction(this, tr("Record"), "record", [this] {
          live_->recorder().recording() ? live_->recorder().finish() : live_->startRecording();
          follow();
      })) {
    constexpr Qt::ToolButtonStyle kWithText = Qt::ToolButtonTextBesideIcon;
    goLive_->setIconText(tr("Live"));
    goLive_->setToolTip(tr("Open the microphone and vocode it. Esc stops"));
    goLive_->setCheckable(true);
    record_->setToolTip(tr("Record what you hear into a file beside the corpus"));
    record_->setCheckable(true);

    auto* devices = new QMenu(tr("Vocode Another Live Input"), this);
    connect(devices, &QMenu::aboutToShow, this, [this, devices] { fillDeviceMenu(devices); });
    addStartAction(makeChooseAction(tr("V&ocode a File…"), tr("Choose the Vocoder's Input")));
    addStartAction(makeUseSelectedAction(tr("Vo&code This Sound"), "spectrogram"));
    addStartAction(makeUsePieceAction(tr("Vocode a Piece")));
    addStartAction(goLive_);
    addStartAction(devices->menuAction());

    auto* body = new QHBoxLayout;
    body->addWidget(view_, 1);
    body->addWidget(bands_);
    layOut({makeButton(goLive_, kWithText), makeButton(record_, kWithText), meter_}, body);

    connect(&controls(), &ToolControls::moved, this,
            [this] { live_->setBalance(settingsOf(controls().shown(), kVocoderFields)); });
    connect(&session(), &ToolSession::renderingChanged, this, &VocoderPanel::takeTrace);
    connect(&session(), &ToolSession::sourceChanged, this, &VocoderPanel::takeTrace);
    connect(live_, &LiveVocoding::activeChanged, this, [this] {
        session().setPaused(live_->active()); // the live sound needs the time
        follow();
    });
    connect(&live_->recorder(), &Recorder::changed, this, &VocoderPanel::follow);
    connect(live_, &LiveVocoding::advanced, this, &VocoderPanel::followLive);
    connectView();
    follow();
}

void VocoderPanel::connectView() {
    PiecePlayer& player = session().player();
    connect(view_, &VocoderView::inputClicked, this, [this, &player](double time) {
        if (!live_->active()) {
            player.playSource(time);
        }
    });
    connect(view_, &VocoderView::playWanted, this, [this, &player](double time) {
        if (!live_->active()) {
            player.play(time);
        }
    });
    connect(view_, &VocoderView::pointedAt, this, [this, &player](double time) {
        if (!live_->active() && !player.place()) {
            bands_->showSources(trace_, time);
        }
    });
    connect(&workspace().audition, &Audition::advanced, this, [this, &player] {
        const std::optional<double> now = live_->active() ? std::nullopt : player.place();
        view_->setPlayhead(now);
        if (now && isVisible()) {
            bands_->showSources(trace_, *now);
        }
    });
}

void VocoderPanel::fillDeviceMenu(QMenu* menu) {
    menu->clear();
    const auto addInput = [this, menu](const QString& text, const std::string& device) {
        menu->addAction(makeAction(menu, plainMenuText(text), "microphone", [this, device] {
            workspace().device.chooseInput(device, {});
            goLive();
        }));
    };
    addInput(tr("The Default Input"), {});
    listing_ = workspace().jobs.start(
        {}, [](Progress&) { return listAudioSystems(); },
        [this, addInput](const std::vector<AudioSystem>& systems) {
            const auto system =
                std::ranges::find(systems, workspace().device.status().device.system, &AudioSystem::name);
            if (system != systems.end()) {
                for (const AudioSystem::Input& input : system->inputs) {
                    addInput(toQt(input.name), input.name);
                }
            }
        });
}

void VocoderPanel::takeInput(const PieceInput& input) {
    live_->input().stop();
    session().start(tr("Vocode"), nameAfter(input, tr("vocoded")), [&](Piece& piece) { piece.inputs = {input}; });
}

void VocoderPanel::goLive() {
    emit attentionWanted();
    const bool hasPalette = !session().piece().pool.empty() || session().edit(tr("Vocode"), [this](Piece& piece) {
        workspace().document.pool().requireUnits();
        piece.pool = unitsOnMap(workspace());
    });
    if (hasPalette) {
        live_->input().start();
    }
    follow();
}

std::pair<QString, bool> VocoderPanel::remark() const {
    return live_->active() ? std::pair(live_->status(), live_->troubled()) : ToolPanel::remark();
}

void VocoderPanel::takeTrace() {
    const Rendering* rendering = session().rendering();
    const Rendering* source = session().source();
    trace_ = rendering != nullptr ? std::any_cast<VocoderTrace>(rendering->details)
                                  : VocoderTrace{.input = source != nullptr ? source->sound : nullptr};
    follow();
}

void VocoderPanel::follow() {
    const bool live = live_->active();
    goLive_->setChecked(live);
    record_->setEnabled(live);
    record_->setChecked(live_->recorder().recording());
    bands_->setVisible(live || trace_.input);
    showState();
    if (live) {
        followLive();
    } else {
        view_->setTrace(trace_, false);
        bands_->showSources(trace_, 0);
    }
}

void VocoderPanel::followLive() {
    showRemark();
    meter_->wake();
    if (isVisible()) {
        view_->setTrace(live_->trace(), true);
        bands_->showSources(live_->trace(), LiveVocoding::kTraceSeconds);
    }
}

} // namespace smalti
