#include "document/Notices.h"

namespace smalti {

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
