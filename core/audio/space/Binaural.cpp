#include "core/audio/space/Binaural.h"

#include "core/audio/dsp/Resample.h"
#include "core/base/Error.h"
#include "core/base/Translation.h"

#include <mysofa.h>

#include <bit>
#include <numeric>

namespace smalti {
namespace {

/// For each of the dome's speakers, the impulse responses of the left ear and the right.
std::vector<std::array<Samples, 2>> headResponses(int rate) {
    constexpr int kMeasuredRate = 44'100; // libmysofa would resample every direction, and few are needed
    int taps = 0;
    int error = MYSOFA_OK;
    const std::unique_ptr<MYSOFA_EASY, decltype(&mysofa_close)> head(mysofa_open(nullptr, kMeasuredRate, &taps, &error),
                                                                     &mysofa_close);
    if (!head) {
        throw Error(
            phrase("binaural sound needs libmysofa's file default.sofa, which could not be read (error {})", error));
    }
    std::vector<std::array<Samples, 2>> responses;
    for (const Speaker& speaker : Binaural::speakers()) {
        const auto [front, left, up] = speaker.value().vector();
        std::array<Samples, 2> ears{Samples(taps), Samples(taps)};
        std::array<float, 2> delays{}; // these responses hold their own
        mysofa_getfilter_float(head.get(), static_cast<float>(front), static_cast<float>(left), static_cast<float>(up),
                               ears[0].data(), ears[1].data(), delays.data(), &delays[1]);
        responses.push_back({resample(ears[0], kMeasuredRate, rate), resample(ears[1], kMeasuredRate, rate)});
    }
    return responses;
}

} // namespace

std::vector<Speaker> Binaural::speakers() {
    std::vector<Speaker> dome;
    // They are closest at ear height, where the ear tells directions best.
    for (const auto& [elevation, count] : {std::pair(0.0, 24), {40, 8}, {-40, 8}, {90, 1}}) {
        for (int i = 0; i < count; ++i) {
            dome.emplace_back(Bearing{360.0 * i / count, elevation});
        }
    }
    return dome;
}

Binaural::Binaural(int rate) : Binaural(headResponses(rate)) {}

Binaural::Binaural(const Responses& responses) : fft_(std::bit_ceil(responses[0][0].size() * 5 / 4 + kLongestBlock)) {
    for (const auto& [left, right] : responses) {
        filters_.push_back({spectrumOf(left), spectrumOf(right)});
    }
    const Spectrum equaliser = diffuseFieldEqualiser();
    const std::size_t size = fft_.samples().size();
    for (std::array<Spectrum, 2>& ears : filters_) {
        for (Spectrum& filter : ears) {
            std::ranges::transform(filter, equaliser, fft_.bins().begin(), productOf);
            fft_.inverse();
            // Cut so that no block wraps round, and scaled for this round trip and that of process().
            Samples taps(size - kLongestBlock);
            addScaled(fft_.samples().first(taps.size()), 1 / static_cast<float>(size * size), taps);
            filter = spectrumOf(taps);
        }
    }
    sums_.fill(Spectrum(fft_.bins().size()));
    overlaps_.fill(Samples(size));
}

Binaural::Spectrum Binaural::spectrumOf(std::span<const float> samples) {
    std::fill(std::ranges::copy(samples, fft_.samples().begin()).out, fft_.samples().end(), 0.0F);
    fft_.forward();
    return {fft_.bins().begin(), fft_.bins().end()};
}

/// What all directions have in common is the dummy's ear canal and the measuring speaker, which would colour
/// everything. This undoes it, with minimum phase by way of the real cepstrum.
Binaural::Spectrum Binaural::diffuseFieldEqualiser() {
    constexpr float kWeakest = 0.02F; // of the mean power; the bass that was never measured is raised no further
    Samples powers(fft_.bins().size());
    for (const auto& [left, right] : filters_) {
        for (std::size_t bin = 0; bin < powers.size(); ++bin) {
            powers[bin] += (powerOf(left[bin]) + powerOf(right[bin])) / static_cast<float>(filters_.size());
        }
    }
    const auto meanOver = [&powers](std::size_t first, std::size_t count) {
        const std::span<const float> band = clampedSpan(powers, first, count);
        return std::reduce(band.begin(), band.end()) / static_cast<float>(band.size());
    };
    const float floor = kWeakest * meanOver(0, powers.size());
    for (std::size_t bin = 0; bin < powers.size(); ++bin) {
        const float smoothed = meanOver(bin - bin / 8, bin / 4 + 1); // over a third of an octave
        fft_.bins()[bin] = -std::log(std::max(floor, smoothed)) / 2;
    }
    fft_.inverse();
    const std::size_t size = fft_.samples().size();
    Samples causal(size / 2);
    addScaled(fft_.samples().first(causal.size()), 2 / static_cast<float>(size), causal);
    causal[0] /= 2;
    Spectrum equaliser = spectrumOf(causal);
    std::ranges::transform(equaliser, equaliser.begin(), [](std::complex<float> bin) { return std::exp(bin); });
    return equaliser;
}

void Binaural::process(const Bus& dome, const Bus& ears) {
    for (Spectrum& sum : sums_) {
        std::ranges::fill(sum, 0.0F);
    }
    for (std::size_t speaker = 0; speaker < filters_.size(); ++speaker) {
        if (std::ranges::all_of(dome[speaker], [](float sample) { return sample == 0; })) {
            continue;
        }
        std::fill(std::ranges::copy(dome[speaker], fft_.samples().begin()).out, fft_.samples().end(), 0.0F);
        fft_.forward();
        const std::span<const std::complex<float>> bins = fft_.bins();
        for (std::size_t ear = 0; ear < 2; ++ear) {
            for (std::size_t bin = 0; bin < bins.size(); ++bin) {
                sums_[ear][bin] += productOf(bins[bin], filters_[speaker][ear][bin]);
            }
        }
    }
    for (std::size_t ear = 0; ear < 2; ++ear) {
        Samples& overlap = overlaps_[ear];
        std::ranges::copy(sums_[ear], fft_.bins().begin());
        fft_.inverse();
        addScaled(fft_.samples(), 1, overlap);
        std::copy_n(overlap.begin(), ears.frames(), ears[ear].begin());
        std::fill(std::shift_left(overlap.begin(), overlap.end(), static_cast<std::ptrdiff_t>(ears.frames())),
                  overlap.end(), 0.0F);
    }
}

} // namespace smalti
