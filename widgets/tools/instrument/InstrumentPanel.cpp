#include "widgets/tools/instrument/InstrumentPanel.h"

#include "core/audio/dsp/Pitch.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/tools/common/Names.h"
#include "widgets/tools/common/UnitChoice.h"
#include "widgets/tools/instrument/Keyboard.h"
#include "widgets/tools/instrument/NoteTable.h"
#include "widgets/tools/instrument/WaveComparison.h"

#include <QLineEdit>
#include <QMenu>

namespace smalti {

InstrumentPanel::InstrumentPanel(Workspace& workspace)
    : ToolPanel(workspace), first_(new InstrumentSession(workspace, true, this)),
      second_(new InstrumentSession(workspace, false, this)),
      controls_(new SettingsControls<PlayingSettings>(workspace.document.history(), tr("Instrument"), kPlayingFields,
                                                      kPlayingPresets, 2)),
      keyboard_(new Keyboard), comparison_(new WaveComparison), list_(new QLineEdit),
      result_(new ResultActions(workspace, tr("Notes"), this)),
      learn_(makeAction(this, tr("Lear&n Instrument"), "keyboard",
                        [this] {
                            emit attentionWanted();
                            first_->learn(selectedUnits(this->workspace())
                                              .within(this->workspace().corpus(), this->workspace().document.pool()));
                        })),
      playList_(makeAction(this, tr("Play the List"), "play", [this] { playResult(); })),
      addListed_(makeAction(this, tr("The Notes in the &List"), {},
                            [this] {
                                std::set<double> pitches;
                                for (const ListedNote& note : listedNotes().value_or(std::vector<ListedNote>())) {
                                    pitches.insert(note.hertz);
                                }
                                addNotes({pitches.begin(), pitches.end()});
                            })),
      addMissing_(makeAction(this, {}, {}, [this] {
          const std::vector<int> keys = missingKeys(*first_->learned());
          std::vector<double> pitches(keys.size());
          std::ranges::transform(keys, pitches.begin(), hertzOfKey);
          addNotes(pitches);
      })) {
    learn_->setIconText(tr("Learn"));
    learn_->setToolTip(tr("Learn a new instrument from the selected units"));
    learn_->setEnabled(false);
    second_->wake();
    layOut();
    connect(&workspace.selection, &Selection::changed, this,
            [this] { learn_->setEnabled(!this->workspace().selection.units().empty()); });
    connect(first_, &InstrumentSession::changed, this, &InstrumentPanel::follow);
    connect(second_, &InstrumentSession::changed, this, &InstrumentPanel::follow);
    connect(keyboard_, &Keyboard::pressed, this, &InstrumentPanel::pressKey);
    connect(list_, &QLineEdit::returnPressed, this, &InstrumentPanel::playResult);
    connect(controls_, &ToolControls::changed, this, [this] {
        if (first_->learned() && !latest_.empty() && isVisible()) {
            for (ListedNote& note : latest_) {
                note.seconds = latest_.size() == 1 ? controls_->settings().seconds : note.seconds;
            }
            play(latest_);
        }
    });
    follow();
}

void InstrumentPanel::layOut() {
    constexpr Qt::ToolButtonStyle kWithText = Qt::ToolButtonTextBesideIcon;
    controls_->controlOf("duration").showNumberOnly();
    list_->setAccessibleName(tr("Note list"));
    list_->setPlaceholderText(tr("Notes, such as C4 E4:0.5 -:1 G4+C5:2"));
    list_->setToolTip(tr("Pitches by name or in hertz. A colon gives the seconds, + makes a chord, and - is a rest"));
    auto* instruments = new QMenu(this);
    connect(instruments, &QMenu::aboutToShow, this, [this, instruments] { fillInstrumentMenu(instruments); });
    instruments_ = makeMenuButton({}, "down", instruments);
    instruments_->setAccessibleName(tr("Instruments"));
    auto* others = new QMenu(this);
    connect(others, &QMenu::aboutToShow, this, [this, others] { fillBlendMenu(others); });
    blend_ = makeMenuButton({}, "down", others);
    blend_->setAccessibleName(tr("Second instrument"));
    auto* adding = new QMenu(this);
    adding->addActions({addListed_, addMissing_});

    auto* right = new QVBoxLayout;
    right->setSpacing(0);
    right->addWidget(comparison_, 2);
    right->addWidget(keyboard_, 1);
    right->addLayout(
        makeRow({makeButton(playList_), list_, makeMenuButton(tr("Add Notes to the Corpus"), "add", adding)}));
    auto* body = new QHBoxLayout;
    body->addWidget(new NoteTable(workspace(), *first_));
    body->addLayout(right, 1);
    QVBoxLayout* column = makeColumn(this);
    column->addLayout(makeRow({makeButton(learn_, kWithText), instruments_, blend_, nullptr, controls_,
                               result_->makeDragHandle(), makeButton(result_->exportAction(), kWithText)}));
    column->addLayout(body, 1);
}

void InstrumentPanel::fillInstrumentMenu(QMenu* menu) {
    menu->clear();
    addNameChoices(menu, workspace().corpus().instruments(), first_->name(),
                   [this](const std::string& name) { first_->open(name); });
    menu->addSeparator();
    menu->addAction(makeAction(menu, tr("&Rename Instrument…"), {}, [this] {
        askForName(this, tr("Rename Instrument"), first_->name(),
                   [this](const std::string& name) { first_->rename(name); });
    }));
    menu->addAction(makeAction(menu, tr("&Delete Instrument"), "remove", [this] { first_->remove(); }));
}

void InstrumentPanel::fillBlendMenu(QMenu* menu) {
    menu->clear();
    menu->addAction(makeAction(menu, tr("&No Blend"), {}, [this] { second_->open({}); }));
    addNameChoices(menu, workspace().corpus().instruments(), second_->name(),
                   [this](const std::string& name) { second_->open(name); });
}

void InstrumentPanel::takeNodes(const std::vector<NodeId>& nodes) {
    workspace().selection.selectNodes(nodes, nodes.front());
    learn_->trigger();
}

void InstrumentPanel::showEvent(QShowEvent* /*event*/) {
    first_->wake();
}

void InstrumentPanel::follow() {
    const auto shortened = [this](const std::string& name) {
        return plainMenuText(fontMetrics().elidedText(toQt(name), Qt::ElideMiddle, 110));
    };
    const LearnedInstrument* learned = first_->learned().get();
    instruments_->setText(first_->name().empty() ? tr("No instrument") : shortened(first_->name()));
    instruments_->setEnabled(!first_->name().empty());
    blend_->setText(second_->name().empty() ? tr("No blend") : tr("with %1").arg(shortened(second_->name())));
    blend_->setEnabled(!first_->name().empty());
    controls_->controlOf("blend").setEnabled(!second_->name().empty());
    std::set<int> keys;
    for (const InstrumentNote& note : first_->stored().notes) {
        keys.insert(qRound(keyOfHertz(note.hertz)));
    }
    keyboard_->setLearned(std::move(keys));
    keyboard_->setEnabled(learned != nullptr);
    playList_->setEnabled(learned != nullptr);
    addListed_->setEnabled(learned != nullptr);
    const auto missing = static_cast<int>(learned != nullptr ? missingKeys(*learned).size() : 0);
    addMissing_->setText(tr("The %n Note(s) &Missing from Its Range", nullptr, missing));
    addMissing_->setEnabled(missing > 0);
    playing_.abandon();
    result_->setResult({});
    const QString problem = first_->problem() + second_->problem();
    comparison_->say(
        problem.isEmpty() && learned != nullptr ? tr("Play a key to compare its wave with the recorded one.") : problem,
        !problem.isEmpty());
    if (learned != nullptr && !latest_.empty()) {
        play(latest_, false);
    }
}

InstrumentPanel::Performer InstrumentPanel::performer() const {
    return [first = first_->learned(), second = second_->learned(),
            settings = controls_->settings()](std::span<const ListedNote> notes, Progress& progress) {
        return playNotes({*first, second.get()}, notes, settings, kAnalysisRate, progress);
    };
}

void InstrumentPanel::pressKey(int key, bool noted) {
    if (noted) {
        list_->setText((list_->text() + ' ' + toQt(nameOfKey(key))).trimmed());
    }
    play({{0, controls_->settings().seconds, hertzOfKey(key)}});
}

std::optional<std::vector<ListedNote>> InstrumentPanel::listedNotes() {
    std::optional<std::vector<ListedNote>> notes;
    workspace().notices.attempt(
        [&] { notes = parseNoteList(list_->text().toStdString(), controls_->settings().seconds); });
    return notes;
}

bool InstrumentPanel::playResult() {
    if (!first_->learned()) {
        return false;
    }
    if (const auto notes = list_->text().isEmpty() && !latest_.empty() ? latest_ : listedNotes()) {
        play(*notes);
    }
    return true;
}

void InstrumentPanel::play(const std::vector<ListedNote>& notes, bool aloud) {
    latest_ = notes;
    const auto work = [perform = performer(), instrument = first_->learned(), notes](Progress& progress) {
        const auto sound = std::make_shared<const Sound>(perform(notes, progress));
        const ListedNote& note = notes.front();
        return std::pair(
            sound, NoteComparison::of(*instrument,
                                      notes.size() == 1
                                          ? *sound
                                          : perform(std::array{ListedNote{0, note.seconds, note.hertz}}, progress),
                                      note.hertz));
    };
    playing_ = workspace().jobs.start(
        tr("Making notes"), work, [this, aloud](const std::pair<SharedSound, NoteComparison>& made) {
            if (aloud) {
                latest_.size() == 1 ? workspace().audition.playNote(made.first)
                                    : workspace().audition.playSound(made.first);
            }
            comparison_->setComparison(made.second);
            result_->setResult({.sound = made.first,
                                .name = safeFileName(first_->name()) + " notes",
                                .madeFrom = first_->stored().files()});
            if (const std::optional<std::string> warning = rangeWarning(*first_->learned(), latest_)) {
                workspace().notices.mention(sentence(*warning));
            }
        });
}

void InstrumentPanel::addNotes(const std::vector<double>& pitches) {
    const std::filesystem::path corpus = workspace().document.path();
    const auto work = [perform = performer(), pitches, corpus, name = safeFileName(first_->name()),
                       seconds = controls_->settings().seconds](Progress& progress) {
        Paths files;
        for (const double hertz : pitches) {
            files.push_back(
                newRenderPath(corpus, std::string(name).append(" ").append(nameOfKey(qRound(keyOfHertz(hertz))))));
            encode(perform(std::array{ListedNote{0, seconds, hertz}}, progress), files.back());
        }
        return files;
    };
    adding_ = workspace().jobs.start(tr("Making notes"), work, [this, corpus](const Paths& files) {
        if (!files.empty() && corpus == workspace().document.path()) {
            workspace().importer.add(files, Segmentation{.method = SegmentMethod::Whole});
            workspace().notices.post(
                {.text = tr("The new notes' files are in %1").arg(pathText(files.front().parent_path())),
                 .isWarning = false});
        }
    });
}

} // namespace smalti
