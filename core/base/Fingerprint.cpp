#include "core/base/Fingerprint.h"

#include "core/base/system/File.h"

#include <fmt/format.h>
#include <xxhash.h>

#include <memory>

namespace smalti {
namespace {

std::string hexadecimal(XXH128_hash_t hash) {
    return fmt::format("{:016x}{:016x}", hash.high64, hash.low64);
}

} // namespace

Fingerprint::Fingerprint() : state_(XXH3_createState(), &XXH3_freeState) {
    XXH3_128bits_reset(static_cast<XXH3_state_t*>(state_.get()));
}

void Fingerprint::add(std::span<const std::byte> bytes) {
    XXH3_128bits_update(static_cast<XXH3_state_t*>(state_.get()), bytes.data(), bytes.size());
}

std::string Fingerprint::text() const {
    return hexadecimal(XXH3_128bits_digest(static_cast<const XXH3_state_t*>(state_.get())));
}

std::string hashOfFile(const std::filesystem::path& path, const Progress& progress) {
    constexpr std::size_t kBlock = 1U << 16U;
    InputFile file(path);
    Fingerprint bytes;
    for (std::string block = file.read(kBlock); !block.empty(); block = file.read(kBlock)) {
        progress.throwIfCancelled();
        bytes.add(std::as_bytes(std::span(block)));
    }
    return bytes.text();
}

std::string hashOfText(std::string_view text) {
    return hexadecimal(XXH3_128bits(text.data(), text.size()));
}

} // namespace smalti
