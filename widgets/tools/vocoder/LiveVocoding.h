#pragma once

#include "core/tools/vocoder/LiveVocoder.h"
#include "core/tools/vocoder/VocoderTrace.h"
#include "widgets/session/LiveInput.h"
#include "widgets/tools/common/ToolSession.h"
#include "widgets/tools/vocoder/Recorder.h"

#include <QElapsedTimer>

namespace smalti {

/// Runs the vocoder on the sound card's input, with the palette and the settings of the session's piece.
class LiveVocoding : public QObject {
    Q_OBJECT

public:
    /// How much of the past the trace holds.
    static constexpr double kTraceSeconds = 6;

    LiveVocoding(Workspace& workspace, const ToolSession& session, QObject* parent);

    LiveInput& input() { return input_; }
    [[nodiscard]] bool active() const { return input_.active(); }

    void setBalance(const VocoderSettings& settings);

    void startRecording();
    [[nodiscard]] Recorder& recorder() { return *recorder_; }

    [[nodiscard]] const VocoderTrace& trace() const { return trace_; }
    float takeInputPeak() { return std::exchange(inputPeak_, 0.0F); }
    [[nodiscard]] QString status() const;
    /// Whether the status is a warning.
    [[nodiscard]] bool troubled() const { return !remark_.isEmpty() || !session_.problem().isEmpty() || behind(); }

signals:
    void activeChanged();
    /// About 20 times a second while it is active.
    void advanced();

private:
    void followPiece();
    void tick();
    std::shared_ptr<Stream> launch(const DeviceSettings& device);
    void finish();
    void prepare();
    void take(const std::vector<LiveHop>& hops);
    [[nodiscard]] bool behind() const;

    Workspace& workspace_;
    const ToolSession& session_;
    Recorder* recorder_;
    VocoderSettings settings_;
    Shared<std::string> stretches_; ///< the result that the palette is made from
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
