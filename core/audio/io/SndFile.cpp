#include "core/audio/io/SndFile.h"

#include "core/base/system/File.h"

#include <cerrno>
#include <mutex>

namespace smalti {

std::string writeProblem(SNDFILE* handle) {
    return lastErrorWasLackOfRoom() ? lastSystemError() : sf_strerror(handle);
}

SndFile openSndFile(int descriptor, int mode, SF_INFO& info) {
    // libsndfile keeps the reason for a failed open in a global.
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    SndFile file;
    errno = 0;
    // It gets a descriptor of its own, because a failed open closes it even when told not to.
    file.handle.reset(sf_open_fd(FileDescriptor::duplicateOf(descriptor).release(), mode, &info, SF_TRUE));
    if (!file.handle) {
        file.errorCode = sf_error(nullptr);
        file.errorText = mode == SFM_READ ? sf_strerror(nullptr) : writeProblem(nullptr);
        if (file.errorText.ends_with('.')) {
            file.errorText.pop_back();
        }
    }
    return file;
}

} // namespace smalti
