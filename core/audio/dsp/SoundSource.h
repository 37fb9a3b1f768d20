#pragma once

#include "core/audio/dsp/Voice.h"
#include "core/base/Progress.h"

#include <string>

namespace smalti {

/// A sound that is read by range, since it may be too long to hold. Any thread but the audio thread.
class SoundSource {
public:
    SoundSource() = default;
    virtual ~SoundSource() = default;
    SoundSource(const SoundSource&) = delete;
    SoundSource& operator=(const SoundSource&) = delete;

    [[nodiscard]] virtual int rate() const = 0;
    /// For messages. Sources of one name are read one at a time.
    [[nodiscard]] virtual std::string name() const = 0;
    /// The whole sound, or a window that covers as much of `range` as there is. For an empty range, that tells the
    /// length and the channels. It may wait for a file, and throws a FileError if that cannot be read.
    [[nodiscard]] virtual SharedSound read(FrameRange range, const Progress& progress) const = 0;
    /// The same if it is at hand, and otherwise null.
    [[nodiscard]] virtual SharedSound find(FrameRange /*range*/) const { return nullptr; }
};

using SharedSource = std::shared_ptr<const SoundSource>;

/// One that is in memory, whole.
SharedSource sourceOfSound(SharedSound sound);

/// What a Voice needs of `source` to play those of its own frames.
SharedSound readFor(const SoundSource& source, const Grain& grain, int outputRate, FrameRange heard,
                    const Progress& progress);

/// A grain of `source` as a sound of its own, with all its channels and at least one frame.
SharedSource grainOf(SharedSource source, Grain grain);

} // namespace smalti
