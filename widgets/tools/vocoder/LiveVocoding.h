#pragma once

#include "core/tools/vocoder/LiveVocoder.h"
#include "widgets/session/LiveInput.h"
#include "widgets/tools/common/Recorder.h"
#include "widgets/tools/vocoder/PaletteMaker.h"
#include "widgets/tools/vocoder/VocoderTrace.h"

#include <QElapsedTimer>

namespace smalti {

/// Runs the vocoder on the sound card's input.
class LiveVocoding : public QObject {
    Q_OBJECT

public:
    /// How much of the past the trace holds.
    static constexpr double kTraceSeconds = 6;

    LiveVocoding(Workspace& workspace, PaletteMaker& palettes, QObject* parent);

    LiveInput& input() { return input_; }
    [[nodiscard]] bool active() const { return input_.active(); }

    /// The sound goes on while a new palette is made.
    void setSettings(const VocoderSettings& settings);
    void setBalance(const VocoderSettings& settings);
    /// Silences the palette at once, since it may hold units that must not sound, and makes another.
    void replacePalette();

    void startRecording();
    [[nodiscard]] Recorder& recorder() { return *recorder_; }

    [[nodiscard]] const VocoderTrace& trace() const { return trace_; }
    float takeInputPeak() { return std::exchange(inputPeak_, 0.0F); }
    [[nodiscard]] QString status() const;
    /// Whether the status is a warning.
    [[nodiscard]] bool troubled() const { return !remark_.isEmpty() || behind(); }

signals:
    void activeChanged();
    /// About 20 times a second while it is active.
    void advanced();

private:
    void tick();
    std::shared_ptr<Stream> launch(const DeviceSettings& device);
    void finish();
    void prepare();
    void take(const std::vector<LiveHop>& hops);
    [[nodiscard]] bool behind() const;

    Workspace& workspace_;
    PaletteMaker& palettes_;
    Recorder* recorder_;
    VocoderSettings settings_;
    std::shared_ptr<LiveVocoder> vocoder_;
    int rate_ = 0;
    std::shared_ptr<const PoolPalette> palette_;
    VocoderTrace trace_;
    float inputPeak_ = 0;
    QString remark_;
    QElapsedTimer sinceHeld_;
    LiveInput input_;
    Job preparing_;
};

} // namespace smalti
