#include "core/audio/playback/GrainStream.h"

namespace smalti {

GrainStream::GrainStream(std::vector<Part> parts, Course course, int rate, std::shared_ptr<const Panner> panner)
    : parts_(std::move(parts)), panner_(std::move(panner)), mix_(panner_->busChannels(), kChunk),
      frames_(std::max<std::int64_t>(1, toFrames(course.length, rate))),
      place_(std::min(frames_ - 1, toFrames(course.from, rate))), loops_(course.loops) {
    voices_.reserve(parts_.size());
    for (const Part& part : parts_) {
        voices_.push_back({toFrames(part.time, rate), Voice(*part.sound, part.grain, rate),
                           panner_->sendsFor(part.grain, *part.sound)});
    }
}

void GrainStream::mixInto(const Bus& bus) {
    constexpr double kFadeFrames = 96; // it may begin and end in the middle of a grain
    const auto wanted = static_cast<std::int64_t>(bus.frames());
    for (std::int64_t done = 0; done < wanted && place_ < frames_;) {
        const std::int64_t count = std::min({kChunk, wanted - done, frames_ - place_});
        const Bus mix = mix_.first(count);
        mix.clear();
        for (const auto& [start, voice, sends] : voices_) {
            if (start < place_ + count && place_ < start + voice.frames()) {
                voice.mixInto(place_ - start, sends, mix);
            }
        }
        for (std::int64_t i = 0; i < count; ++i) {
            const std::int64_t fromAnEnd = std::min({played_++, place_ + i, frames_ - 1 - place_ - i});
            const float gain = fadeCurve(static_cast<double>(fromAnEnd) / kFadeFrames);
            for (std::size_t channel = 0; channel < bus.channels(); ++channel) {
                bus[channel][done + i] += gain * mix[channel][i];
            }
        }
        done += count;
        place_ = loops_ ? (place_ + count) % frames_ : place_ + count;
    }
}

} // namespace smalti
