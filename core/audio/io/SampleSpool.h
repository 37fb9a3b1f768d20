#pragma once

#include "core/audio/dsp/Sound.h"
#include "core/base/system/ScratchFile.h"

#include <thread>

namespace smalti {

/// A growing run of samples that takes little memory however long it gets. Past about twelve minutes it moves to a
/// nameless file in the cache's folder, which is then read as if it were memory.
class SampleSpool {
public:
    static constexpr std::size_t kMostInMemory = std::size_t{32} << 20U;

    explicit SampleSpool(std::size_t expected, std::size_t mostInMemory = kMostInMemory);

    /// Throws a FileError if the disk is full.
    void append(std::span<const float> samples);
    [[nodiscard]] std::size_t size() const { return written_ + held_.size(); }
    /// The first `count`, which last as long as the spool. Nothing may be appended afterwards.
    std::span<const float> finish(std::size_t count);

private:
    void flush();

    std::size_t mostInMemory_;
    Samples held_;
    ScratchFile file_;
    std::size_t written_ = 0;
    std::jthread sweeper_; ///< last, so that it stops before the file goes
};

} // namespace smalti
