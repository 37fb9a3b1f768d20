#pragma once

#include "core/audio/dsp/Sound.h"
#include "core/base/Progress.h"

#include <condition_variable>
#include <list>
#include <mutex>
#include <set>
#include <unordered_map>

namespace smalti {

/// Sounds in memory, by key. The least recently used are dropped to stay within a limit, but the latest one is always
/// kept. Any thread.
class SoundShelf {
public:
    explicit SoundShelf(std::size_t limit) : limit_(limit) {}

    /// Null if it is not there.
    SharedSound find(const std::string& key);
    SharedSound keep(const std::string& key, Sound sound);
    void drop(const std::string& key);

    [[nodiscard]] std::size_t bytes() const;
    [[nodiscard]] std::size_t limit() const { return limit_; }

private:
    using Entries = std::list<std::pair<std::string, SharedSound>>;

    void remove(Entries::iterator entry, Entries& dropped);

    std::size_t limit_;
    mutable std::mutex mutex_;
    Entries entries_; ///< the most recently used first
    std::unordered_map<std::string, Entries::iterator> index_;
    std::size_t bytes_ = 0;
    std::size_t droppedBytes_ = 0; ///< since the system was last given what is free
};

/// Lets one thread at a time work on each key, so that the others find the result rather than make it again.
class KeyTurns {
public:
    /// Waits for the key's turn, which lasts as long as what it returns.
    [[nodiscard]] std::shared_ptr<void> take(const std::string& key, const Progress& progress);

private:
    std::mutex mutex_;
    std::condition_variable freed_;
    std::set<std::string> taken_;
};

} // namespace smalti
