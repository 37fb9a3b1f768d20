#include "core/tools/vocoder/PhaseVocoders.h"

#include "core/tools/vocoder/BandGains.h"

#include <algorithm>

namespace smalti {

PhaseVocoders::PhaseVocoders(const Palette& palette, bool warpFrequency)
    : palette_(palette), warpFrequency_(warpFrequency), latest_(palette.layout().bands) {}

void PhaseVocoders::analyse(const PaletteExcerpt& excerpt, std::int64_t frame, Analysed& into) {
    into.excerpt = &excerpt;
    into.frame = frame;
    for (std::size_t side = 0; side < 2; ++side) {
        if (side < excerpt.sound->channels.size()) { // else it is mono, and the right is the left again
            stft_.analyse(excerpt.channel(side), excerpt.offsetOf(frame));
        }
        std::ranges::copy(stft_.bins(), into.sides[side].begin());
    }
    for (std::size_t bin = 0; bin < kVocoderBins; ++bin) {
        into.mono[bin] = into.sides[0][bin] * excerpt.monoWeights[0] + into.sides[1][bin] * excerpt.monoWeights[1];
    }
}

const std::array<PhaseVocoders::Spectrum, 2>& PhaseVocoders::next(BandPlaces& places, const FilterLevels& input,
                                                                  float follow) {
    lastOutputMono_ = std::exchange(outputMono_, {});
    output_ = {};
    for (std::size_t band = 0; band < latest_.size(); ++band) {
        const PaletteExcerpt& excerpt = palette_.excerpts()[places[band].excerpt];
        const std::int64_t frame = places[band].frame;
        if (excerpt.silentIn(band, places[band].frame)) {
            continue;
        }
        Analysed& now = latest_[band];
        if (now.excerpt == &excerpt && now.frame == frame - 1) {
            before_.mono = now.mono;
        } else {
            analyse(excerpt, frame - 1, before_);
        }
        analyse(excerpt, frame, now);
        std::ranges::transform(now.mono, power_.begin(), powerOf);
        makeMask(band, input, follow);
        const IndexRange bins = palette_.bank().binsOf(palette_.bank().filtersOf(band));
        addBand(now, bins);
        constexpr float kAudiblePower = 2e-5F; // a partial 95 dB under full scale
        for (std::size_t bin = bins.begin; bin < bins.end && !places[band].audible; ++bin) {
            places[band].audible = power_[bin] * mask_[bin] * mask_[bin] > kAudiblePower;
        }
    }
    return output_;
}

void PhaseVocoders::makeMask(std::size_t band, const FilterLevels& input, float follow) {
    constexpr std::size_t kNeighbours = 2; // a resonance may be drawn in from just outside the band
    const FilterBank& bank = palette_.bank();
    const IndexRange own = bank.filtersOf(band);
    const IndexRange around{own.begin - std::min(own.begin, kNeighbours),
                            std::min(bank.filters(), own.end + kNeighbours)};
    FilterLevels levels{};
    bank.apply(power_, around, levels);
    for (std::size_t filter = around.begin; filter < around.end; ++filter) {
        levels[filter] = std::sqrt(levels[filter]);
    }
    FilterLevels gains{};
    gains.fill(1);
    if (warpFrequency_) {
        warpEnvelope(levels, input, around, gains);
    }
    followLevels(levels, input, own, follow, gains);
    bank.spread(gains, own, mask_);
}

// Analysis and synthesis have the same hop, so no frequency need be estimated and no phase unwrapped. The peak is to
// advance from the last output as it advances in the palette from the frame before, and so the rotation is simply the
// phase of the last output less the phase of that frame.
std::complex<float> PhaseVocoders::rotationAt(std::size_t peak) const {
    constexpr float kAttackRise = 10; // in power, within one hop
    const std::complex<double> lastOutput(lastOutputMono_[peak]);
    const std::complex<double> frameBefore(before_.mono[peak]);
    const std::complex<double> lead = lastOutput * std::conj(frameBefore);
    const double size = std::sqrt(lead.real() * lead.real() + lead.imag() * lead.imag());
    const bool carriesOn = size > 0 && power_[peak] < kAttackRise * powerOf(before_.mono[peak]);
    return std::complex<float>(carriesOn ? lead / size : 1);
}

void PhaseVocoders::addBand(const Analysed& now, IndexRange bins) {
    for (std::size_t begin = bins.begin; begin < bins.end;) {
        // A region of influence runs up to a peak, and down to the next trough.
        std::size_t peak = begin;
        while (peak + 1 < kVocoderBins && power_[peak + 1] >= power_[peak]) {
            ++peak;
        }
        std::size_t end = peak + 1;
        while (end < bins.end && power_[end] < power_[end - 1]) {
            ++end;
        }
        end = std::min(end, bins.end);
        // A peak may lie outside the band, above it or, for the first region, below. The neighbouring band then finds
        // the same peak, and rotates it the same way.
        while (begin == bins.begin && peak > 0 && power_[peak - 1] > power_[peak]) {
            --peak;
        }
        const std::complex<float> rotation = rotationAt(peak);
        for (std::size_t bin = begin; bin < end; ++bin) {
            const std::complex<float> factor = rotation * mask_[bin];
            output_[0][bin] += productOf(now.sides[0][bin], factor);
            output_[1][bin] += productOf(now.sides[1][bin], factor);
            outputMono_[bin] += productOf(now.mono[bin], factor);
        }
        begin = end;
    }
}

} // namespace smalti
