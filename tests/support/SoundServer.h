#pragma once

#include "core/audio/dsp/Sound.h"

#include <QProcess>
#include <QTemporaryDir>

#include <filesystem>
#include <functional>

namespace smalti::test {

/// A private PulseAudio server whose output and microphone are null sinks. While it lives, this process's clients go to
/// it.
class SoundServer {
public:
    static constexpr int kRate = 48'000;

    SoundServer();
    ~SoundServer();
    SoundServer(const SoundServer&) = delete;
    SoundServer& operator=(const SoundServer&) = delete;

    /// Whether it came up. With `speakers`, which are PulseAudio's names, the output has those channels, and hear()
    /// keeps them apart.
    bool start(const QStringList& speakers = {});
    void kill();

    /// Begins to play the file into the default input, or as paplay's `options` say.
    void speak(const std::filesystem::path& file, const QStringList& options = {"--device=mic"});
    /// How many clients have an input open.
    [[nodiscard]] qsizetype openInputs() const;

    /// Begins to record the sink, and returns whether samples have begun to arrive.
    bool listen();
    /// Runs the event loop until `seconds` more have been recorded, and returns those, by default in mono. It calls
    /// `atTheStart` once it is recording.
    Sound hear(double seconds, const std::function<void()>& atTheStart = [] {});

private:
    QTemporaryDir folder_;
    QByteArray formerServer_;
    QStringList speakers_;
    QProcess server_;
    QProcess recorder_;
    QProcess speaker_;
};

} // namespace smalti::test
