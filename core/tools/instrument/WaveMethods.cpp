#include "core/tools/instrument/WaveMethods.h"

#include "core/tools/instrument/KernelIndex.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace smalti {
namespace {

/// The kernels for one pitch. A phase's kernel is at least half a sample wide, which keeps a high note from aliasing;
/// wider kernels need not lie as close, so most can then go.
Voicing waveVoicing(std::span<const InstrumentShare> blend, const NoteWanted& note) {
    Voicing voicing(blend, &LearnedInstrument::waves, 1, note.hertz);
    double& deviation = voicing.model.axes[PhaseAxis].deviation;
    deviation = std::max(deviation, 0.5 * note.hertz / note.rate);
    const std::size_t stride =
        std::bit_floor(std::max<std::size_t>(1, static_cast<std::size_t>(deviation * kWavePhases)));
    std::erase_if(voicing.model.kernels, [stride](const Kernel& kernel) {
        return std::lround(*kernel.mean[PhaseAxis] * kWavePhases) % stride != 0;
    });
    return voicing;
}

/// Calls `next` with what is known at each sample, and scales what it returns to the notes' level.
template <typename Next>
Samples buildWave(const Voicing& voicing, const NoteWanted& note, const Progress& progress, Next next) {
    const double period = note.rate / note.hertz;
    Samples wave(note.frames);
    for (std::size_t i = 0; i < wave.size(); ++i) {
        progress.throwIfCancelled();
        const double cycles = static_cast<double>(i) / period;
        KernelPoint known;
        known[PhaseAxis] = static_cast<float>(cycles - std::floor(cycles));
        if (const double past = static_cast<double>(i) - std::max(1.0, kLagCycles * period); past >= 0) {
            const auto whole = static_cast<std::size_t>(past);
            known[LagAxis] = std::lerp(wave[whole], wave[whole + 1], static_cast<float>(past - std::floor(past)));
        }
        wave[i] = next(known);
    }
    const float level =
        std::transform_reduce(voicing.shares.begin(), voicing.shares.end(), voicing.notes.begin(), 0.0F, std::plus(),
                              [](float share, const LearnedNote* learned) { return share * learned->level; });
    std::ranges::transform(wave, wave.begin(), [level](float sample) { return sample * level; });
    return wave;
}

/// Densities of the amplitude, sampled evenly and read by linear interpolation.
class AmplitudeGrid {
public:
    static constexpr std::size_t kPoints = 128;
    using Density = std::array<float, kPoints>;

    explicit AmplitudeGrid(const KernelModel& model) {
        const auto deviation = static_cast<float>(model.axes[AmplitudeAxis].deviation);
        for (const Kernel& kernel : model.kernels) {
            reach_ = std::max(reach_, std::abs(*kernel.mean[AmplitudeAxis]) + 3 * deviation);
        }
        for (std::size_t i = 0; i < bell_.size(); ++i) {
            const float distance = (valueAt(static_cast<float>(i)) - valueAt(kPoints)) / deviation;
            // The faint wide skirt tells lost particles which way to go.
            bell_[i] = std::exp(-std::min(60.0F, distance * distance / 2)) + 1e-6F / (1 + distance * distance);
        }
    }

    [[nodiscard]] float placeOf(float value) const {
        return std::clamp((value / reach_ + 1) / 2 * (kPoints - 1), 0.0F, kLastPlace);
    }
    [[nodiscard]] float valueAt(float place) const { return (2 * place / (kPoints - 1) - 1) * reach_; }

    static float read(const Density& density, float place) {
        const auto whole = static_cast<std::size_t>(place);
        return density[whole] + (place - static_cast<float>(whole)) * (density[whole + 1] - density[whole]);
    }

    /// Of the kernels near a point.
    [[nodiscard]] Density densityOf(const KernelIndex& index, KernelIndex::Near near) const {
        Density masses{};
        for (std::size_t i = 0; i < near.weights.size(); ++i) {
            const float place = placeOf(index.values(AmplitudeAxis)[near.first + i]);
            const auto whole = static_cast<std::size_t>(place);
            masses[whole] += near.weights[i] * (static_cast<float>(whole + 1) - place);
            masses[whole + 1] += near.weights[i] * (place - static_cast<float>(whole));
        }
        Density density{};
        for (std::size_t from = 0; from < kPoints; ++from) {
            if (const float mass = masses[from]; mass > 1e-4F) {
                for (std::size_t to = 0; to < kPoints; ++to) {
                    density[to] += mass * bell_[kPoints + to - from];
                }
            }
        }
        return density;
    }

    /// The places that divide the density into equal shares, from which a draw takes one look.
    static Density quantilesOf(const Density& density) {
        Density sums{};
        std::partial_sum(density.begin(), density.end(), sums.begin());
        Density places{};
        for (std::size_t i = 0; i < kPoints; ++i) {
            const float share = sums.back() * (static_cast<float>(i) + 0.5F) / kPoints;
            const std::size_t at = std::lower_bound(sums.begin(), sums.end() - 1, share) - sums.begin();
            places[i] = std::clamp(static_cast<float>(at) + 0.5F - (sums[at] - share) / density[at], 0.0F, kLastPlace);
        }
        return places;
    }

private:
    static constexpr float kLastPlace = kPoints - 1.001F;

    float reach_ = 0;
    std::array<float, 2 * kPoints> bell_{};
};

} // namespace

Samples resynthesiseGreedily(std::span<const InstrumentShare> blend, const NoteWanted& note, const Progress& progress) {
    const Voicing voicing = waveVoicing(blend, note);
    KernelIndex index(voicing.model, PhaseAxis);
    return buildWave(voicing, note, progress,
                     [&](const KernelPoint& known) { return index.expected(AmplitudeAxis, known); });
}

Samples resynthesiseByParticles(std::span<const InstrumentShare> blend, const NoteWanted& note, std::size_t count,
                                Random& random, const Progress& progress) {
    using Density = AmplitudeGrid::Density;
    const Voicing voicing = waveVoicing(blend, note);
    const AmplitudeGrid grid(voicing.model);
    KernelIndex byPrevious(voicing.model, PreviousAxis);
    std::vector<Density> steps(AmplitudeGrid::kPoints); // equation 10, from each point of the grid
    for (std::size_t from = 0; from < steps.size(); ++from) {
        KernelPoint known;
        known[PreviousAxis] = grid.valueAt(static_cast<float>(from));
        steps[from] = AmplitudeGrid::quantilesOf(grid.densityOf(byPrevious, byPrevious.near(known)));
    }
    KernelIndex byPhase(voicing.model, PhaseAxis);
    Samples particles(count);
    std::ranges::generate(particles, [&] { return static_cast<float>(random.between(0, AmplitudeGrid::kPoints - 2)); });
    Samples moved(count);
    Samples sums(count);
    return buildWave(voicing, note, progress, [&](const KernelPoint& known) {
        const Density likelihood = grid.densityOf(byPhase, byPhase.near(known)); // equation 11
        std::pair<float, float> best{0, 0};
        float sum = 0;
        for (std::size_t i = 0; i < count; ++i) {
            const float draw = static_cast<float>(random.bits() >> 48U) * ((AmplitudeGrid::kPoints - 1) / 65'536.0F);
            moved[i] = AmplitudeGrid::read(steps[static_cast<std::size_t>(std::lrint(particles[i]))], draw);
            const float weight = AmplitudeGrid::read(likelihood, moved[i]);
            best = weight > best.first ? std::pair(weight, moved[i]) : best;
            sum += weight;
            sums[i] = sum;
        }
        // Drawn with replacement, at even steps through the weights from a place of chance.
        const auto start = static_cast<float>(random.uniform());
        for (std::size_t i = 0, drawn = 0; i < count; ++i) {
            while (drawn + 1 < count &&
                   sums[drawn] * static_cast<float>(count) < (static_cast<float>(i) + start) * sum) {
                ++drawn;
            }
            particles[i] = moved[drawn];
        }
        return grid.valueAt(best.second);
    });
}

} // namespace smalti
