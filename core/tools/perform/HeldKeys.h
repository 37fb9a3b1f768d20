#pragma once

#include "core/tools/perform/GrainVoices.h"

#include <map>

namespace smalti {

/// Which voices the keys of each MIDI channel hold, with the channel's sustain pedal and pitch bend.
class HeldKeys {
public:
    /// Each port has sixteen of its own.
    using Channel = int;

    explicit HeldKeys(GrainVoices& voices) : voices_(voices) {}

    /// What the channel's bend multiplies a pitch by.
    [[nodiscard]] double bendRatio(Channel channel);
    /// `voice` was started with bendRatio(). It takes the place of an earlier note of the key, whatever the pedal.
    void press(Channel channel, int key, VoiceId voice);
    void lift(Channel channel, int key);
    void liftAll(Channel channel);
    void silence(Channel channel);
    void setPedal(Channel channel, bool down);
    void setBend(Channel channel, double semitones);

    /// Lets the notes catch up with the bend, which may move faster than they can follow.
    void advance();

private:
    struct Note {
        VoiceId voice{};
        double ratio = 1; ///< of the bend that it sounds with
        bool down = true;
    };
    struct ChannelState {
        std::map<int, Note> notes;
        bool pedal = false;
        double ratio = 1;
    };

    void end(const Note& note);
    void endUnheldNotes(ChannelState& state);

    GrainVoices& voices_;
    std::map<Channel, ChannelState> channels_;
};

} // namespace smalti
