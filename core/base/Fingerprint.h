#pragma once

#include "core/base/Progress.h"
#include "core/base/system/FileStamp.h"

#include <filesystem>
#include <memory>
#include <span>
#include <string>
#include <string_view>

namespace smalti {

/// The XXH3 128-bit hash of bytes that come a block at a time.
class Fingerprint {
public:
    Fingerprint();

    void add(std::span<const std::byte> bytes);
    /// As 32 hexadecimal digits.
    [[nodiscard]] std::string text() const;

private:
    std::shared_ptr<void> state_;
};

/// The Fingerprint of its bytes.
std::string hashOfFile(const std::filesystem::path& path, const Progress& progress = Progress::unwatched());
std::string hashOfText(std::string_view text);

} // namespace smalti
