#pragma once

#include "core/audio/dsp/Sound.h"

#include <QProcess>

#include <memory>

namespace smalti::test {

/// A private JACK server on the dummy driver. While it lives, this process's clients go to it.
class JackServer {
public:
    static constexpr int kRate = 48'000;

    JackServer();
    ~JackServer();
    JackServer(const JackServer&) = delete;
    JackServer& operator=(const JackServer&) = delete;

    /// Whether it came up.
    bool start(int outputs = 2);
    void stop();

private:
    QByteArray formerName_;
    QProcess server_;
};

/// Another program on the server, which it must not outlive. It records its port "in", plays a sine of 0.25 from
/// "low" (300 Hz) and from "high" (700 Hz), and sends MIDI from "keys".
class JackDeck {
public:
    explicit JackDeck(const std::string& name);
    ~JackDeck();
    JackDeck(const JackDeck&) = delete;
    JackDeck& operator=(const JackDeck&) = delete;

    /// Runs the event loop until `seconds` more have been recorded, and returns those.
    Sound hear(double seconds);
    void send(const std::array<unsigned char, 3>& midi);

    /// The full names of the ports that `port` is connected to, in order, with commas between.
    [[nodiscard]] QString connectionsOf(const char* port) const;
    /// These three return whether the server agreed.
    bool connect(const char* from, const char* to);
    bool disconnect(const char* from, const char* to);
    bool setBufferSize(unsigned frames);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace smalti::test
