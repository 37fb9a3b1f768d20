#pragma once

#include "core/audio/dsp/Sound.h"

#include <filesystem>
#include <mutex>
#include <optional>
#include <string>

namespace smalti {

/// Rendered sounds on disk, so that effects need not run again in the next run. It is only a cache: a file that is
/// gone or damaged is a miss, and a failure to write is passed over. Any thread, and any number of programs.
class RenderStore {
public:
    /// The least recently used files are deleted to stay within `limit` bytes.
    RenderStore(std::filesystem::path folder, std::uintmax_t limit);

    /// In the user's cache folder, with a limit of 2 GB or else SMALTI_CACHE_MB. Null if that is 0.
    static std::shared_ptr<RenderStore> usual();

    /// `key` is fit to be a file's name.
    [[nodiscard]] std::optional<Sound> load(const std::string& key) const;
    /// Whether it was kept.
    bool save(const std::string& key, const Sound& sound);

private:
    [[nodiscard]] std::filesystem::path pathOf(const std::string& key) const;
    void makeRoom(std::uintmax_t bytes);

    std::filesystem::path folder_;
    std::uintmax_t limit_;
    std::mutex mutex_;
    std::optional<std::uintmax_t> used_; ///< as last counted, plus what has been saved since
};

} // namespace smalti
