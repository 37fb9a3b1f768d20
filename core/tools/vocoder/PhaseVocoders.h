#pragma once

#include "core/audio/dsp/Stft.h"
#include "core/tools/vocoder/Palette.h"

namespace smalti {

using BandPlaces = std::array<PaletteFrame, kMostBands>;

/// A phase vocoder for each band, summed into one stereo spectrum. Nothing but the constructor allocates.
///
/// They use identity phase locking (Laroche and Dolson 1999): a peak's phase carries on from the output's last frame,
/// and the bins in its region of influence are rotated with it. Both channels get the same rotation, which keeps the
/// stereo image; and at an attack the phase is reset to the palette's own.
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
        const PaletteExcerpt* excerpt = nullptr;
        std::int64_t frame = 0;
        std::array<Spectrum, 2> sides{};
        Spectrum mono{};
    };

    void analyse(const PaletteExcerpt& excerpt, std::int64_t frame, Analysed& into);
    /// Sets mask_ over the band's bins: its share of each, times the gains of warping and following.
    void makeMask(std::size_t band, const FilterLevels& input, float follow);
    /// Adds the frame's `bins` to the output, masked and with their phases locked.
    void addBand(const Analysed& now, IndexRange bins);
    [[nodiscard]] std::complex<float> rotationAt(std::size_t peak) const;

    const Palette& palette_;
    bool warpFrequency_;
    Stft stft_{kVocoderWindow};
    std::vector<Analysed> latest_;            ///< of each band
    Analysed before_;                         ///< what precedes the present band's frame in the palette
    std::array<float, kVocoderBins> power_{}; ///< of the present band's frame, in mono
    std::array<float, kVocoderBins> mask_{};
    std::array<Spectrum, 2> output_{};
    Spectrum outputMono_{};
    Spectrum lastOutputMono_{};
};

} // namespace smalti
