#include "widgets/session/OutsideTarget.h"

#include "core/audio/dsp/Level.h"
#include "core/corpus/sounds/SourceSound.h"
#include "widgets/kit/controls/Words.h"

#include <algorithm>

namespace smalti {
namespace {

/// Within the sound, and long enough to be described.
Segment regionWithin(const Sound& sound, Segment wanted) {
    constexpr double kShortestRegion = 0.02;
    const double duration = std::min(sound.seconds(), std::max(kShortestRegion, wanted.duration));
    return {std::clamp(wanted.onset, 0.0, sound.seconds() - duration), duration};
}

Segment loudestOf(const std::vector<Segment>& cuts, const AnalysisSignal& signal) {
    return std::ranges::max(cuts, {}, [&](Segment cut) {
        return peakOf(
            clampedSpan(signal.samples(), toFrames(cut.onset, kAnalysisRate), toFrames(cut.duration, kAnalysisRate)));
    });
}

Target targetOfRegion(const OutsideSound& outside, Segment region) {
    return targetOfSound(excerpt(*outside.peaks.sound(), region.onset, region.duration), outside.file.hash);
}

} // namespace

OutsideTarget::OutsideTarget(const Document& document, Jobs& jobs, Notices& notices)
    : document_(document), jobs_(jobs), notices_(notices) {
    connect(&document, &Document::changed, this, [this](const Change& change) {
        if (change.opened) {
            close();
        }
    });
}

QString OutsideTarget::name() const {
    return sound_ ? pathText(sound_->file.path.filename()) : QString();
}

void OutsideTarget::read(const std::filesystem::path& path, std::optional<Segment> region) {
    struct Read {
        std::shared_ptr<const OutsideSound> sound;
        Segment region;
        Target described;
        std::vector<std::string> warnings;
    };
    const auto work = [path, region, corpus = document_.corpus()](Progress& progress) {
        SourceSound source = readSource(path, progress);
        const auto sound = std::make_shared<const Sound>(std::move(source.sound));
        const AnalysisSignal signal(*sound);
        const std::vector<Segment> cuts = segment(signal, corpus.usualSegmentation(), progress);
        Read loaded;
        loaded.sound = std::make_shared<const OutsideSound>(OutsideSound{source.file, Peaks(sound), cuts});
        loaded.region = regionWithin(*sound, region ? *region : loudestOf(cuts, signal));
        loaded.described = targetOfRegion(*loaded.sound, loaded.region);
        loaded.warnings = std::move(source.warnings);
        return loaded;
    };
    reading_ = jobs_.start(tr("Analysing"), work, [this, isNew = !region](Read loaded) {
        describing_.abandon();
        sound_ = std::move(loaded.sound);
        region_ = loaded.region;
        described_ = std::move(loaded.described);
        notices_.report(name(), loaded.warnings);
        emit soundChanged();
        if (isNew) {
            emit chosen();
        }
    });
}

void OutsideTarget::close() {
    reading_.abandon();
    describing_.abandon();
    if (std::exchange(sound_, nullptr)) {
        emit soundChanged();
    }
}

void OutsideTarget::setRegion(Segment region) {
    if (!sound_ || regionWithin(*sound_->peaks.sound(), region) == region_) {
        return;
    }
    region_ = regionWithin(*sound_->peaks.sound(), region);
    emit regionChanged();
    if (!describing_.running()) { // a drag that kept starting it anew would never hear a match
        describe();
    }
}

void OutsideTarget::describe() {
    const auto work = [sound = sound_, region = region_](Progress&) { return targetOfRegion(*sound, region); };
    describing_ = jobs_.start({}, work, [this, region = region_](Target target) {
        described_ = std::move(target);
        if (region != region_) {
            describe();
        }
        emit describedAgain();
    });
}

} // namespace smalti
