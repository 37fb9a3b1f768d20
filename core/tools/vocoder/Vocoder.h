#pragma once

#include "core/tools/vocoder/Matcher.h"
#include "core/tools/vocoder/PhaseVocoders.h"

namespace smalti {

/// Where a Vocoder's matching is done: on the spot for a file, and on another thread for live input.
class Matching {
public:
    Matching() = default;
    virtual ~Matching() = default;
    Matching(const Matching&) = delete;
    Matching& operator=(const Matching&) = delete;

    virtual void offer(std::int64_t frame, const FilterLevels& levels) = 0;
    /// The latest choice for a segment up to this one. It holds until the next call.
    virtual const Choice& choiceFor(std::int64_t segment) = 0;
};

/// One hop of a vocoder's work.
struct VocoderHop {
    std::array<float, kVocoderHop> input{}; ///< delayed to line up with the output
    std::array<std::array<float, kVocoderHop>, 2> wet{};
    BandPlaces places{};
    bool sounding = false; ///< false until there is a first choice
    bool held = false;     ///< the matching was late, so an earlier choice was played again
};

/// The mosaicing vocoder of Costello, Lazzarini and Timoney (2013), as a streaming processor for files and live input
/// alike. "The paper" in this folder is theirs. Nothing but the constructor allocates.
class Vocoder {
public:
    /// `slack` is how many hops the matching has before its answer is needed. The references must outlive it.
    Vocoder(const Palette& palette, const VocoderSettings& settings, Matching& matching, std::size_t slack);

    /// From a hop that goes in to the same hop coming out.
    [[nodiscard]] std::size_t delayInHops() const { return wait_ + kVocoderWindow / kVocoderHop - 1; }

    /// Takes a hop of mono input. `follow` runs from 0 to 1.
    const VocoderHop& process(std::span<const float, kVocoderHop> input, float follow);

private:
    void analyseInput();
    void synthesise(std::int64_t frame, float follow);

    const Palette& palette_;
    Matching& matching_;
    std::size_t wait_; ///< frames from analysis to synthesis
    PhaseVocoders bands_;
    Stft stft_{kVocoderWindow};
    Samples input_;                    ///< the latest, with room for the delay
    std::vector<FilterLevels> levels_; ///< a ring, by frame
    std::array<std::array<float, kVocoderWindow>, 2> overlap_{};
    std::int64_t frame_ = 0;
    VocoderHop hop_;
};

/// The gains of the dry and the wet sound. They keep the power level, since the two are unrelated in phase.
inline std::array<float, 2> dryAndWet(double wetPercent) {
    return {static_cast<float>(std::sqrt(1 - wetPercent / 100)), static_cast<float>(std::sqrt(wetPercent / 100))};
}

} // namespace smalti
