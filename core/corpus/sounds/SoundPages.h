#pragma once

#include "core/corpus/sounds/LongFiles.h"

namespace smalti {

/// Long sounds, a page at a time. Each page is read, transposed and resampled by itself and on one fixed grid, so a
/// sample is the same whatever range it is asked for in. Private to SoundCache.
class SoundPages {
public:
    explicit SoundPages(LongFiles& files) : files_(files) {}

    /// A window on the range. Nothing for a sound that is to be held whole.
    std::optional<Sound> read(const SoundForm& form, FrameRange range, const Progress& progress);
    /// The same if all its pages are in memory.
    std::optional<Sound> find(const SoundForm& form, FrameRange range);

private:
    std::optional<Sound> shapeOf(const SoundForm& form, const Progress& progress);
    Sound makePage(const SoundForm& form, const Sound& shape, FrameRange range, const Progress& progress);

    LongFiles& files_;
    SoundShelf pages_{std::size_t{64} << 20U};
};

} // namespace smalti
