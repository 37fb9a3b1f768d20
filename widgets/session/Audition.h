#pragma once

#include "core/audio/playback/GrainStream.h"
#include "core/corpus/sounds/SoundCache.h"
#include "core/tools/perform/clock/ClockSettings.h"
#include "core/tools/piece/PieceKind.h"
#include "widgets/session/AudioDevice.h"
#include "widgets/session/ClockedLoop.h"
#include "widgets/session/Document.h"
#include "widgets/session/Jobs.h"

#include <map>
#include <variant>

namespace smalti {

/// Whose time a playhead runs in: a node's, or that of a sound from outside the corpus.
using Timeline = std::variant<NodeId, const Sound*>;

/// Where a rendered excerpt lies in a node's time.
struct Excerpt {
    NodeId node{};
    double from = 0;
    double pace = 1;       ///< the node's seconds in each second of the excerpt
    bool mirrored = false; ///< it runs back from the node's end
};

/// Plays units, sounds and pieces, and knows which units are sounding. While browsing, a unit that the filter leaves
/// out is never heard; a piece is heard whole. The Performance starts its own voices, and only shows them here.
class Audition : public QObject {
    Q_OBJECT

public:
    enum class Overlap : std::uint8_t {
        Replace, ///< what is sounding fades out
        Layer,   ///< the last few units ring on
    };

    Audition(const Document& document, AudioDevice& device, Jobs& jobs, Notices& notices,
             std::shared_ptr<SoundCache> cache);

    void playUnit(UnitId unit, Overlap overlap = Overlap::Replace);
    /// Silent wherever a unit is outside the pool. From its start, a loop may go round on the clock.
    void playNode(NodeId node, double from = 0);
    /// The same for a piece of a variant of the node that the corpus does not have yet.
    void playExcerpt(const SharedSound& sound, const Excerpt& where);
    /// `cues` tell which units it holds. It is silent if the filter leaves any of them out.
    void playSound(const SharedSound& sound, std::vector<Cue> cues);
    /// Whatever the filter. With a `loop`, that stretch plays round and round, from its start unless `from` is in it.
    void playPiece(const Rendering& rendering, double from = 0, std::optional<Segment> loop = {});
    /// That stretch of a piece goes round on the clock. If the same stretch is doing so, it takes over in its place.
    void playOnTheClock(const Rendering& rendering, Segment loop, Metre metre);
    /// Which loops are to play on the clock.
    void setClockChoices(const ClockChoices& choices);
    [[nodiscard]] bool locksMosaics() const { return clock_.locksMosaics; }
    [[nodiscard]] bool loopsOnTheClock() const;
    /// Grains of a piece, mixed as they are heard. They begin at `onset` in the timeline, and the cues are in its time.
    void playGrains(std::vector<GrainStream::Part> parts, GrainStream::Course course, Timeline timeline, double onset,
                    std::vector<Cue> cues);
    /// A stretch of a sound from outside the corpus.
    void playOutside(const SharedSound& sound, Segment stretch);
    /// A sound that holds no unit, over the last few.
    void playNote(const SharedSound& sound);
    /// Shows a voice that the Performance has started, and which the Performance also ends.
    void adopt(VoiceId voice, NodeId node, UnitId unit, const Grain& grain);
    /// Fades out all voices but the stream.
    void stopVoices();
    /// Says so if there is no device.
    bool canPlay();
    /// One stream sounds beside whatever else is played.
    void playStream(std::shared_ptr<Stream> stream);
    /// The units that the stream is sounding now.
    void setStreamUnits(std::vector<UnitId> units) { streamUnits_ = std::move(units); }
    void stopStream();
    /// Stops everything.
    void stop();
    /// The same, where another thread has already stopped the player.
    void followStop();

    [[nodiscard]] bool playing() const { return !voices_.empty() || streaming(); }
    [[nodiscard]] bool streaming() const { return stream_.has_value(); }
    /// In rising order.
    [[nodiscard]] const std::vector<UnitId>& soundingUnits() const { return soundingUnits_; }
    [[nodiscard]] bool sounds(UnitId unit) const;
    /// In seconds, for the latest voice on that timeline.
    [[nodiscard]] std::optional<double> playhead(Timeline timeline) const;

signals:
    /// About 60 times a second while anything sounds, and once more after it.
    void advanced();
    void soundingUnitsChanged();
    /// stop() was called.
    void stopped();
    /// A loop is about to begin on the clock.
    void loopBeginning();
    void locksMosaicsChanged();

private:
    struct Heard {
        Timeline timeline;
        double start = 0;
        double pace = 1;
        double now = 0;
        std::vector<Cue> cues;
        bool isPiece = false;
        std::optional<GrainStream::Course> course; ///< of a stream, whose place and end the player does not know
        std::shared_ptr<ClockedLoop> loop;
    };

    /// Silences, in `grain`, the node's units that are outside the pool, and returns the cues of the others. Nothing
    /// if that leaves none.
    std::optional<std::vector<Cue>> maskNode(const Excerpt& where, Grain& grain);
    void playFromNode(NodeId node, const Grain& grain, const std::vector<Cue>& cues, Overlap overlap);
    void begin(VoicePlan plan, Heard heard, Overlap overlap);
    void beginOnTheClock(ClockedLoop::Plan plan, Heard heard);
    void stopClockedLoops(const std::function<bool(const Heard&)>& test);
    [[nodiscard]] SharedSource sourceOfNode(NodeId node) const;
    [[nodiscard]] SharedSource sourceOfPiece(const Rendering& rendering) const;
    void reportProblems();
    void poll();
    void follow(const Change& change);

    const Document& document_;
    AudioDevice& device_;
    Jobs& jobs_;
    Notices& notices_;
    std::shared_ptr<SoundCache> cache_;
    std::map<VoiceId, Heard> voices_;
    ClockChoices clock_;
    std::optional<VoiceId> stream_;
    std::vector<UnitId> streamUnits_;
    std::vector<UnitId> soundingUnits_;
    QTimer pollTimer_;
};

} // namespace smalti
