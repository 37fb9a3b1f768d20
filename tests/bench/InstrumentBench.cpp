#include "core/audio/dsp/Pitch.h"
#include "core/audio/io/Decoder.h"
#include "core/tools/instrument/Playing.h"
#include "core/tools/instrument/WaveMeasures.h"
#include "tests/bench/Bench.h"
#include "tests/support/Fixtures.h"

#include <fmt/format.h>

#include <map>

namespace smalti::bench {
namespace {

constexpr int kLowestKey = 55; // G3, the violin's lowest
constexpr int kKeys = 13;
constexpr int kUnlearnedKey = 60;
constexpr std::array kContestants{"spectral", "greedy", "particles", "transposed"};

using SampledNotes = std::map<int, TrainingNote>;

/// An octave of a General MIDI program, played by FluidSynth: a second of each note, and a second of rest.
SampledNotes sampledNotes(char program) {
    std::string track{0, '\xC0', program};
    for (int key = kLowestKey; key < kLowestKey + kKeys; ++key) {
        track += {key == kLowestKey ? '\0' : '\x60',
                  '\x90',
                  static_cast<char>(key),
                  90,
                  '\x60',
                  '\x80',
                  static_cast<char>(key),
                  0};
    }
    track += {'\x60', '\xFF', '\x2F', 0};
    const std::string header("MThd\0\0\0\6\0\0\0\1\0\x30MTrk\0\0\0", 21); // 96 ticks a second
    const test::Scratch scratch;
    const test::Outcome outcome =
        test::run("fluidsynth", {"-ni", "-R0", "-C0", "-g1", "-r44100", "-F", scratch / "notes.wav",
                                 "/usr/share/sounds/sf2/FluidR3_GM.sf2",
                                 scratch.write("notes.mid", header + static_cast<char>(track.size()) + track)});
    if (outcome.status != 0) {
        throw Error("fluidsynth failed: " + outcome.err.toStdString());
    }
    const Sound all = decode(scratch / "notes.wav").sound;
    SampledNotes notes;
    for (int i = 0; i < kKeys; ++i) {
        const Samples samples = mixToMono(excerpt(all, 2 * i, 1));
        notes[kLowestKey + i] = {samples,
                                 trackCycles(samples, hertzOfKey(kLowestKey + i), Progress::unwatched()).meanHertz()};
    }
    return notes;
}

/// Each contestant's Pearson coefficient and Euclidean distance at the best shift, summed over the trials.
class Tournament {
public:
    void play(const SampledNotes& notes, const std::vector<int>& training, const std::vector<int>& tested) {
        Progress progress;
        std::vector<TrainingNote> known(training.size());
        std::ranges::transform(training, known.begin(), [&](int key) { return notes.at(key); });
        const LearnedInstrument instrument = learnInstrument(known, progress);
        for (const int key : tested) {
            const TrainingNote& truth = notes.at(key);
            const LearnedNote& nearest = instrument.nearestTo(truth.hertz);
            for (std::size_t i = 0; i < kContestants.size(); ++i) {
                const Samples made = i < kResynthesisMethods.size()
                                         ? playNotes({instrument}, std::array{ListedNote{0, 0.8, truth.hertz}},
                                                     {.method = static_cast<double>(i)}, kAnalysisRate, progress)
                                               .channels[0]
                                         : resample(nearest.samples, truth.hertz, nearest.hertz);
                // Both are cut to one length, so that every contestant is judged at the same moment of the note.
                const WaveLikeness likeness = compareWaves(clampedSpan(truth.samples, 0, 22'050), made, truth.hertz);
                sums_[i] = {sums_[i][0] + likeness.pearson, sums_[i][1] + likeness.distance,
                            sums_[i][2] + likeness.meanDistance};
            }
            ++trials_;
        }
    }

    void print(const std::string& name) const {
        fmt::print("{:<24}", name);
        for (const auto& [pearson, best, mean] : sums_) {
            fmt::print("  {:.3f} {:.2f} {:.2f} ", pearson / trials_, best / trials_, mean / trials_);
        }
        fmt::print("\n");
    }

private:
    std::array<std::array<double, 3>, kContestants.size()> sums_{};
    double trials_ = 0;
};

} // namespace

void benchInstrument() {
    const std::vector<SampledNotes> instruments{sampledNotes(40), sampledNotes(71), sampledNotes(56), sampledNotes(73),
                                                sampledNotes(0)};
    const std::vector<int> order{61, 55, 67, 58, 64, 57, 63, 66, 56, 62, 65, 59}; // each spreads the notes so far
    std::vector<int> all = order;
    all.push_back(kUnlearnedKey);
    fmt::print(
        "violin, clarinet, trumpet, flute and piano: Pearson, distance at the best shift, and over all shifts\n{:<24}",
        "");
    for (const char* name : kContestants) {
        fmt::print("  {:<16}", name);
    }
    fmt::print("\n");
    const auto experiment = [&](const std::string& name, const std::vector<int>& training,
                                const std::vector<int>& tested) {
        Tournament tournament;
        for (const SampledNotes& notes : instruments) {
            tournament.play(notes, training, tested);
        }
        tournament.print(name);
    };
    experiment("a learned note", all, {kUnlearnedKey});
    experiment("an unlearned note", order, {kUnlearnedKey});
    for (const int count : {1, 2, 3, 5, 8, 12}) {
        experiment(fmt::format("all 13, from {}", count), {order.begin(), order.begin() + count}, all);
    }

    Progress progress;
    std::vector<TrainingNote> known(order.size());
    std::ranges::transform(order, known.begin(), [&](int key) { return instruments[0].at(key); });
    const LearnedInstrument violin = learnInstrument(known, progress);
    for (const auto& [method, target] : {std::pair(0, 100), {1, 10}, {2, 1}}) {
        constexpr double kSeconds = 4;
        const PlayingSettings settings{.method = static_cast<double>(method)};
        const auto play = [&] {
            playNotes({violin}, std::array{ListedNote{0, kSeconds, hertzOfKey(kUnlearnedKey)}}, settings, kAnalysisRate,
                      progress);
        };
        const double speed = kSeconds / race(3, {play})[0];
        fmt::print("{}: {:.1f} times real time {}\n", kContestants.at(method), speed,
                   atLeast(kContestants.at(method), speed, target, "times"));
    }
}

} // namespace smalti::bench
