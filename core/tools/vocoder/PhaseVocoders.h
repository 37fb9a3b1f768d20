#pragma once

#include "core/audio/dsp/Fft.h"
#include "core/tools/vocoder/Palette.h"

namespace smalti {

using BandPlaces = std::array<PaletteFrame, kMostBands>;

/// A phase vocoder for each band, summed into one stereo spectrum. Nothing but the constructor allocates.
///
/// Each peak of a palette frame is turned, with the bins around it, so that it carries on from the phase that the
/// output last had there. Both channels turn alike, which keeps the stereo image; and an attack is left unturned.
class PhaseVocoders {
public:
    using Spectrum = std::array<std::complex<float>, kVocoderBins>;

    /// `palette` must outlive it.
    PhaseVocoders(const Palette& palette, bool warpFrequency);

    /// The next frame's left and right. `input` has each filter's root of power, and `follow` runs from 0 to 1.
    /// It marks the places that were audible.
    const std::array<Spectrum, 2>& next(BandPlaces& places, const FilterLevels& input, float follow);

private:
    struct Analysed {
        const PalettePiece* piece = nullptr;
        std::int64_t frame = 0;
        std::array<Spectrum, 2> sides{};
        Spectrum mono{};
    };

    void analyse(const PalettePiece& piece, std::int64_t frame, Analysed& into);
    void shape(std::size_t band, const FilterLevels& input, float follow);
    void addBand(const Analysed& now, IndexRange bins);

    const Palette& palette_;
    bool warpFrequency_;
    Samples window_ = hannWindow(kVocoderWindow);
    RealFft fft_{kVocoderWindow};
    std::vector<Analysed> latest_; ///< of each band
    Analysed before_;              ///< what precedes the present band's frame in the palette
    std::array<float, kVocoderBins> power_{};
    std::array<float, kVocoderBins> mask_{};
    std::array<Spectrum, 2> output_{};
    Spectrum outputMono_{};
    Spectrum lastOutputMono_{};
};

} // namespace smalti
