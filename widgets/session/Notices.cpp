#include "widgets/session/Notices.h"

namespace smalti {

void Notices::report(const QString& work, const std::vector<std::string>& notes) {
    QStringList sentences;
    for (const std::string& note : notes) {
        sentences << sentence(note);
    }
    if (sentences.size() == 1) {
        warn(sentences.front());
    } else if (!sentences.isEmpty()) {
        post({.text = tr("%1: done, with %Ln note(s).", nullptr, static_cast<int>(sentences.size())).arg(work),
              .details = sentences});
    }
}

bool Notices::attempt(const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const std::exception& failure) {
        warn(failureText(failure));
        return false;
    }
}

QString failureText(const std::exception& failure) {
    if (dynamic_cast<const std::bad_alloc*>(&failure) != nullptr) {
        return Notices::tr("There is not enough memory.");
    }
    return sentence(failure.what());
}

} // namespace smalti
