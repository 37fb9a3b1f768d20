#include "core/base/system/FileStamp.h"

#include <sys/stat.h>

namespace smalti {

std::optional<FileStamp> stampOf(const std::filesystem::path& path) {
    struct stat status{};
    if (::stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) {
        return std::nullopt;
    }
    return FileStamp{.size = status.st_size,
                     .modified = status.st_mtim.tv_sec * 1'000'000'000 + status.st_mtim.tv_nsec};
}

} // namespace smalti
