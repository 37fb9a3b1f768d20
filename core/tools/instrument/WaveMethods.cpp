#include "core/tools/instrument/WaveMethods.h"

#include "core/tools/instrument/AmplitudeGrid.h"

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

/// Equation 10: for each point of the grid, the quantiles of the amplitude that follows it.
std::vector<AmplitudeGrid::Table> transitionsOf(const KernelModel& model, const AmplitudeGrid& grid) {
    KernelIndex byPrevious(model, PreviousAxis);
    std::vector<AmplitudeGrid::Table> transitions(AmplitudeGrid::kPoints);
    for (std::size_t from = 0; from < transitions.size(); ++from) {
        KernelPoint known;
        known[PreviousAxis] = grid.valueAt(static_cast<float>(from));
        transitions[from] = AmplitudeGrid::quantilesOf(grid.densityOf(byPrevious, byPrevious.near(known)));
    }
    return transitions;
}

/// Anywhere before the grid's last point, from 16 random bits.
float randomPlace(Random& random) {
    return static_cast<float>(random.bits() >> 48U) * ((AmplitudeGrid::kPoints - 1) / 65'536.0F);
}

/// Systematic resampling: draws with replacement, at even steps through the cumulative weights from one place of
/// chance.
void resampleParticles(const Samples& from, const Samples& cumulative, Random& random, Samples& into) {
    const auto count = static_cast<float>(from.size());
    const float total = cumulative.back();
    const auto start = static_cast<float>(random.uniform());
    std::size_t drawn = 0;
    for (std::size_t i = 0; i < from.size(); ++i) {
        const float goal = (static_cast<float>(i) + start) * total; // times the count, which saves a division
        while (drawn + 1 < from.size() && cumulative[drawn] * count < goal) {
            ++drawn;
        }
        into[i] = from[drawn];
    }
}

} // namespace

Samples resynthesiseGreedily(std::span<const InstrumentShare> blend, const NoteWanted& note, const Progress& progress) {
    const Voicing voicing = waveVoicing(blend, note);
    KernelIndex index(voicing.model, PhaseAxis);
    return buildWave(voicing, note, progress,
                     [&](const KernelPoint& known) { return index.expected(AmplitudeAxis, known); });
}

Samples resynthesiseByParticles(std::span<const InstrumentShare> blend, const NoteWanted& note, std::size_t count,
                                Random& random, const Progress& progress) {
    const Voicing voicing = waveVoicing(blend, note);
    const AmplitudeGrid grid(voicing.model);
    const std::vector<AmplitudeGrid::Table> transitions = transitionsOf(voicing.model, grid);
    KernelIndex byPhase(voicing.model, PhaseAxis);
    Samples particles(count); // as places on the grid
    std::ranges::generate(particles, [&] { return static_cast<float>(random.between(0, AmplitudeGrid::kPoints - 2)); });
    Samples moved(count);
    Samples cumulative(count);
    return buildWave(voicing, note, progress, [&](const KernelPoint& known) {
        const AmplitudeGrid::Table likelihood = grid.densityOf(byPhase, byPhase.near(known)); // equation 11
        float heaviest = 0;
        float likeliest = 0;
        float total = 0;
        for (std::size_t i = 0; i < count; ++i) {
            const float quantile = randomPlace(random);
            const auto nearestPoint = static_cast<std::size_t>(std::lrint(particles[i]));
            const float place = AmplitudeGrid::read(transitions[nearestPoint], quantile);
            const float weight = AmplitudeGrid::read(likelihood, place);
            if (weight > heaviest) {
                heaviest = weight;
                likeliest = place;
            }
            total += weight;
            moved[i] = place;
            cumulative[i] = total;
        }
        resampleParticles(moved, cumulative, random, particles);
        return grid.valueAt(likeliest);
    });
}

} // namespace smalti
