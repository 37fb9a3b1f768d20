#pragma once

#include "core/audio/dsp/SoundSource.h"
#include "core/audio/space/Panner.h"

#include <atomic>

namespace smalti {

/// What became of a voice, in frames of the player's clock.
struct VoiceTimes {
    std::atomic<std::int64_t> started = -1;
    std::atomic<std::int64_t> released = -1; ///< when it began to fade out early
    std::atomic<double> fadeIn = 0;          ///< as it was played, once it has started
    std::atomic<bool> ended = false;
};

/// A grain for the player.
struct VoicePlan {
    SharedSource source;
    Grain grain;
    std::int64_t at = 0;       ///< a frame of the player's clock. If that has passed, it starts with the next buffer
    bool punctual = false;     ///< if its sound is not read by then, it is left out rather than played late
    bool sparesAttack = false; ///< see sparingTheAttack()
    bool loops = false;
    double from = 0; ///< how many seconds into the grain it starts
    std::shared_ptr<VoiceTimes> times = std::make_shared<VoiceTimes>();
};

/// Brings a grain's sound to the audio thread, as Mixxx's CachingReader does. A short grain, or one whose sound is in
/// memory, is one window. Otherwise a reader keeps a few windows ahead of the playhead, and the audio thread takes only
/// what has arrived.
class Feed {
public:
    Feed(VoicePlan plan, std::shared_ptr<const Panner> panner, int rate);

    [[nodiscard]] const VoicePlan& plan() const { return plan_; }

    // For one reader at a time.

    /// Takes all that it needs if that is at hand. Returns whether it was.
    bool takeWhatIsAtHand();
    /// Whether readNext() has anything to do now.
    [[nodiscard]] bool wantsMore() const;
    /// Reads one window. The voice can start after the first.
    void readNext(const Progress& progress);
    /// Whether it will never want more.
    [[nodiscard]] bool isComplete() const { return complete_; }

    // For the audio thread, once there is a window. `position` counts the frames since the voice started.

    /// Returns false if some of it has not arrived, which is then silent.
    bool mixInto(std::int64_t position, const Bus& bus);
    [[nodiscard]] bool isOverAt(std::int64_t position) const { return !plan_.loops && position + from_ >= frames_; }
    /// Into the grain.
    [[nodiscard]] double secondsAt(std::int64_t position) const;

private:
    static constexpr std::int64_t kWindows = 6;

    struct Window {
        SharedSound sound;
        std::optional<Voice> voice;
        std::atomic<std::int64_t> number = -1; ///< counted on through each round of a loop
    };

    [[nodiscard]] bool isShort() const;
    /// With the first sound that comes, which tells the length and the channels.
    void begin(const Sound& sound, bool hasAll);
    void put(std::int64_t number, SharedSound sound);

    VoicePlan plan_;
    std::shared_ptr<const Panner> panner_;
    int rate_;
    std::vector<Send> sends_;
    std::int64_t frames_ = 0;
    std::int64_t from_ = 0;
    std::int64_t windowFrames_ = 0;
    std::int64_t windowsInARound_ = 0;
    bool hasAll_ = false;
    std::array<Window, kWindows> windows_;
    std::atomic<std::int64_t> next_ = 0;    ///< the window to read
    std::atomic<std::int64_t> reached_ = 0; ///< the window being played. No earlier one is touched again
    std::atomic<bool> complete_ = false;
};

} // namespace smalti
