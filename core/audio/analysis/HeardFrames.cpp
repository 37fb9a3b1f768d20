#include "core/audio/analysis/HeardFrames.h"

#include "core/base/Parallel.h"

namespace smalti {

std::span<const float> HeardFrames::at(FrameIndex frame) {
    constexpr FrameIndex kFramesAtOnce = 16;
    if (buffer_.empty() || frame < first_ || frame >= first_ + kFramesAtOnce) {
        first_ = frame;
        buffer_.resize((kFramesAtOnce - 1) * kCutHop + size_);
        signal_->readHeard(frame * kCutHop - static_cast<FrameIndex>(size_ / 2), buffer_);
    }
    return std::span(buffer_).subspan((frame - first_) * kCutHop, size_);
}

void forRunsOfFrames(FrameIndex count, const Progress& progress,
                     const std::function<void(FrameIndex first, FrameIndex end)>& work) {
    constexpr FrameIndex kFramesInARun = 1024;
    parallelFor((count + kFramesInARun - 1) / kFramesInARun, [&](std::size_t run) {
        progress.throwIfCancelled();
        const FrameIndex first = static_cast<FrameIndex>(run) * kFramesInARun;
        work(first, std::min(count, first + kFramesInARun));
    });
}

} // namespace smalti
