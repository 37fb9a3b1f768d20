#pragma once

#include "core/audio/playback/LoopFit.h"
#include "core/corpus/model/UnitOrder.h"
#include "core/corpus/sounds/SoundCache.h"
#include "core/tools/perform/HeldKeys.h"
#include "core/tools/perform/clock/BeatClock.h"
#include "core/tools/perform/clock/BeatCursor.h"

#include <map>

namespace smalti {

/// A drawn gesture, which loops with its own timing or on the clock.
struct MapPath {
    struct Corner {
        double time = 0;
        MapPoint point;
    };
    std::vector<Corner> corners; ///< at least one, from time 0 on

    double tempo = kClockTempo.initial; ///< the clock's when it was drawn

    [[nodiscard]] MapPoint at(double time) const;
    /// Where it is when it lasts the nearest whole number of `noteBeats`, and a round begins at beat 0.
    [[nodiscard]] MapPoint atBeat(double beat, double noteBeats) const;
};

/// Plays a map. Each target, such as the pointer, a path or a controller, triggers units as the mode says. One thread
/// at a time calls it. Grains that have a time are handed to the player ahead of it, and so are exact.
///
/// Wherever there is an `at`, it is a frame of the player's clock, or 0 for at once.
class Performer {
public:
    using TargetId = int;
    static constexpr TargetId kPointer = 0;
    /// Controllers may use those from kPointer up to this.
    static constexpr TargetId kLastTarget = 15;

    using Started = std::function<void(const StartedGrain&)>;

    Performer(Player& player, SoundCache cache, Started started, std::uint64_t seed = 1);

    /// Grains of units that it leaves out stop at once.
    /// It returns the last one, which may take a while to free.
    PlayField setField(PlayField field);
    [[nodiscard]] const PlayField& field() const { return field_; }
    void setAspect(double aspect) { field_.setAspect(aspect); }
    void setSettings(const PerformSettings& settings);
    [[nodiscard]] const PerformSettings& settings() const { return settings_; }
    void setDirectionPath(DirectionPath path);

    /// Puts a target down, like a click, or moves one that is down.
    void touch(TargetId id, MapPoint point, std::int64_t at = 0);
    void release(TargetId id);
    /// One grain where the target is, or last was, whatever the mode.
    void trigger(TargetId id, std::int64_t at = 0);
    /// Nothing happens for a unit outside the pool.
    void playUnit(UnitId unit, std::int64_t at = 0);
    /// The unit nearest in pitch, transposed to the key's. `velocity` runs from 0 to 1, and 0 lifts the key.
    void playKey(int key, double velocity, HeldKeys::Channel channel = 0);
    HeldKeys& heldKeys() { return heldKeys_; }
    /// Each is a target of its own. Those that were there go on where they are.
    void setPaths(std::vector<MapPath> paths);
    /// Lifts all targets, ends the paths and fades everything out.
    void stop();

    /// The frame up to which grains are to be handed to the player by now.
    [[nodiscard]] std::int64_t horizon() const;
    /// Moves the paths and starts what is due before that frame.
    void advanceTo(std::int64_t frame);
    /// The same up to the horizon. Call it every few milliseconds while busy().
    void advance();
    [[nodiscard]] bool busy() const;
    /// Of the targets that are down.
    [[nodiscard]] std::vector<MapPoint> targets() const;

    GrainVoices& voices() { return voices_; }
    /// The clock's bars within the latest take, as they last were. Nothing if no pulse or path of it kept to them.
    [[nodiscard]] std::optional<Metre> metreOfTake() const;
    /// Any thread may use it.
    BeatClock& clock() { return clock_; }

private:
    struct Target {
        MapPoint point;
        bool down = false;
        std::optional<UnitId> nearest;
        std::optional<UnitId> last; ///< that it played
        double due = 0;             ///< on the player's clock
        BeatCursor pulse;
    };

    [[nodiscard]] bool timed() const { return settings_.mode() >= TriggerMode::Steady; }
    [[nodiscard]] bool pulseIsLocked() const { return settings_.mode() == TriggerMode::Steady && settings_.note != 0; }
    [[nodiscard]] bool isRecent(Row row) const;
    std::optional<Row> choose(MapPoint point);
    struct Cast {
        TargetId target = kPointer;
        std::int64_t at = 0;
        bool punctual = false;
        double ratio = 1;
        double gain = 1;
    };

    const StartedGrain& play(Row row, const Cast& cast);
    void moveTarget(TargetId id, MapPoint point, std::int64_t at, bool punctual);
    void fire(TargetId id, std::int64_t at, bool punctual);
    void fireWhatIsDue(std::int64_t before);
    void firePulses(TargetId id, std::int64_t before);
    /// Takes in the player's beat line. If that has stopped or jumped, the pulses that have yet to sound are dropped.
    void followBeats();
    void moveFreePaths(std::int64_t before);
    void moveLockedPaths(std::int64_t before);

    Player& player_;
    SoundCache cache_;
    Started started_;
    Random random_;
    PlayField field_;
    std::optional<UnitOrder> order_;
    PerformSettings settings_;
    GrainVoices voices_;
    std::map<TargetId, Target> targets_;
    std::vector<std::pair<MapPath, std::int64_t>> paths_; ///< and when each began
    std::int64_t nextPathStep_ = 0;
    BeatCursor pathCursor_;
    BeatClock clock_{player_};
    BeatLine beats_;
    BeatLine keptTo_;            ///< by the latest pulse or step of a path
    std::int64_t keptToAt_ = -1; ///< and its frame
    std::deque<VoiceId> pulses_; ///< the latest that were set on the beats
    DirectionPath directionPath_;
    std::int64_t directionPathStart_ = 0;
    std::deque<UnitId> recent_; ///< the latest first
    HeldKeys heldKeys_{voices_};
};

} // namespace smalti
