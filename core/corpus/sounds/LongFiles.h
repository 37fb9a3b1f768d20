#pragma once

#include "core/corpus/sounds/WholeSounds.h"

#include <map>

namespace smalti {

/// Keeps open the files that long sounds are read from: a sound's own where that seeks exactly, and otherwise one in
/// the store, into which it is first decoded or rendered. Private to SoundCache.
///
/// Each form that it is given is a file as it is, or has effects, and is at the file's rate.
class LongFiles {
public:
    /// `whole` must outlive it.
    LongFiles(WholeSounds& whole, double longSeconds) : whole_(whole), longSeconds_(longSeconds) {}

    /// Nothing for a sound that is to be held whole, since it is short or the store cannot take it. An empty range
    /// tells the shape.
    std::optional<Sound> read(const SoundForm& form, FrameRange range, const Progress& progress);

    [[nodiscard]] bool isLong(double seconds) const { return seconds > longSeconds_; }

private:
    struct OpenFile {
        std::mutex mutex;
        std::unique_ptr<RangeReader> reader;
        Sound shape;
        std::uint64_t lastUse = 0;
    };

    std::shared_ptr<OpenFile> fileFor(const SoundForm& form, const Progress& progress);
    std::shared_ptr<OpenFile> findFile(const std::string& key);
    std::unique_ptr<RangeReader> open(const SoundForm& form, const Progress& progress);
    /// Leaves a short one on the shelf instead. Returns whether it is long.
    bool decodeIntoStore(const SoundForm& form, const Progress& progress);

    WholeSounds& whole_;
    double longSeconds_;
    KeyTurns opening_;
    std::mutex mutex_;
    std::map<std::string, std::shared_ptr<OpenFile>> files_;
    std::set<std::string> unstorable_;
    std::uint64_t uses_ = 0;
};

} // namespace smalti
