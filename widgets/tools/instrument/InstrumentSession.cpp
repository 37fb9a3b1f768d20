#include "widgets/tools/instrument/InstrumentSession.h"

#include "core/base/Text.h"
#include "widgets/tools/common/Names.h"

namespace smalti {

InstrumentSession::InstrumentSession(Workspace& workspace, bool follows, QObject* parent)
    : QObject(parent), workspace_(workspace), follows_(follows) {
    connect(&workspace.document, &Document::changed, this, &InstrumentSession::follow);
}

void InstrumentSession::learn(const Pool& pool) {
    workspace_.notices.withdraw("instrument");
    workspace_.notices.attempt([&] {
        const Corpus& corpus = workspace_.corpus();
        const ChosenNotes chosen = chooseNotes(corpus, pool);
        const std::string name = chosen.instrument.notes.front().source.recipe.file.path.stem().string();
        workspace_.document.apply(tr("Learn Instrument"),
                                  putInstrument(unusedName(corpus.instruments(), name), chosen.instrument));
        Notice notice{.text = tr("%Ln unit(s) could not be used.", nullptr, static_cast<int>(chosen.leftOut.size())),
                      .isWarning = false,
                      .topic = "instrument"};
        for (const std::string& unit : chosen.leftOut) {
            notice.details << toQt(unit);
        }
        if (!notice.details.isEmpty()) {
            workspace_.notices.post(notice);
        }
    });
}

void InstrumentSession::wake() {
    if (!std::exchange(awake_, true)) {
        open(name_);
    }
}

void InstrumentSession::open(const std::string& name) {
    name_ = name;
    stored_ = {};
    learned_.reset();
    learning_.abandon();
    problem_.clear();
    if (!name.empty() && awake_ &&
        workspace_.notices.attempt([&] { stored_ = instrumentCalled(workspace_.corpus(), name); })) {
        learning_ = workspace_.jobs.start(
            tr("Learning"),
            [stored = stored_, corpus = workspace_.corpus(), cache = workspace_.cache](Progress& progress) {
                return std::make_shared<const LearnedInstrument>(learnInstrument(stored, corpus, *cache, progress));
            },
            [this](std::shared_ptr<const LearnedInstrument> learned) {
                learned_ = std::move(learned);
                emit changed();
            },
            [this](const QString& problem) {
                problem_ = problem.isEmpty() ? tr("Cancelled. Choose the instrument again to go on.") : problem;
                emit changed();
            });
    }
    emit changed();
}

void InstrumentSession::edit(const QString& step, const std::function<void(StoredInstrument&)>& change) {
    StoredInstrument edited = stored_;
    change(edited);
    if (edited != stored_) {
        edited.notes.empty() ? remove()
                             : static_cast<void>(workspace_.document.apply(step, putInstrument(name_, edited)));
    }
}

void InstrumentSession::rename(const std::string& name) {
    const NamedTexts& all = workspace_.corpus().instruments();
    if (!trimmed(name).empty() && name != name_ && all.contains(name_)) {
        workspace_.document.apply(
            tr("Rename Instrument"),
            {.removeInstruments = {name_}, .putInstruments = {{unusedName(all, name), all.at(name_)}}});
    }
}

void InstrumentSession::remove() {
    workspace_.document.apply(tr("Delete Instrument"), {.removeInstruments = {name_}});
}

void InstrumentSession::follow(Change change) {
    const NamedTexts& now = workspace_.corpus().instruments();
    const NamedTexts before = std::exchange(known_, now);
    const std::string kept = now.contains(name_) && !change.opened ? name_ : std::string();
    const std::string shown = follows_ ? nameToShow(before, now, kept) : kept;
    const bool edited = !shown.empty() && shown == name_ && before.at(name_) != now.at(name_);
    const bool mayBeMended = change.nodes && !problem_.isEmpty();
    if (change.opened || shown != name_ || edited || mayBeMended) {
        open(shown);
    }
}

} // namespace smalti
