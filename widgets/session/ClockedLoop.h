#pragma once

#include "core/audio/playback/LockedLoop.h"
#include "core/audio/playback/Player.h"
#include "widgets/session/Jobs.h"

namespace smalti {

/// A loop that is being auditioned on the clock. It has its sound stretched to the tempo in the background, and again
/// whenever that changes.
class ClockedLoop {
public:
    /// A longer one would take too long to stretch, and too much memory.
    static constexpr double kLongestSeconds = 120;

    struct Plan {
        SharedSource source;
        Grain grain;
        LoopFit fit;
        bool waitsForTheBar = true; ///< otherwise it comes in as if it had begun with this one
    };

    struct Events {
        /// Just before its bar is chosen.
        std::function<void()> beginning;
        Jobs::Failed failed;
    };

    /// Starts a voice, which is silent until play() has its sound.
    ClockedLoop(Player& player, Jobs& jobs, Events events);

    [[nodiscard]] VoiceId voice() const { return voice_; }
    /// Whether play() could take over without losing the place.
    [[nodiscard]] bool lastsAs(const Plan& plan) const;
    void play(Plan plan);
    /// Call it several times a second.
    void followTempo();

private:
    void stretch();
    [[nodiscard]] double chooseOrigin() const;

    Player& player_;
    Jobs& jobs_;
    Events events_;
    std::shared_ptr<LockedLoop> loop_;
    VoiceId voice_;
    Plan plan_;
    double tempo_ = 0; ///< of the latest stretch
    std::optional<double> origin_;
    Job stretching_;
};

} // namespace smalti
