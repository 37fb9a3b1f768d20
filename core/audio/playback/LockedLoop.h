#pragma once

#include "core/audio/playback/BeatLine.h"
#include "core/audio/playback/LoopFit.h"
#include "core/audio/space/Panner.h"

#include <atomic>
#include <deque>
#include <optional>

namespace smalti {

/// Plays a sound round and round on the player's beats, at its own pitch.
///
/// The sound is cut into slices of a sixteenth, as a beat slicer does, and each begins on its own step of the beat
/// line. A sound that has been stretched to the tempo thus plays straight through, and can never drift. After a change
/// of tempo its slices are cut short or leave gaps, until one that fits is offered.
class LockedLoop {
public:
    /// `panner` is the player's.
    explicit LockedLoop(std::shared_ptr<const Panner> panner) : panner_(std::move(panner)) {}

    [[nodiscard]] const Panner& panner() const { return *panner_; }

    /// For one control thread. `sound` is one round, at the player's rate, and takes over at the next step. A round
    /// begins at the beat `origin`, which the loop waits for if it is near. It is silent until the first offer.
    void offer(SharedSound sound, const LoopFit& fit, double origin);

    // For the audio thread.

    /// Adds to the panner's bus, which begins at `frame`.
    void mixInto(const BeatLine& line, std::int64_t frame, const Bus& bus);
    /// How far into the round it is, in seconds at the sound's own tempo.
    [[nodiscard]] double seconds() const { return seconds_; }

private:
    static constexpr std::int64_t kChunk = 256;

    struct Round {
        SharedSound sound;
        std::vector<Send> sends;
        LoopFit fit;
        double origin = 0;
    };

    /// Reads a round at its own speed.
    struct Head {
        const Round* round = nullptr;
        std::int64_t place = 0;
        std::int64_t left = 0; ///< frames until it begins to fade out
        double level = 0;      ///< of its fade, from 0 to 1
    };

    /// Begins the slice that is due at `frame`, if that is a new one. Returns the frames until the next.
    std::int64_t followLine(const Round& round, const BeatLine& line, std::int64_t frame);
    void beginSlice(const Round& round, const BeatLine& line, std::int64_t frame, std::int64_t step);
    static void mixHead(Head& head, const Bus& bus);

    std::shared_ptr<const Panner> panner_;
    std::deque<Round> rounds_; ///< the control thread's, which frees those before oldestInUse_
    std::atomic<const Round*> offered_ = nullptr;
    std::atomic<const Round*> oldestInUse_ = nullptr;

    Head head_;
    Head fading_;
    std::optional<std::int64_t> step_; ///< the one that sounds, counted from the origin
    bool hasBegun_ = false;
    double seconds_ = 0;
};

} // namespace smalti
