#pragma once

#include <memory>
#include <vector>

namespace smalti::test {

/// A sequencer on a JackServer, which it must not outlive. It works the transport, sends MIDI clock from
/// "Sequencer:clock", and notes where in its song each sound at "Sequencer:in" begins.
class JackSequencer {
public:
    struct Onset {
        double beat = 0; ///< in quarter notes, of the MIDI clock while that is sent and otherwise of the transport
        double time = 0; ///< when it would come out of the server's card, in seconds of the steady clock
    };

    explicit JackSequencer(double tempo);
    ~JackSequencer();
    JackSequencer(const JackSequencer&) = delete;
    JackSequencer& operator=(const JackSequencer&) = delete;

    /// Whether the port was there to be connected.
    bool listenTo(const char* port);
    /// Those since the last call.
    std::vector<Onset> takeOnsets();
    /// How many frames have passed since the last sound, or since the start.
    [[nodiscard]] long quietFrames() const;
    /// Of the server's card, in frames.
    [[nodiscard]] int latency() const;

    void setTempo(double tempo);

    /// Gives the transport bars of seven eighth notes. Returns whether the server agreed.
    bool becomeMaster();
    void roll(bool rolling);
    void locate(unsigned frame);

    /// Sends a song position and Continue, and ticks from then on.
    void startMidi(int sixteenths);
    /// Ends the ticks, with a Stop or as if the cable were pulled.
    void stopMidi(bool saysSo);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace smalti::test
