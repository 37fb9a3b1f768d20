#include "core/audio/playback/LoopFit.h"

#include "core/audio/dsp/Stretcher.h"

#include <algorithm>
#include <cmath>

namespace smalti {

LoopFit fitToBars(double onset, double seconds, const Metre& metre) {
    constexpr double kLongestOverhang = 0.5; // in beats
    const double bar = metre.beatsInABar;
    const double beats = seconds * metre.tempo / 60;
    const double intoTheBars = (onset - metre.downbeat) * metre.tempo / 60;
    LoopFit fit{.tempo = metre.tempo};
    fit.phase = std::max(0.0, intoTheBars - bar * std::floor(intoTheBars / bar + 1e-6));
    if (beats < bar) {
        fit.beats = LoopFit::kStepBeats * std::max(1.0, std::round(beats / LoopFit::kStepBeats));
    } else {
        fit.beats = bar * std::ceil((beats - kLongestOverhang) / bar);
    }
    return fit;
}

LoopFit fitToBeats(double seconds, double tempo) {
    return {.tempo = tempo, .beats = std::max(1.0, std::round(seconds * tempo / 60))};
}

Sound soundOfLoop(const SharedSource& source, const Grain& grain, const LoopFit& fit, double tempo, int rate,
                  const Progress& progress) {
    constexpr double kSeamFadeIn = 0.0005; // short enough to spare the downbeat's attack
    Grain heard = grain;
    heard.length = std::min(grain.length, fit.seconds());
    heard.fadeIn = std::min(grain.fadeIn, kSeamFadeIn);
    const std::int64_t frames = std::max<std::int64_t>(1, toFrames(fit.seconds(), rate));
    const SharedSound sound = readFor(*source, heard, rate, {0, frames}, progress);
    Sound round{
        .rate = rate, .channels = std::vector(sound->channels.size(), Samples(frames)), .layout = sound->layout};
    Voice(*sound, heard, rate).mixInto(0, straightSends(round.channels.size()), {startsOf(round), round.frames()});
    if (tempo != fit.tempo) {
        round.channels = stretchTimeFinely(round, fit.tempo / tempo, progress).channels;
    }
    return round;
}

} // namespace smalti
