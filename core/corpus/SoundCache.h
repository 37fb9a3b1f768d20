#pragma once

#include "corpus/Recipe.h"

#include <list>
#include <memory>
#include <mutex>
#include <unordered_map>

namespace smalti {

using SharedSound = std::shared_ptr<const Sound>;

/// The sounds of recently used recipes, in memory. Every member may be called from any thread but the audio thread.
class SoundCache {
public:
    /// Stands for the rate of the recipe's own file.
    static constexpr int kOwnRate = 0;
    static constexpr std::size_t kUsualLimit = std::size_t{384} << 20U;

    /// The least recently used sounds are dropped to stay within `limit` bytes, but the latest one is always kept.
    explicit SoundCache(std::size_t limit = kUsualLimit) : limit_(limit) {}

    /// Renders the sound unless it is at hand.
    SharedSound get(const Recipe& recipe, int rate, const Progress& progress = Progress::unwatched());
    /// Null unless the sound is at hand. Never waits for a file.
    SharedSound find(const Recipe& recipe, int rate);

    [[nodiscard]] std::size_t bytes() const;
    [[nodiscard]] std::size_t limit() const { return limit_; }

private:
    using Entries = std::list<std::pair<std::string, SharedSound>>;

    SharedSound keep(const std::string& key, Sound sound);

    std::size_t limit_;
    mutable std::mutex mutex_;
    Entries entries_; ///< the most recently used first
    std::unordered_map<std::string, Entries::iterator> index_;
    std::size_t bytes_ = 0;
};

} // namespace smalti
