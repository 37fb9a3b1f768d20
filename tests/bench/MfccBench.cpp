#include "tests/bench/Bench.h"

#include "core/audio/analysis/Mfcc.h"

#include <aubio/aubio.h>
#include <fmt/format.h>

namespace smalti::bench {

/// 24 coefficients from 40 bands for every 2048/1024 frame of the demo sounds.
void benchMfcc() {
    Samples samples;
    for (const Sound& sound : demoSounds()) {
        samples.insert(samples.end(), sound.channels[0].begin(), sound.channels[0].end());
    }
    const std::size_t frames = (samples.size() - kFrameSize) / kFrameHop;
    std::vector<Mfccs> results(frames);

    const auto ours = [&] {
        MelSpectrum spectrum(kFrameSize);
        for (std::size_t frame = 0; frame < frames; ++frame) {
            results[frame] =
                cepstrumOf(toDecibels(spectrum.analyse(std::span(samples).subspan(frame * kFrameHop, kFrameSize))));
        }
    };
    const auto aubio = [&] {
        const std::unique_ptr<aubio_pvoc_t, decltype(&del_aubio_pvoc)> vocoder(new_aubio_pvoc(kFrameSize, kFrameHop),
                                                                               &del_aubio_pvoc);
        const std::unique_ptr<aubio_mfcc_t, decltype(&del_aubio_mfcc)> cepstrum(
            new_aubio_mfcc(kFrameSize, kMelBandCount, kMfccCount, 44'100), &del_aubio_mfcc);
        const std::unique_ptr<cvec_t, decltype(&del_cvec)> spectrum(new_cvec(kFrameSize), &del_cvec);
        for (std::size_t frame = 0; frame < frames; ++frame) {
            const fvec_t hop{kFrameHop, &samples[frame * kFrameHop]};
            fvec_t out{kMfccCount, results[frame].data()};
            aubio_pvoc_do(vocoder.get(), &hop, spectrum.get());
            aubio_mfcc_do(cepstrum.get(), spectrum.get(), &out);
        }
    };
    const auto fftsAlone = [&] {
        RealFft fft(kFrameSize);
        std::copy_n(samples.begin(), kFrameSize, fft.samples().begin());
        for (std::size_t frame = 0; frame < frames; ++frame) {
            fft.forward();
        }
    };
    const std::vector<double> seconds = race(9, {ours, aubio, fftsAlone});
    fmt::print("MFCC takes {:.2f} times as long as its FFTs alone {}\n", seconds[0] / seconds[2],
               atMost("MFCC against its FFTs", seconds[0] / seconds[2], 1.5, "times"));
    printRatio("MFCC of the demo sounds", seconds[0], "libaubio", seconds[1], 15);
}

} // namespace smalti::bench
