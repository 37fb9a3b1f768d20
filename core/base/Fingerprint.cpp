#include "core/base/Fingerprint.h"

#include "core/base/system/File.h"

#include <fmt/core.h>
#include <xxhash.h>

#include <memory>

namespace smalti {
namespace {

std::string hexadecimal(XXH128_hash_t hash) {
    return fmt::format("{:016x}{:016x}", hash.high64, hash.low64);
}

} // namespace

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
