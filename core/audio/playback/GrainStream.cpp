#include "core/audio/playback/GrainStream.h"

namespace smalti {

GrainStream::GrainStream(std::vector<Part> parts, Course course, int rate)
    : parts_(std::move(parts)), frames_(std::max<std::int64_t>(1, toFrames(course.length, rate))),
      place_(std::min(frames_ - 1, toFrames(course.from, rate))), loops_(course.loops) {
    voices_.reserve(parts_.size());
    for (const Part& part : parts_) {
        voices_.emplace_back(toFrames(part.time, rate), Voice(*part.sound, part.grain, rate));
    }
}

void GrainStream::mixInto(std::span<const float> /*input*/, std::span<float> left, std::span<float> right) {
    constexpr std::int64_t kChunk = 256;
    constexpr double kFadeFrames = 96; // it may begin and end in the middle of a grain
    while (!left.empty() && place_ < frames_) {
        const std::int64_t count = std::min({kChunk, std::ssize(left), frames_ - place_});
        std::array<std::array<float, kChunk>, 2> mix{};
        for (const auto& [start, voice] : voices_) {
            if (start < place_ + count && place_ < start + voice.frames()) {
                voice.mixInto(place_ - start, std::span(mix[0]).first(count), std::span(mix[1]).first(count));
            }
        }
        for (std::int64_t i = 0; i < count; ++i) {
            const std::int64_t fromAnEnd = std::min({played_++, place_ + i, frames_ - 1 - place_ - i});
            const float gain = fadeCurve(static_cast<double>(fromAnEnd) / kFadeFrames);
            left[i] += gain * mix[0][i];
            right[i] += gain * mix[1][i];
        }
        left = left.subspan(count);
        right = right.subspan(count);
        place_ = loops_ ? (place_ + count) % frames_ : place_ + count;
    }
}

} // namespace smalti
