#pragma once

#include "core/audio/io/RenderStore.h"
#include "core/corpus/sounds/SourceSound.h"

#include <functional>
#include <list>
#include <memory>
#include <mutex>
#include <unordered_map>

namespace smalti {

/// The sounds of recently used recipes, in memory. Every member may be called from any thread but the audio thread.
class SoundCache {
public:
    /// Stands for the rate of the recipe's own file.
    static constexpr int kOwnRate = 0;
    static constexpr std::size_t kUsualLimit = std::size_t{384} << 20U;

    /// The least recently used sounds are dropped to stay within `limit` bytes, but the latest one is always kept.
    /// With a `store`, what effects have made is also kept on disk.
    explicit SoundCache(std::size_t limit = kUsualLimit, std::shared_ptr<RenderStore> store = nullptr)
        : limit_(limit), store_(std::move(store)) {}

    /// As the programs use it.
    static std::shared_ptr<SoundCache> usual() {
        return std::make_shared<SoundCache>(kUsualLimit, RenderStore::usual());
    }

    /// The recipe's sound in mono or stereo. Throws a FileError if it must be rendered, and its file is gone or
    /// changed.
    SharedSound get(const Recipe& recipe, int rate, const Progress& progress = Progress::unwatched());
    /// Something that `make` works out from the recipe's sound, kept like a render. `kind` tells such things apart.
    SharedSound derived(const Recipe& recipe, const char* kind, const std::function<Sound(const Sound&)>& make,
                        const Progress& progress);
    /// Reads a file as it is now, and keeps its sound so that get() need not decode it again. The path is made
    /// absolute.
    SourceFile read(const std::filesystem::path& path, std::vector<std::string>& warnings, const Progress& progress);

    /// Null unless the sound is at hand. Never waits for a file.
    SharedSound find(const Recipe& recipe, int rate);

    [[nodiscard]] std::size_t bytes() const;
    [[nodiscard]] std::size_t limit() const { return limit_; }

private:
    using Entries = std::list<std::pair<std::string, SharedSound>>;

    SharedSound render(const Recipe& recipe, const Progress& progress);
    SharedSound lookUp(const std::string& key);
    SharedSound keep(const std::string& key, Sound sound);

    std::size_t limit_;
    std::shared_ptr<RenderStore> store_;
    mutable std::mutex mutex_;
    Entries entries_; ///< the most recently used first
    std::unordered_map<std::string, Entries::iterator> index_;
    std::size_t bytes_ = 0;
};

} // namespace smalti
