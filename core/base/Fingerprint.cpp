#include "core/base/Fingerprint.h"

#include "core/base/system/File.h"

#include <fmt/core.h>
#include <sys/stat.h>
#include <xxhash.h>

#include <memory>

namespace smalti {
namespace {

std::string hexadecimal(XXH128_hash_t hash) {
    return fmt::format("{:016x}{:016x}", hash.high64, hash.low64);
}

} // namespace

std::optional<FileStamp> stampOf(const std::filesystem::path& path) {
    struct stat status {};
    if (::stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) {
        return std::nullopt;
    }
    return FileStamp{.size = status.st_size,
                     .modified = status.st_mtim.tv_sec * 1'000'000'000 + status.st_mtim.tv_nsec};
}

std::string hashOfFile(const std::filesystem::path& path, const Progress& progress) {
    constexpr std::size_t kBlock = 1U << 16U;
    InputFile file(path);
    const std::unique_ptr<XXH3_state_t, decltype(&XXH3_freeState)> state(XXH3_createState(), &XXH3_freeState);
    XXH3_128bits_reset(state.get());
    for (std::string block = file.read(kBlock); !block.empty(); block = file.read(kBlock)) {
        progress.throwIfCancelled();
        XXH3_128bits_update(state.get(), block.data(), block.size());
    }
    return hexadecimal(XXH3_128bits_digest(state.get()));
}

std::string hashOfText(std::string_view text) {
    return hexadecimal(XXH3_128bits(text.data(), text.size()));
}

} // namespace smalti
