#include "widgets/tools/vocoder/FileVocoding.h"

#include "core/tools/vocoder/Vocode.h"

namespace smalti {

FileVocoding::FileVocoding(Workspace& workspace, PaletteMaker& palettes, QObject* parent)
    : QObject(parent), workspace_(workspace), palettes_(palettes) {}

void FileVocoding::setInput(std::optional<ToolInput> input) {
    if (playhead()) {
        workspace_.audition.stop();
    }
    input_ = std::move(input);
    dropResult();
}

void FileVocoding::dropResult() {
    making_.abandon();
    if (trace_.output && workspace_.audition.playhead(trace_.output.get())) {
        workspace_.audition.stop();
    }
    trace_ = {.input = input_ ? input_->sound : nullptr};
    remark_.clear();
    emit changed();
}

void FileVocoding::make(const VocoderSettings& settings) {
    struct Made {
        VocoderTrace trace;
        std::vector<Cue> cues;
        std::vector<std::string> notes;
    };
    if (!input_) {
        return;
    }
    const auto work = [makePalette = palettes_.work(kVocoderRate, layoutOf(settings), input_->node),
                       input = input_->sound, settings](Progress& progress) {
        const std::shared_ptr<const PoolPalette> palette = makePalette(progress);
        Vocoded vocoded = vocode(*input, *palette->palette, settings, progress);
        Made made{.trace = {input, std::make_shared<const Sound>(std::move(vocoded.sound))},
                  .notes = palette->notes(settings)};
        made.trace.setBands(*palette->palette);
        made.trace.addSources(*palette, vocoded.places);
        made.cues = made.trace.cues();
        return made;
    };
    const auto done = [this](Made made) {
        const std::optional<double> now =
            trace_.output ? workspace_.audition.playhead(trace_.output.get()) : std::nullopt;
        trace_ = std::move(made.trace);
        cues_ = std::move(made.cues);
        remark_ = sentences(made.notes);
        if (now) {
            playOutput(*now);
        }
        emit changed();
    };
    making_ = workspace_.jobs.start(tr("Vocoding"), work, done, [this](const QString& problem) {
        dropResult();
        remark_ = problem.isEmpty() ? tr("Cancelled. Press Vocode Again to go on.") : problem;
        emit changed();
    });
    emit changed();
}

void FileVocoding::playInput(double from) {
    if (input_) {
        input_->play(workspace_, from);
    }
}

void FileVocoding::playOutput(double from) {
    workspace_.audition.playSound(trace_.output, from, cues_);
}

std::optional<double> FileVocoding::playhead() const {
    return input_ ? input_->playhead(workspace_, trace_.output.get()) : std::nullopt;
}

} // namespace smalti
