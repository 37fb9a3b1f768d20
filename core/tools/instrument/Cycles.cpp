#include "core/tools/instrument/Cycles.h"

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/audio/dsp/Fft.h"

#include <algorithm>
#include <bit>
#include <numbers>

namespace smalti {
namespace {

constexpr int kOversampling = 4;
constexpr double kRadiansPerCycle = 2 * std::numbers::pi;

/// Resamples each cycle to the size of an FFT, whose bins are then its harmonics.
std::vector<Harmonics> harmonicsBetween(const Samples& oversampled, const std::vector<double>& marks, double hertz,
                                        const Progress& progress) {
    constexpr double kHighestHertz = 0.45 * kAnalysisRate;
    const auto count = static_cast<std::size_t>(std::max(1.0, kHighestHertz / hertz));
    RealFft fft(std::bit_ceil(static_cast<std::size_t>(kAnalysisRate / hertz) + 4));
    const std::span points = fft.samples();
    const auto at = [&](std::int64_t i) {
        return oversampled[std::clamp<std::int64_t>(i, 0, std::ssize(oversampled) - 1)];
    };
    std::vector<Harmonics> cycles(marks.size() - 1, Harmonics(count));
    for (std::size_t k = 0; k < cycles.size(); ++k) {
        progress.throwIfCancelled();
        for (std::size_t i = 0; i < points.size(); ++i) {
            const double phase = static_cast<double>(i) / static_cast<double>(points.size());
            const double place = std::lerp(marks[k], marks[k + 1], phase) * kAnalysisRate * kOversampling;
            const auto whole = static_cast<std::int64_t>(std::floor(place));
            points[i] = cubicAt(at(whole - 1), at(whole), at(whole + 1), at(whole + 2),
                                static_cast<float>(place - std::floor(place)));
        }
        fft.forward();
        for (std::size_t h = 0; h < count; ++h) {
            cycles[k][h] = fft.bins()[h + 1] * (2.0F / static_cast<float>(points.size()));
        }
    }
    return cycles;
}

/// By how much of a cycle the note gains on the marks in each, judged by its lowest `highest` harmonics.
///
/// A drift of d advances harmonic n by n d from one cycle to the next. The least-squares d is therefore
/// Σ w n advance / Σ w n², here with each harmonic's strength as its weight w.
std::vector<double> driftsOf(const std::vector<Harmonics>& cycles, std::size_t highest) {
    constexpr double kMostDrift = 0.08;
    constexpr std::size_t kAround = 2; // cycles; less would take the note's noise for changes of pitch
    std::vector<double> numerators(cycles.size());
    std::vector<double> denominators(cycles.size());
    for (std::size_t k = 1; k < cycles.size(); ++k) {
        for (std::size_t h = 0; h < std::min(highest, cycles[k].size()); ++h) {
            const std::complex<double> step =
                std::complex<double>(cycles[k][h]) * std::conj(std::complex<double>(cycles[k - 1][h]));
            const auto number = static_cast<double>(h + 1);
            for (std::size_t j = k - std::min(k, kAround); j <= std::min(k + kAround, cycles.size() - 1); ++j) {
                numerators[j] += std::abs(step) * number * std::arg(step) / kRadiansPerCycle;
                denominators[j] += std::abs(step) * number * number;
            }
        }
    }
    std::vector<double> drifts(cycles.size());
    for (std::size_t k = 0; k < drifts.size(); ++k) {
        drifts[k] = std::clamp(numerators[k] / (denominators[k] + 1e-30), -kMostDrift, kMostDrift);
    }
    return drifts;
}

/// Marks one true cycle apart, for as long as the note lasts.
std::vector<double> correctedMarks(const std::vector<double>& marks, const std::vector<double>& drifts,
                                   double seconds) {
    std::vector<double> corrected{0};
    std::size_t k = 0;
    double phase = 0; // the note's, in cycles, at marks[k]
    while (corrected.size() < 2 || corrected.back() <= seconds) {
        const double toNextMark = static_cast<double>(corrected.size()) - phase;
        const double cyclesBetween = 1 + drifts[k]; // the old marks k and k + 1
        if (toNextMark > cyclesBetween && k + 1 < drifts.size()) {
            phase += cyclesBetween;
            ++k;
        } else { // past the last of the old marks, this extrapolates
            corrected.push_back(std::lerp(marks[k], marks[k + 1], toNextMark / cyclesBetween));
        }
    }
    if (corrected.size() > 2) {
        corrected.pop_back();
    }
    return corrected;
}

} // namespace

Harmonics NoteCycles::mean() const {
    Harmonics sum(cycles.front().size());
    for (const Harmonics& cycle : cycles) {
        for (std::size_t h = 0; h < sum.size(); ++h) {
            sum[h] += cycle[h] / static_cast<float>(cycles.size());
        }
    }
    return sum;
}

void NoteCycles::shiftPhase(double part) {
    for (std::size_t h = 0; h < cycles.front().size(); ++h) {
        const std::complex<float> factor(std::polar(1.0, kRadiansPerCycle * part * static_cast<double>(h + 1)));
        for (Harmonics& cycle : cycles) {
            cycle[h] = productOf(cycle[h], factor);
        }
    }
}

NoteCycles trackCycles(std::span<const float> samples, double hertz, const Progress& progress) {
    const Samples oversampled = resample({samples.begin(), samples.end()}, 1, kOversampling);
    const double seconds = static_cast<double>(samples.size()) / kAnalysisRate;
    NoteCycles note{correctedMarks({0, 1 / hertz}, {0}, seconds)}; // evenly spaced
    // Higher harmonics measure the drift more finely, but their phases wrap until it is small.
    for (const std::size_t highest : {4, 8, 16}) {
        const std::vector<Harmonics> cycles = harmonicsBetween(oversampled, note.marks, hertz, progress);
        note.marks = correctedMarks(note.marks, driftsOf(cycles, highest), seconds);
    }
    note.cycles = harmonicsBetween(oversampled, note.marks, hertz, progress);
    return note;
}

double bestPhaseShift(const Harmonics& harmonics, const Harmonics& model) {
    constexpr std::size_t kShiftsTried = 4096;
    RealFft fft(kShiftsTried);
    std::ranges::fill(fft.bins(), 0.0F);
    for (std::size_t h = 0; h < std::min(harmonics.size(), model.size()); ++h) {
        fft.bins()[h + 1] = harmonics[h] * std::conj(model[h]);
    }
    fft.inverse();
    return static_cast<double>(std::ranges::max_element(fft.samples()) - fft.samples().begin()) / kShiftsTried;
}

} // namespace smalti
