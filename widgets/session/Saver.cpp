#include "widgets/session/Saver.h"

#include "widgets/session/LargeCorpus.h"

namespace smalti {
namespace {

constexpr const char* kUnsavedTopic = "unsaved";

} // namespace

Saver::Saver(std::unique_ptr<CorpusFile> file, Jobs& jobs, Notices& notices) : jobs_(jobs), notices_(notices) {
    if (file->hasMoreToRead()) {
        constexpr int kFirstLookMs = 500; // the window has the cores until then
        QTimer::singleShot(kFirstLookMs, this, &Saver::finishReading);
    }
    queue_ = std::make_shared<WriteQueue>(std::move(file));

    constexpr int kRetryMs = 2'000;
    retrying_.setSingleShot(true);
    retrying_.setInterval(kRetryMs);
    connect(&retrying_, &QTimer::timeout, this, &Saver::start);
}

void Saver::finishReading() {
    const auto work = [queue = queue_](Progress&) {
        queue->finishReading();
        return true;
    };
    reading_ = jobs_.start({}, work, [](bool) {});
}

Saver::~Saver() {
    if (!problem_.isEmpty()) { // the user has chosen to close without those edits
        return;
    }
    try {
        queue_->write();
    } catch (const std::exception& failure) {
        qWarning("%s", qUtf8Printable(failureText(failure))); // there may be no window left to say it in
    }
}

void Saver::requireWritable() {
    queue_->requireWritable();
    if (!problem_.isEmpty()) {
        throw Error(problem_.toStdString());
    }
}

void Saver::save(Edit edit, Corpus after) {
    if (isLarge(after)) { // its upgrade, for one, takes too long to wait for without a word
        holdUnsaved();
    }
    queue_->add(std::move(edit), std::move(after));
    start();
}

void Saver::holdUnsaved() {
    unsaved_ = jobs_.hold(tr("Saving your latest changes"));
}

void Saver::start() {
    if (!writing_.running()) {
        writing_ = jobs_.start(
            {}, [queue = queue_](Progress&) { return queue->write(); },
            [this](const std::optional<std::filesystem::path>& backup) { succeed(backup); },
            [this](const QString& problem) { fail(problem); });
    }
}

void Saver::finish() {
    try {
        if (problem_.isEmpty()) {
            succeed(queue_->write());
        }
    } catch (const std::exception& failure) {
        fail(failureText(failure));
    }
}

void Saver::succeed(const std::optional<std::filesystem::path>& backup) {
    if (!std::exchange(problem_, {}).isEmpty()) {
        notices_.withdraw(kUnsavedTopic);
        notices_.mention(tr("Your changes have now been saved."));
    }
    if (backup) {
        notices_.post({.text = tr("The corpus was upgraded to the present format. A copy of it as it was is in %1")
                                   .arg(pathText(*backup)),
                       .isWarning = false});
    }
    queue_->empty() ? unsaved_.abandon() : start();
}

void Saver::fail(const QString& problem) {
    retrying_.start();
    if (std::exchange(problem_, problem) != problem) {
        holdUnsaved();
        notices_.post({.text = tr("Your latest changes are not saved yet. %1 Smalti keeps trying, and Save a Copy can "
                                  "put them elsewhere.")
                                   .arg(problem),
                       .topic = kUnsavedTopic});
    }
}

} // namespace smalti
