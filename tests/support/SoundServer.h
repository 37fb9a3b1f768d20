#pragma once

#include "dsp/Sound.h"

#include <QProcess>
#include <QTemporaryDir>

namespace smalti::test {

/// A private PulseAudio server whose only output is a null sink. While it lives, this process's clients go to it.
class SoundServer {
public:
    static constexpr int kRate = 48'000;

    SoundServer();
    ~SoundServer();
    SoundServer(const SoundServer&) = delete;
    SoundServer& operator=(const SoundServer&) = delete;

    /// Whether it came up.
    bool start();
    void kill();

    /// Begins to record the sink, and returns whether samples have begun to arrive.
    bool listen();
    /// Runs the event loop until `seconds` more have been recorded, and returns those, in mono.
    Sound hear(double seconds);

private:
    QTemporaryDir folder_;
    QByteArray formerServer_;
    QProcess server_;
    QProcess recorder_;
};

} // namespace smalti::test
