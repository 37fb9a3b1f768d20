#include "core/audio/playback/JackLock.h"

namespace smalti {

std::unique_lock<std::mutex> lockJackClients(bool isJack) {
    static std::mutex mutex;
    return isJack ? std::unique_lock(mutex) : std::unique_lock<std::mutex>();
}

} // namespace smalti
