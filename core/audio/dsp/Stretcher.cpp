#include "core/audio/dsp/Stretcher.h"

#include "core/audio/dsp/Fft.h"

#include <rubberband/RubberBandStretcher.h>

namespace smalti {
namespace {

using Stretcher = RubberBand::RubberBandStretcher;

Sound throughStretcher(const Sound& sound, Stretcher::Options options, double factor, double ratio,
                       const Progress& progress) {
    constexpr std::size_t kBlock = 4096;
    // It plans its FFTs under a lock of its own, which would not keep it apart from ours.
    std::unique_lock planning(fftPlannerMutex());
    auto stretcher = std::make_unique<Stretcher>(
        sound.rate, sound.channels.size(),
        options | Stretcher::OptionProcessOffline | Stretcher::OptionThreadingNever | Stretcher::OptionChannelsTogether,
        factor, ratio);
    const std::size_t frames = sound.frames();
    stretcher->setExpectedInputDuration(frames);
    stretcher->setMaxProcessSize(kBlock);
    planning.unlock();
    const auto pointers = [](auto& channels, std::size_t offset) {
        std::vector<decltype(channels.front().data())> starts(channels.size());
        std::ranges::transform(channels, starts.begin(), [&](auto& channel) { return channel.data() + offset; });
        return starts;
    };
    // A change of length takes two passes: the first finds the transients, and the second makes the sound.
    for (std::size_t at = 0; factor != 1 && at < frames && !progress.cancelled(); at += kBlock) {
        stretcher->study(pointers(sound.channels, at).data(), std::min(kBlock, frames - at), at + kBlock >= frames);
    }
    Sound result{sound.rate, std::vector(sound.channels.size(), Samples(stretchedFrames(frames, factor))),
                 sound.markers};
    std::size_t written = 0;
    for (std::size_t at = 0; at < frames && !progress.cancelled(); at += kBlock) {
        stretcher->process(pointers(sound.channels, at).data(), std::min(kBlock, frames - at), at + kBlock >= frames);
        while (written < result.frames() && stretcher->available() > 0) {
            written += stretcher->retrieve(pointers(result.channels, written).data(),
                                           std::min<std::size_t>(stretcher->available(), result.frames() - written));
        }
    }
    planning.lock();
    stretcher.reset();
    progress.throwIfCancelled();
    return result;
}

} // namespace

Sound stretchTime(const Sound& sound, double factor, const Progress& progress) {
    return throughStretcher(sound, Stretcher::OptionEngineFaster, factor, 1, progress);
}

Sound stretchTimeFinely(const Sound& sound, double factor, const Progress& progress) {
    return throughStretcher(sound, Stretcher::OptionEngineFiner, factor, 1, progress);
}

Sound shiftPitch(const Sound& sound, double ratio, bool keepFormants, const Progress& progress) {
    return throughStretcher(sound,
                            Stretcher::OptionEngineFiner |
                                (keepFormants ? Stretcher::OptionFormantPreserved : Stretcher::OptionFormantShifted),
                            1, ratio, progress);
}

} // namespace smalti
