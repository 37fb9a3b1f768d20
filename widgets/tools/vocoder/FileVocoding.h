#pragma once

#include "widgets/tools/common/ToolInput.h"
#include "widgets/tools/vocoder/PaletteMaker.h"
#include "widgets/tools/vocoder/VocoderTrace.h"

namespace smalti {

/// Vocodes a sound in the background, and plays it and its result.
class FileVocoding : public QObject {
    Q_OBJECT

public:
    FileVocoding(Workspace& workspace, PaletteMaker& palettes, QObject* parent);

    /// Drops the result.
    void setInput(std::optional<ToolInput> input);
    /// The present result stays, and goes on playing, until the new one takes its place.
    void make(const VocoderSettings& settings);
    /// For when the result holds units that may no longer sound.
    void dropResult();

    [[nodiscard]] const std::optional<ToolInput>& input() const { return input_; }
    [[nodiscard]] const VocoderTrace& trace() const { return trace_; }
    [[nodiscard]] bool busy() const { return making_.running(); }
    /// Why there is no result, or what the user should know of it.
    [[nodiscard]] const QString& remark() const { return remark_; }

    void playInput(double from);
    void playOutput(double from);
    /// Of whichever of the two is playing.
    [[nodiscard]] std::optional<double> playhead() const;

signals:
    void changed();

private:
    Workspace& workspace_;
    PaletteMaker& palettes_;
    std::optional<ToolInput> input_;
    VocoderTrace trace_;
    std::vector<Cue> cues_;
    QString remark_;
    Job making_;
};

} // namespace smalti
