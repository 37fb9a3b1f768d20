#pragma once

#include "core/base/Error.h"
#include "widgets/kit/controls/Words.h"

#include <QObject>
#include <QStringList>

#include <functional>

namespace smalti {

/// Something that the user should read. It stays until it is dismissed or replaced.
struct Notice {
    QString text;
    bool isWarning = true;
    QString topic; ///< a later notice on the same topic takes its place
    QStringList details;
    QString remedyText; ///< the label of a button that calls `remedy`
    std::function<void()> remedy;
};

/// Carries messages to the window without blocking it, from parts that know nothing of the window.
class Notices : public QObject {
    Q_OBJECT

public:
    void post(const Notice& notice) { emit posted(notice); }
    void warn(const QString& text) { post({.text = text}); }
    void withdraw(const QString& topic) { emit withdrawn(topic); }
    /// Takes down all but the audio device's, since they were about another corpus.
    void clear() { emit cleared(); }
    /// Takes down the plain warnings, which the user has moved on from.
    void moveOn() { emit movedOn(); }
    /// A passing word in the status bar.
    void mention(const QString& text) { emit mentioned(text); }
    /// For a job that gave no result. `problem` is empty where the user cancelled it.
    void tellWhyStopped(const QString& problem) { problem.isEmpty() ? mention(tr("Cancelled.")) : warn(problem); }

    /// Shows what core had to say about a piece of work, if anything.
    void report(const QString& work, const std::vector<std::string>& notes);

    /// Runs `action`, and turns a failure into a warning. Returns whether it went through.
    bool attempt(const std::function<void()>& action);

signals:
    void posted(const smalti::Notice& notice);
    void mentioned(const QString& text);
    void withdrawn(const QString& topic);
    void cleared();
    void movedOn();
};

/// What to tell the user of an exception.
QString failureText(const std::exception& failure);

} // namespace smalti
