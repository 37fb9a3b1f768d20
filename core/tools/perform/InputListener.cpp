#include "core/tools/perform/InputListener.h"

#include "core/audio/dsp/Level.h"

#include <readerwriterqueue/readerwriterqueue.h>

namespace smalti {
namespace {

constexpr double kDescribedSeconds = 0.06;

} // namespace

struct InputListener::Queue {
    moodycamel::ReaderWriterQueue<float> samples{65'536};
};

InputListener::InputListener(int rate)
    : rate_(rate), queue_(std::make_unique<Queue>()), latest_(toFrames(kDescribedSeconds, rate)) {}

InputListener::~InputListener() = default;

void InputListener::mixInto(std::span<const float> input, std::span<float> /*left*/, std::span<float> /*right*/) {
    for (const float sample : input) {
        queue_->samples.try_enqueue(sample);
    }
}

Samples InputListener::take() {
    Samples taken;
    for (float sample = 0; queue_->samples.try_dequeue(sample);) {
        taken.push_back(sample);
    }
    return taken;
}

std::optional<DescriptorValues> InputListener::describe() {
    constexpr double kQuietDb = -50;
    const auto kept = std::ssize(latest_);
    std::ranges::copy(take(), std::back_inserter(latest_));
    latest_.erase(latest_.begin(), latest_.end() - kept);
    if (powerToDb(meanSquare(latest_)) < kQuietDb) {
        return std::nullopt;
    }
    return describeSound({rate_, {latest_}});
}

float InputListener::peak() const {
    return peakOf(latest_);
}

} // namespace smalti
