#include "io/SndFile.h"

#include <fcntl.h>

#include <mutex>

namespace smalti {

SndFile openSndFile(int descriptor, int mode, SF_INFO& info) {
    // libsndfile keeps the reason for a failed open in a global.
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    SndFile file;
    // It gets a descriptor of its own, because a failed open closes it even when told not to.
    file.handle.reset(sf_open_fd(::fcntl(descriptor, F_DUPFD_CLOEXEC, 0), mode, &info, SF_TRUE));
    if (!file.handle) {
        file.errorCode = sf_error(nullptr);
        file.errorText = sf_strerror(nullptr);
        if (file.errorText.ends_with('.')) {
            file.errorText.pop_back();
        }
    }
    return file;
}

} // namespace smalti
