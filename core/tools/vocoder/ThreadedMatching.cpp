#include "core/tools/vocoder/ThreadedMatching.h"

#include <readerwriterqueue/readerwriterqueue.h>

#include <atomic>
#include <thread>

namespace smalti {

struct ThreadedMatching::State {
    struct Frame {
        std::int64_t number = 0;
        FilterLevels levels{};
    };

    State(const Palette& palette, const VocoderSettings& settings, std::size_t slack)
        : matcher(palette, settings), length(static_cast<std::int64_t>(palette.layout().segmentFrames)),
          choices(slack + 4), thread([this](const std::stop_token& stop) { run(stop); }) {}

    void run(const std::stop_token& stop) {
        constexpr std::int64_t kPatienceMicroseconds = 100'000;
        for (Frame frame; !stop.stop_requested();) {
            if (!frames.wait_dequeue_timed(frame, kPatienceMicroseconds)) {
                continue;
            }
            // A segment is begun only if its turn has not passed, and then it is finished however late.
            const bool passed = frame.number % length == 0 && frame.number / length < playing;
            if (!passed && matcher.take(frame.number, frame.levels)) {
                choices.try_enqueue(matcher.choice());
            }
        }
    }

    Matcher matcher;
    std::int64_t length;
    moodycamel::BlockingReaderWriterQueue<Frame> frames{1024};
    moodycamel::ReaderWriterQueue<Choice> choices;
    std::atomic<std::int64_t> playing = 0;
    Choice current; // the audio thread's
    std::jthread thread;
};

ThreadedMatching::ThreadedMatching(const Palette& palette, const VocoderSettings& settings, std::size_t slack)
    : state_(std::make_unique<State>(palette, settings, slack)) {}

ThreadedMatching::~ThreadedMatching() {
    state_->thread.request_stop();
    state_->frames.try_enqueue({.number = std::numeric_limits<std::int32_t>::max()}); // wakes it
}

void ThreadedMatching::offer(std::int64_t frame, const FilterLevels& levels) {
    state_->frames.try_enqueue({frame, levels});
}

const Choice& ThreadedMatching::choiceFor(std::int64_t segment) {
    state_->playing = segment;
    while (state_->choices.peek() != nullptr && state_->choices.peek()->segment <= segment) {
        state_->choices.try_dequeue(state_->current);
    }
    return state_->current;
}

} // namespace smalti
