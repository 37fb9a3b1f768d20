#pragma once

#include "core/audio/playback/Player.h"
#include "core/score/Score.h"
#include "core/tools/perform/PerformSettings.h"
#include "core/tools/perform/PlayField.h"

#include <deque>
#include <utility>

namespace smalti {

/// The grain that the controls make of a unit. It never reaches outside the unit.
Grain shapeGrain(Segment unit, const PerformSettings& settings, double ratio, Random& random);

/// A grain that has been handed to the player.
struct StartedGrain {
    VoiceId voice{};
    UnitId unit{};
    NodeId node{};
    Grain grain;
    std::shared_ptr<const VoiceTimes> times;
    MapPoint point; ///< of its unit
};

/// A performance's voices: starts them, keeps them within their number, and writes down what was really heard.
class GrainVoices {
public:
    explicit GrainVoices(Player& player) : player_(player) {}

    /// No more than `most` sound at once.
    const StartedGrain& start(const PlayField& field, Row row, VoicePlan plan, std::size_t most);
    /// Crossfades a voice into a new one that goes on from the same sample, `ratio` times as fast. A take thus gets a
    /// bend as ordinary tiles. Nothing while the voice's last crossfade lasts, or once it is about to end.
    std::optional<VoiceId> retune(VoiceId voice, double ratio);
    /// Fades out those for which `test` holds.
    void stop(const std::function<bool(const StartedGrain&)>& test);
    /// Takes in the voices that have ended.
    void tidyUp();
    [[nodiscard]] bool sounding() const { return !playing_.empty(); }

    /// Told of the take's `number`th tile once it has begun to sound, and again if it is cut short.
    using TileHeard = std::function<void(std::size_t number, const Tile&, const NamedRecipe&)>;

    void startRecording(TileHeard heard = {});
    [[nodiscard]] bool recording() const { return take_.has_value(); }
    /// The frame at which the latest take began.
    [[nodiscard]] std::int64_t takeStart() const { return takeStart_; }
    /// A Score of the grains since then. Those that still sound are there in full.
    Score finishRecording();

private:
    struct Held {
        StartedGrain started;
        SharedSource sound;
        bool stopped = false;
        std::optional<NodeId> source;      ///< its key in the take
        std::optional<std::size_t> number; ///< of its tile in the take, once that has been written down
    };

    /// Enters or corrects the tile of a grain that has begun.
    void writeDown(Held& held);

    Player& player_;
    std::deque<Held> playing_;
    std::optional<Score> take_;
    std::int64_t takeStart_ = 0;
    TileHeard heard_;
};

} // namespace smalti
