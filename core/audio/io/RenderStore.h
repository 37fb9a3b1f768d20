#pragma once

#include "core/audio/io/RangeReader.h"

#include <filesystem>
#include <functional>
#include <mutex>
#include <optional>
#include <string>

namespace smalti {

/// Sounds on disk, so that effects need not run again in the next run, and so that a long one can be read by range.
/// It is only a cache: a file that is gone or damaged is a miss, and a failure to write is passed over. Any thread, and
/// any number of programs.
class RenderStore {
public:
    /// The least recently used files are deleted to stay within `limit` bytes.
    RenderStore(std::filesystem::path folder, std::uintmax_t limit);

    /// In the user's cache folder. Its limit is SMALTI_CACHE_MB, or else a quarter of the free disk, from 2 to 16 GB.
    /// Null if that is 0.
    static std::shared_ptr<RenderStore> usual();

    /// `key` is fit to be a file's name.
    [[nodiscard]] std::optional<Sound> load(const std::string& key) const;
    /// Null for a miss.
    [[nodiscard]] std::unique_ptr<RangeReader> open(const std::string& key) const;

    /// Whether it was kept.
    bool save(const std::string& key, const Sound& sound);
    /// The same for a sound that `produce` hands over a block at a time. If it hands over none, nothing is kept.
    using Append = std::function<void(const Sound&)>;
    bool saveInBlocks(const std::string& key, const std::function<void(const Append&)>& produce);
    void remove(const std::string& key);

private:
    [[nodiscard]] std::filesystem::path pathOf(const std::string& key) const;
    void makeRoom(std::uintmax_t bytes);

    std::filesystem::path folder_;
    std::uintmax_t limit_;
    std::mutex mutex_;
    std::optional<std::uintmax_t> used_; ///< as last counted, plus what has been saved since
};

} // namespace smalti
