#include "core/base/system/FileDescriptor.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>

namespace smalti {

FileDescriptor::~FileDescriptor() {
    if (isOpen()) {
        const int earlierError = errno;
        ::close(number_);
        errno = earlierError;
    }
}

FileDescriptor FileDescriptor::duplicateOf(int number) {
    return FileDescriptor(::fcntl(number, F_DUPFD_CLOEXEC, 0));
}

bool FileDescriptor::writeAll(std::span<const std::byte> bytes) const {
    while (!bytes.empty()) {
        const ssize_t written = ::write(number_, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR) {
            return false;
        }
        bytes = bytes.subspan(std::max<ssize_t>(0, written));
    }
    return true;
}

} // namespace smalti
