#include "core/tools/vocoder/PhaseVocoders.h"

#include "core/tools/vocoder/BandGains.h"

#include <algorithm>

namespace smalti {

PhaseVocoders::PhaseVocoders(const Palette& palette, bool warpFrequency)
    : palette_(palette), warpFrequency_(warpFrequency), latest_(palette.layout().bands) {}

void PhaseVocoders::analyse(const PalettePiece& piece, std::int64_t frame, Analysed& into) {
    into.piece = &piece;
    into.frame = frame;
    for (std::size_t side = 0; side < 2; ++side) {
        if (side < piece.sound->channels.size()) {
            windowFrame(piece.channel(side), piece.offsetOf(frame), window_, fft_.samples());
            fft_.forward();
        }
        std::ranges::copy(fft_.bins(), into.sides[side].begin());
    }
    for (std::size_t bin = 0; bin < kVocoderBins; ++bin) {
        into.mono[bin] = into.sides[0][bin] * piece.monoWeights[0] + into.sides[1][bin] * piece.monoWeights[1];
    }
}

const std::array<PhaseVocoders::Spectrum, 2>& PhaseVocoders::next(BandPlaces& places, const FilterLevels& input,
                                                                  float follow) {
    lastOutputMono_ = std::exchange(outputMono_, {});
    output_ = {};
    for (std::size_t band = 0; band < latest_.size(); ++band) {
        const PalettePiece& piece = palette_.pieces()[places[band].piece];
        const std::int64_t frame = places[band].frame;
        if (piece.silentIn(band, places[band].frame)) {
            continue;
        }
        Analysed& now = latest_[band];
        if (now.piece == &piece && now.frame == frame - 1) {
            before_.mono = now.mono;
        } else {
            analyse(piece, frame - 1, before_);
        }
        analyse(piece, frame, now);
        std::ranges::transform(now.mono, power_.begin(), powerOf);
        shape(band, input, follow);
        const IndexRange bins = palette_.bank().binsOf(palette_.bank().filtersOf(band));
        addBand(now, bins);
        constexpr float kAudiblePower = 2e-5F; // a partial 95 dB under full scale
        for (std::size_t bin = bins.begin; bin < bins.end && !places[band].audible; ++bin) {
            places[band].audible = power_[bin] * mask_[bin] * mask_[bin] > kAudiblePower;
        }
    }
    return output_;
}

void PhaseVocoders::shape(std::size_t band, const FilterLevels& input, float follow) {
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

void PhaseVocoders::addBand(const Analysed& now, IndexRange bins) {
    constexpr float kAttackRise = 10; // in power, within one hop
    for (std::size_t begin = bins.begin; begin < bins.end;) {
        // The peak that this bin lies under may be outside the band. Its neighbour then turns it the same way.
        std::size_t peak = begin;
        while (peak + 1 < kVocoderBins && power_[peak + 1] >= power_[peak]) {
            ++peak;
        }
        std::size_t end = peak + 1;
        while (end < bins.end && power_[end] < power_[end - 1]) {
            ++end;
        }
        while (begin == bins.begin && peak > 0 && power_[peak - 1] > power_[peak]) {
            --peak;
        }
        const std::complex<double> lead =
            std::complex<double>(lastOutputMono_[peak]) * std::conj(std::complex<double>(before_.mono[peak]));
        const double size = std::sqrt(lead.real() * lead.real() + lead.imag() * lead.imag());
        const bool carried = size > 0 && power_[peak] < kAttackRise * powerOf(before_.mono[peak]);
        const std::complex<float> turn(carried ? lead / size : 1);
        for (; begin < std::min(end, bins.end); ++begin) {
            const std::complex<float> factor = turn * mask_[begin];
            output_[0][begin] += productOf(now.sides[0][begin], factor);
            output_[1][begin] += productOf(now.sides[1][begin], factor);
            outputMono_[begin] += productOf(now.mono[begin], factor);
        }
    }
}

} // namespace smalti
