#include "widgets/tools/mosaic/MosaicPanel.h"

#include "core/score/Sources.h"
#include "core/tools/perform/PerformancePieces.h"
#include "core/tools/piece/PieceSettings.h"
#include "core/tools/piece/WrittenNotes.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/SegmentationForm.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/tools/mosaic/GridButton.h"
#include "widgets/tools/mosaic/LayerStrip.h"
#include "widgets/tools/mosaic/MosaicPair.h"
#include "widgets/tools/mosaic/TileDirections.h"
#include "widgets/tools/mosaic/TilePanel.h"
#include "widgets/tools/mosaic/Variations.h"
#include "widgets/views/common/Transport.h"

#include <QCheckBox>

namespace smalti {

MosaicPanel::MosaicPanel(Workspace& workspace, QMenu* unitMenu)
    : ToolPanel(workspace, {tr("Mosaic"), tr("Mosaic"), {&mosaicKind(), &performanceKind()}}),
      model_(new MosaicModel(workspace, session())), live_(new LiveMosaic(workspace, session(), this)),
      suggested_(makeAction(this, {}, "suggest",
                            [this] {
                                const std::size_t preset = presetCalled(mosaicKind(), model_->suggestion());
                                session().edit(controls().step(), [&](Piece& piece) {
                                    applyPreset(mosaicKind(), piece, preset, this->workspace().corpus());
                                });
                            })),
      cut_(new SegmentationForm(tr("Cut the target"))),
      ownSearch_(new QCheckBox(tr("Choose units with the Search tab's stages"))),
      variations_(makeAction(this, tr("Render &Variations…"), {},
                             [this] { askForVariations(this->workspace(), session(), this, varying_); })),
      unlock_(makeAction(this, tr("Un&lock All Tiles"), "lock",
                         [this] { model_->edit(tr("Unlock All Tiles"), unlockAll); })),
      path_(makeAction(this, tr("Show Its Pat&h on the Map"), {}, [this] { showPath(); })) {
    addStartAction(makeChooseAction(tr("&Mosaic of a File…"), tr("Choose the Target"), Qt::CTRL | Qt::Key_M));
    addStartAction(makeUseSelectedAction(tr("Mosaic of This &Sound"), "mosaic"));
    addStartAction(makeUsePieceAction(tr("Mosaic of a Piece")));
    addPieceActions({variations_, unlock_, path_, makeSeparator(this)});
    path_->setCheckable(true);
    path_->setChecked(true);
    addOwnControls();

    auto* editor = new TileEditor(workspace, *model_);
    auto* alternatives = new Alternatives(workspace, *model_, *editor);
    auto* actions = new TileActions(*model_, *editor, this);
    actions->menu()->addAction(unlock_);
    lanes_ = new MosaicLanes(workspace, *model_, *editor, *alternatives, *actions, unitMenu);
    tilePanel_ = new TilePanel(workspace, *editor, *alternatives, *actions);
    auto* body = new QHBoxLayout;
    body->setSpacing(2);
    body->addWidget(new LayerStrip(*model_, *lanes_));
    body->addWidget(lanes_, 1);
    body->addWidget(tilePanel_);
    space_ = new SpacePanel(workspace, name());
    new TileDirections(workspace, *model_, *editor, *space_);
    body->addWidget(space_);

    constexpr Qt::ToolButtonStyle kWithText = Qt::ToolButtonTextBesideIcon;
    QToolButton* tiles = makeFoldingMenuButton(tr("Tiles"), "mosaic", actions->menu());
    layOut(QList<QWidget*>{makeButton(actions->loop(), kWithText),
                           makeButton((new MosaicPair(workspace, session(), this))->action(), kWithText)} +
               makeLiveControls(),
           body);
    suggestedButton_ = makeButton(suggested_, kWithText);
    for (QWidget* button :
         std::initializer_list<QWidget*>{meter_, suggestedButton_, tiles, makeGridButton(*model_, *actions, this),
                                         makeButton(actions->snap(), kWithText), space_->makeSwitch("mosaic")}) {
        addToSecondRow(button);
    }

    connect(model_, &MosaicModel::changed, this, &MosaicPanel::showSuggestion);
    connect(live_, &LiveMosaic::changed, this, &MosaicPanel::followLive);
    connect(space_, &SpacePanel::switched, this, &MosaicPanel::follow);
    connect(&session(), &ToolSession::pieceChanged, this, &MosaicPanel::follow);
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (change.nodes && !hasSegmentation(session().piece())) {
            follow(); // it shows the corpus's
        }
    });
    follow();
    showSuggestion();
}

QList<QWidget*> MosaicPanel::makeLiveControls() {
    goLive_ = makeAction(this, tr("Harmony of the Live &Input"), "microphone", [this] {
        emit attentionWanted();
        live_->active() ? live_->stop() : live_->start();
    });
    goLive_->setIconText(tr("Live"));
    goLive_->setToolTip(tr("Open the microphone, and rebuild it as harmony while you play. Esc stops"));
    goLive_->setCheckable(true);
    addStartAction(goLive_);
    record_ = makeAction(this, tr("Record Live Harmony"), "record",
                         [this] { live_->recording() ? live_->finishRecording() : live_->startRecording(); });
    record_->setIconText(tr("Record"));
    record_->setToolTip(tr("Keep what you hear as a new mosaic, whose tiles can be edited"));
    record_->setCheckable(true);
    meter_ = new LevelMeter(tr("Input level"), [this] { return live_->takeInputPeak(); });
    return {makeButton(goLive_, Qt::ToolButtonTextBesideIcon), makeButton(record_, Qt::ToolButtonTextBesideIcon)};
}

void MosaicPanel::followLive() {
    const bool active = live_->active();
    goLive_->setChecked(active);
    record_->setChecked(live_->recording());
    record_->setEnabled(active);
    meter_->setVisible(active);
    controls().setEnabled(active || model_->hasTarget() || !session().piece().result.json);
    lanes_->setWaitingText(active ? tr("Play or sing, and the map shows what answers. Record keeps it as tiles.")
                                  : QString());
    lanes_->setEnabled(!live_->recording()); // the next storing of the take would undo an edit
    showRemark();
}

std::pair<QString, bool> MosaicPanel::remark() const {
    if (live_->active()) {
        return live_->status();
    }
    const EditedScore& edited = model_->edited();
    const std::vector<Tile>& tiles = edited.score.tiles;
    if (std::pair usual = ToolPanel::remark(); !usual.first.isEmpty() || tiles.empty()) {
        return usual;
    }
    if (std::ranges::none_of(tiles, [&](const Tile& tile) { return edited.mix.plays(tile); })) {
        return {tr("Everything is muted"), true};
    }
    const auto locked = static_cast<int>(std::ranges::count_if(tiles, &Tile::locked));
    return {locked > 0 && model_->hasTarget() ? tr("%Ln tile(s) locked", nullptr, locked) : QString(), false};
}

void MosaicPanel::showSuggestion() {
    const std::string& preset = model_->suggestion();
    const double method = valueOf(session().piece(), kMosaicMethod);
    const bool differs = !preset.empty() && preset != "default" && mosaicPreset(preset, {}).method != method;
    suggested_->setText(tr("Try %1").arg(coreText(preset.c_str())));
    suggested_->setToolTip(preset == "melody" ? tr("The target sounds like one voice. This preset keeps its tune")
                                              : tr("The target sounds like chords. This preset keeps its notes"));
    suggestedButton_->setVisible(differs && session().piece().kind == mosaicKind().key);
}

void MosaicPanel::addOwnControls() {
    controls().controlOf(kLayers.key).nameTheLeast(coreText(kOffOrOn[0]));
    controls().controlOf(kNoRepeats.key).nameTheLeast(coreText(kOffOrOn[0]));
    controls().addToMore(ownSearch_);
    controls().addToMore(cut_);
    connect(cut_, &SegmentationForm::edited, this, [this] {
        session().edit(controls().step(), [this](Piece& piece) { setSegmentation(piece, cut_->value()); });
    });
    connect(ownSearch_, &QCheckBox::clicked, this, [this](bool own) {
        session().edit(controls().step(),
                       [&](Piece& piece) { setStages(piece, own ? workspace().search.stages() : Search()); });
    });
}

void MosaicPanel::takeInput(const PieceInput& input) {
    const Corpus& corpus = workspace().corpus();
    workspace().notices.withdraw("target");
    if (input.sound && !input.node && std::ranges::any_of(corpus.nodes(), [&](const Node& node) {
            return node.file.hash == input.sound->file.hash;
        })) {
        workspace().notices.post({.text = tr("This file is in the corpus, so it is rebuilt as itself. To leave "
                                             "its own units out, drag it from the Sounds list instead."),
                                  .isWarning = false,
                                  .topic = "target"});
    }
    session().start(tr("Make Mosaic"), nameAfter(input), [&](Piece& piece) {
        piece.inputs = {input};
        forgetTempo(piece); // it has the settings of the last one
        if (input.settings.texts.contains(kNoteListKey) &&
            mosaicSettingsOf(piece).chosenMethod() != MosaicMethod::Melody) {
            applyPreset(mosaicKind(), piece, presetCalled(mosaicKind(), "melody"), corpus);
        }
        if (!hasSegmentation(piece)) {
            setSegmentation(piece, corpus.usualSegmentation());
        }
    });
}

void MosaicPanel::showSequence(const std::vector<Row>& rows) {
    session().start(tr("Make Mosaic"), tr("sequence").toStdString(), [&](Piece& piece) {
        piece.result = resultOf(EditedScore{scoreOfUnits(workspace().corpus(), rows)});
    });
    emit attentionWanted();
}

void MosaicPanel::follow() {
    const Piece& piece = session().piece();
    const EditedScore& edited = model_->edited();
    followLive();
    workspace().notices.attempt([&] {
        const MosaicSettings settings = mosaicSettingsOf(piece);
        cut_->setValue(hasSegmentation(piece) ? settings.segmentation : workspace().corpus().usualSegmentation());
        ownSearch_->setChecked(!settings.stages.empty());
        std::vector<std::string_view> keys;
        std::ranges::copy(parametersOf(settings.chosenMethod()), std::back_inserter(keys));
        keys.insert(keys.end(), {kBlend.key, kMosaicMethod.key});
        controls().showOnly(keys);
        cut_->setVisible(settings.chosenMethod() != MosaicMethod::Harmony);
        ownSearch_->setVisible(settings.chosenMethod() == MosaicMethod::Units);
    });
    tilePanel_->setVisible(piece.result.json && space_->isHidden()); // both would leave the lanes no room
    variations_->setEnabled(model_->hasTarget());
    unlock_->setEnabled(!edited.rests.empty() || std::ranges::any_of(edited.score.tiles, &Tile::locked));
    showPath();
}

void MosaicPanel::showPath() {
    std::vector<UnitId> path;
    for (const Tile& tile : model_->score().tiles) {
        if (tile.layer == 0 && !tile.muted && isVisible() && path_->isChecked()) {
            path.push_back(tile.unit);
        }
    }
    workspace().map.setPath(std::move(path));
}

void MosaicPanel::showEvent(QShowEvent* event) {
    ToolPanel::showEvent(event);
    showPath();
}

void MosaicPanel::hideEvent(QHideEvent* event) {
    ToolPanel::hideEvent(event);
    workspace().map.setPath({});
}

} // namespace smalti
