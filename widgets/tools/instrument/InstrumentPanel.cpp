#include "widgets/tools/instrument/InstrumentPanel.h"

#include "core/audio/dsp/Pitch.h"
#include "core/score/sampler/MidiFile.h"
#include "core/tools/piece/PieceSettings.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/session/RenderFolder.h"
#include "widgets/tools/common/ResultView.h"
#include "widgets/tools/common/UnitMenus.h"
#include "widgets/tools/instrument/Keyboard.h"
#include "widgets/tools/instrument/NoteTable.h"
#include "widgets/tools/instrument/WaveComparison.h"

#include <QLineEdit>
#include <QMenu>

namespace smalti {
namespace {

/// One note of the piece's length and manner. It belongs on a worker.
Sound playPitch(const Piece& piece, const MakeContext& context, double hertz) {
    const PlayingSettings settings = settingsOf(piece, kPlayingFields);
    return playNotes(learnInstruments(piece, context).ensemble(), std::array{ListedNote{0, settings.seconds, hertz}},
                     settings, kAnalysisRate, context.progress);
}

} // namespace

InstrumentPanel::InstrumentPanel(Workspace& workspace)
    : ToolPanel(workspace, {tr("Instrument"), tr("Instrument's Notes"), {&instrumentKind()}, 2}),
      notes_(new NoteTable(workspace, session())), keyboard_(new Keyboard), comparison_(new WaveComparison),
      sound_(new ResultView(workspace, session(), tr("The instrument's sound"),
                            tr("The notes of the list will be shown here."))),
      list_(new QLineEdit), learn_(makeAction(this, tr("Lear&n Instrument"), "keyboard", [this] { learn(); })),
      addListed_(makeAction(this, tr("The Notes in the &List"), {}, [this] { addListedNotes(); })),
      addMissing_(makeAction(this, {}, {}, [this] {
          std::vector<double> pitches;
          std::ranges::transform(missingKeys(*learned()), std::back_inserter(pitches), hertzOfKey);
          addNotes(pitches);
      })) {
    learn_->setIconText(tr("Learn"));
    learn_->setToolTip(tr("Learn a new instrument from the selected units"));
    learn_->setEnabled(false);
    addStartAction(learn_);
    controls().controlOf("duration").showNumberOnly();

    auto* others = new QMenu(this);
    connect(others, &QMenu::aboutToShow, this, [this, others] { fillBlendMenu(others); });
    blend_ = makeMenuButton({}, "down", others);
    blend_->setAccessibleName(tr("Second instrument"));
    layOut({makeButton(learn_, Qt::ToolButtonTextBesideIcon), blend_}, makeBody());
    addToSecondRow(makeDetailsButton("instrument", [this](bool on) { comparison_->setVisible(on); }));

    connect(&workspace.selection, &Selection::changed, this,
            [this] { learn_->setEnabled(!this->workspace().selection.units().empty()); });
    connect(&session(), &ToolSession::pieceChanged, this, &InstrumentPanel::followPiece);
    connect(&session(), &ToolSession::renderingChanged, this, &InstrumentPanel::followModel);
    connect(keyboard_, &Keyboard::pressed, this, &InstrumentPanel::pressKey);
    connect(list_, &QLineEdit::editingFinished, this, &InstrumentPanel::storeList);
    connect(list_, &QLineEdit::returnPressed, this, [this] {
        if (storeList()) {
            session().player().playWhenMade();
        }
    });
    connect(&workspace.document, &Document::aboutToClose, this, &InstrumentPanel::storeList);
    followPiece();
    followModel();
}

QLayout* InstrumentPanel::makeBody() {
    list_->setAccessibleName(tr("Note list"));
    list_->setMaxLength(std::numeric_limits<int>::max()); // a MIDI file's notes would be cut off
    list_->setPlaceholderText(tr("Notes, such as C4 E4:0.5 -:1 G4+C5:2"));
    list_->setToolTip(tr("Pitches by name or in hertz. A colon gives the seconds, + makes a chord, and - is a rest. "
                         "@ gives a note its own time, and * its gain"));
    QAction* fromMidi = makeAction(this, tr("Notes from a MIDI File…"), "open", [this] {
        askForFile(this, tr("Notes for the Instrument"), tr("MIDI files (*.mid *.midi);;All files (*)"),
                   [this](const std::filesystem::path& path) { takeFiles({path}); });
    });
    fromMidi->setIconText(tr("MIDI…"));
    auto* adding = new QMenu(this);
    adding->addActions({addListed_, addMissing_});

    auto* right = new QVBoxLayout;
    right->setSpacing(0);
    auto* pictures = new QHBoxLayout;
    pictures->addWidget(sound_, 1);
    pictures->addWidget(comparison_, 1);
    right->addLayout(pictures, 2);
    right->addWidget(keyboard_, 1);
    right->addLayout(makeRow({list_, makeButton(fromMidi, Qt::ToolButtonTextBesideIcon),
                              makeMenuButton(tr("Add Notes to the Corpus"), "add", adding)}));
    auto* body = new QHBoxLayout;
    body->addWidget(notes_);
    body->addLayout(right, 1);
    return body;
}

bool InstrumentPanel::wantsFiles(const Paths& paths) const {
    return paths.size() == 1 && isMidiFile(paths.front());
}

void InstrumentPanel::takeFiles(const Paths& paths) {
    const auto read = [path = paths.front()](std::vector<std::string>& warnings, Progress&) {
        return inputOfMidiFile(path, warnings);
    };
    session().readInput(read, [this](const PieceInput& input) {
        list_->setText(toQt(input.settings.text(kNoteListKey)));
        list_->setCursorPosition(0);
        storeList();
    });
}

void InstrumentPanel::takeNodes(const std::vector<NodeId>& nodes) {
    workspace().selection.selectNodes(nodes, nodes.front());
    learn_->trigger();
}

QStringList InstrumentPanel::poolNames() const {
    return session().piece().pool.empty() ? QStringList{tr("the selection")} : ToolPanel::poolNames();
}

/// The notes are chosen here and not left to the session, so that a selection with no pitch makes no piece.
void InstrumentPanel::learn() {
    emit attentionWanted();
    workspace().notices.withdraw("instrument");
    const UnitChoice pool = selectedUnits(workspace());
    ChosenNotes chosen;
    if (!workspace().notices.attempt(
            [&] { chosen = chooseNotes(workspace().corpus(), poolOf(workspace().corpus(), pool)); })) {
        return;
    }
    const std::string name = chosen.notes.front().source.recipe.file.path.stem().string();
    const bool stored = session().start(tr("Learn Instrument"), name, [&](Piece& piece) { piece.pool = pool; });
    if (stored && chosen.leftOut.size() > 1) { // the tab's own remark has room for one
        Notice notice{.text = tr("%Ln unit(s) could not be used.", nullptr, static_cast<int>(chosen.leftOut.size())),
                      .isWarning = false,
                      .topic = "instrument"};
        std::ranges::transform(chosen.leftOut, std::back_inserter(notice.details), toQt);
        workspace().notices.post(notice);
    }
}

void InstrumentPanel::fillBlendMenu(QMenu* menu) {
    menu->clear();
    const auto add = [this, menu](const QString& text, const std::vector<PieceInput>& inputs) {
        menu->addAction(makeAction(menu, text, {}, [this, inputs] {
            session().edit(tr("Blend"), [&](Piece& piece) { piece.inputs = inputs; });
        }));
    };
    add(tr("&No Blend"), {});
    for (const auto& [id, other] : workspace().corpus().pieces()) {
        if (session().shows(*other) && id != session().piece().id && other->result.json) {
            add(plainMenuText(toQt(other->name)), {blendPartner(*other)});
        }
    }
}

const LearnedInstrument* InstrumentPanel::learned() const {
    const Rendering* rendering = session().rendering();
    return rendering != nullptr ? std::any_cast<const Instruments&>(rendering->details).first.get() : nullptr;
}

void InstrumentPanel::followPiece() {
    const Piece& piece = session().piece();
    const QString partner = piece.inputs.empty() ? QString() : toQt(piece.inputs.front().name);
    blend_->setText(piece.inputs.empty()
                        ? tr("No blend")
                        : tr("with %1").arg(plainMenuText(fontMetrics().elidedText(partner, Qt::ElideMiddle, 110))));
    blend_->setEnabled(hasSound(piece));
    controls().controlOf("blend").setEnabled(!piece.inputs.empty());

    std::set<int> keys;
    for (const InstrumentNote& note : notes_->notes()) {
        keys.insert(qRound(keyOfHertz(note.hertz)));
    }
    keyboard_->setLearned(std::move(keys));
    if (const QString stored = toQt(piece.settings.text(kNoteListKey));
        stored != list_->text() && !(list_->hasFocus() && list_->isModified())) {
        list_->setText(stored);
    }
}

void InstrumentPanel::followModel() {
    keyboard_->setEnabled(learned() != nullptr);
    addListed_->setEnabled(learned() != nullptr);
    const auto missing = static_cast<int>(learned() != nullptr ? missingKeys(*learned()).size() : 0);
    addMissing_->setText(tr("The %Ln Note(s) &Missing from Its Range", nullptr, missing));
    addMissing_->setEnabled(missing > 0);
    if (learned() == nullptr) {
        playing_.abandon();
        comparison_->say({});
    } else if (!comparison_->showsWaves()) {
        comparison_->say(tr("Play a key to compare its wave with the recorded one."));
    }
}

bool InstrumentPanel::storeList() {
    const std::string text = list_->text().trimmed().toStdString();
    list_->setModified(false);
    return text == session().piece().settings.text(kNoteListKey) || session().edit(tr("Note List"), [&](Piece& piece) {
        if (!text.empty()) {
            parseNoteList(text, valueOf(piece, kNoteSeconds));
        }
        piece.settings.texts[kNoteListKey] = text;
    });
}

void InstrumentPanel::pressKey(int key, bool noted) {
    if (noted) {
        list_->setText((list_->text() + ' ' + toQt(nameOfKey(key))).trimmed());
        storeList();
    }
    using Played = std::tuple<SharedSound, NoteComparison, std::optional<std::string>>;
    const auto work = [hertz = hertzOfKey(key)](const Piece& piece, const MakeContext& context) {
        const auto sound = std::make_shared<const Sound>(playPitch(piece, context, hertz));
        const Instruments instruments = learnInstruments(piece, context);
        return Played{sound, NoteComparison::of(*instruments.first, *sound, hertz),
                      rangeWarning(*instruments.first, std::array{ListedNote{0, sound->seconds(), hertz}})};
    };
    playing_ = session().run(tr("Making notes"), work, [this](const Played& played) {
        const auto& [sound, comparison, warning] = played;
        workspace().audition.playNote(sound);
        sound_->showSound(sound);
        comparison_->setComparison(comparison);
        if (warning) {
            workspace().notices.mention(sentence(*warning));
        }
    });
}

void InstrumentPanel::addListedNotes() {
    workspace().notices.attempt([this] {
        std::set<double> pitches;
        for (const ListedNote& note : parseNoteList(list_->text().toStdString(), kNoteSeconds.min)) {
            pitches.insert(note.hertz);
        }
        addNotes({pitches.begin(), pitches.end()});
    });
}

void InstrumentPanel::addNotes(const std::vector<double>& pitches) {
    const auto work = [pitches, corpus = workspace().document.path()](const Piece& piece, const MakeContext& context) {
        Paths files;
        for (const double hertz : pitches) {
            files.push_back(
                newRenderPath(corpus, safeFileName(piece.name) + ' ' + nameOfKey(qRound(keyOfHertz(hertz)))));
            const auto note = std::make_shared<const Sound>(playPitch(piece, context, hertz));
            encode(*sourceOfSound(note), files.back(), std::nullopt, files.back(), context.progress);
        }
        return files;
    };
    const auto done = [this](const Paths& files) {
        if (!files.empty()) {
            workspace().importer.add(files, Segmentation{.method = SegmentMethod::Whole});
            workspace().notices.post(
                {.text = tr("The new notes' files are in %1").arg(pathText(files.front().parent_path())),
                 .isWarning = false});
        }
    };
    adding_.add(session().run(tr("Making notes"), work, done).atStake(Stake::Edit));
}

} // namespace smalti
