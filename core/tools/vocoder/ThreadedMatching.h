#pragma once

#include "core/tools/vocoder/Vocoder.h"

#include <memory>

namespace smalti {

/// Matches on a thread of its own. offer() and choiceFor() are safe on the audio thread. When it falls behind it
/// skips to the newest segment, so that the delay never grows.
class ThreadedMatching : public Matching {
public:
    /// `palette` must outlive it. `slack` is the Vocoder's.
    ThreadedMatching(const Palette& palette, const VocoderSettings& settings, std::size_t slack);
    ~ThreadedMatching() override;
    ThreadedMatching(const ThreadedMatching&) = delete;
    ThreadedMatching& operator=(const ThreadedMatching&) = delete;

    void offer(std::int64_t frame, const FilterLevels& levels) override;
    const Choice& choiceFor(std::int64_t segment) override;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace smalti
