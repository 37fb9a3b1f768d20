#include "core/audio/dsp/Fft.h"
#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Pitch.h"
#include "core/audio/io/Decoder.h"
#include "core/base/Random.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/tools/instrument/InstrumentNotes.h"
#include "core/tools/instrument/KernelIndex.h"
#include "core/tools/instrument/Playing.h"
#include "core/tools/instrument/WaveMeasures.h"
#include "tests/support/Fixtures.h"

namespace smalti::test {

class InstrumentTest : public QObject {
    Q_OBJECT

    static constexpr int kF3 = 53;

    Scratch scratch_;
    Progress progress_;

    /// Harmonics through a resonance that stays at `formant` Hz whatever the pitch.
    static Sound vowel(double hertz, double phase, double formant = 900, double seconds = 0.6) {
        Sound sound = silence(seconds);
        for (int h = 1; h * hertz < 5000; ++h) {
            const double ratio = h * hertz / formant;
            const std::complex<double> gain = 0.15 / h / std::complex(1 - ratio * ratio, ratio / 4);
            const double step = 2 * M_PI * h * hertz / sound.rate;
            const double start = 2 * M_PI * h * phase + std::arg(gain);
            const double size = std::abs(gain);
            float* samples = sound.channels[0].data();
            for (std::size_t i = 0, count = sound.frames(); i < count; ++i) {
                samples[i] += static_cast<float>(size * std::sin(step * static_cast<double>(i) + start));
            }
        }
        return sound;
    }

    LearnedInstrument learned(const std::vector<Sound>& notes) {
        std::vector<fs::path> files;
        files.reserve(notes.size());
        for (const Sound& note : notes) {
            files.push_back(scratch_.write(std::to_string(files.size()) + ".wav", note));
        }
        const Corpus corpus = corpusOf(files, kWholeFiles);
        SoundCache cache;
        return learnInstrument(chooseNotes(corpus, Pool(corpus)).notes, corpus, cache, progress_);
    }

    Sound played(const Ensemble& ensemble, double hertz, const PlayingSettings& settings = {.seconds = 1}) {
        return playNotes(ensemble, std::array{ListedNote{0, settings.seconds, hertz}}, settings, 44'100, progress_);
    }

    /// The fundamental's frequency, from its peak.
    static double pitchNear(const Sound& sound, double hertz) {
        std::pair<double, double> best{0, 0};
        for (int cents = -30; cents <= 30; ++cents) {
            const double tried = hertz * std::exp2(cents / 1200.0);
            best = std::max(best, {amplitudeAt(sound.channels[0], tried, sound.rate), tried});
        }
        return best.second;
    }

    /// In dB, against the whole.
    static double betweenHarmonics(const Sound& sound, double hertz) {
        RealFft fft(32'768);
        windowFrame(sound.channels[0], 4410, hannWindow(32'768), fft.samples());
        fft.forward();
        std::array<double, 2> powers{};
        for (std::size_t bin = 0; bin < fft.bins().size(); ++bin) {
            powers[std::abs(std::remainder(static_cast<double>(bin) * sound.rate / 32'768, hertz)) > 15 ? 1 : 0] +=
                powerOf(fft.bins()[bin]);
        }
        return powerToDb(powers[1] / (powers[0] + powers[1]));
    }

private slots:
    void densitiesAnswerOnAnySubsetOfTheAxes() {
        VERIFY_NEAR(signalDistance(SignalMetric::Circular, 0.95, 0.05), 0.1, 1e-12);
        VERIFY_NEAR(signalDistance(SignalMetric::Octaves, 110, 440), 2, 1e-12);
        const KernelModel model{
            {{SignalMetric::Linear, 0.5}, {SignalMetric::Circular, 0.05}, {SignalMetric::Linear, 2}},
            {{{1.0F, 0.98F, 0.0F}, 1}, {{-1.0F, 0.1F, 3.0F}, 3}}};
        const KernelModel one{model.axes, {model.kernels[0]}};
        VERIFY_NEAR(one.density({1.0F, 0.98F, 0.0F}), 1 / (std::pow(2 * M_PI, 1.5) * 0.5 * 0.05 * 2), 1e-9);
        VERIFY_NEAR(model.density({}), 1, 1e-12);
        double marginal = 0;
        double whole = 0;
        double mean = 0;
        for (int step = -600; step <= 600; ++step) {
            const float x = static_cast<float>(step) / 100;
            marginal += model.density({x, 0.02F}) / 100;
            whole += model.conditional({x}, {std::nullopt, 0.02F, 1.0F}) / 100;
            mean += x * model.conditional({x}, {std::nullopt, 0.02F, 1.0F}) / 100;
        }
        VERIFY_NEAR(marginal, model.density({std::nullopt, 0.02F}), 1e-6);
        VERIFY_NEAR(whole, 1, 1e-6);
        VERIFY_NEAR(KernelIndex(model, 1).expected(0, {std::nullopt, 0.02F, 1.0F}), mean, 1e-5);
    }

    void thePrunedIndexGivesTheWholeModelsMean() {
        const LearnedInstrument instrument =
            learned({vowel(130, 0), vowel(150, 0.3), vowel(165, 0.7), vowel(260, 0.1)});
        KernelIndex index(instrument.waves.given(FrequencyAxis, 155), PhaseAxis);
        for (const float phase : {0.0F, 0.3F, 0.999F}) {
            for (const std::optional<float> lag : {std::optional<float>(), std::optional(0.4F)}) {
                std::array<double, 2> sums{};
                for (const Kernel& kernel : instrument.waves.kernels) {
                    const double strength = instrument.waves.strength(kernel, {155.0F, phase, lag});
                    sums = {sums[0] + strength * *kernel.mean[AmplitudeAxis], sums[1] + strength};
                }
                VERIFY_NEAR(index.expected(AmplitudeAxis, {std::nullopt, phase, lag}), sums[0] / sums[1], 0.003);
            }
        }
    }

    void aNoteThatWasNeverRecordedHasItsPitchAndWave() {
        Random random(4);
        for (const std::vector<int>& keys :
             {std::vector{48, 49, 50, 51, 52, 54, 55, 56, 57, 58, 59, 60}, {48, 50, 52, 55, 57, 59, 60}}) {
            std::vector<Sound> notes;
            notes.reserve(keys.size());
            for (const int key : keys) {
                notes.push_back(vowel(hertzOfKey(key), random.uniform()));
            }
            const LearnedInstrument instrument = learned(notes);
            const Sound truth = vowel(hertzOfKey(kF3), 0.2);
            for (const auto& [method, least] : {std::pair(0.0, 0.95), {1.0, 0.95}, {2.0, 0.9}}) {
                const Sound sound = played({instrument}, hertzOfKey(kF3), {.seconds = 1, .method = method});
                const double pearson = compareWaves(truth.channels[0], sound.channels[0], hertzOfKey(kF3)).pearson;
                qInfo("%zu notes, %s: Pearson %.4f, %.1f dB between the harmonics", keys.size(),
                      kResynthesisMethods.at(static_cast<std::size_t>(method)), pearson,
                      betweenHarmonics(sound, hertzOfKey(kF3)));
                QVERIFY(pearson >= least);
                VERIFY_NEAR(keyOfHertz(pitchNear(sound, hertzOfKey(kF3))), kF3, 0.05);
                VERIFY_NEAR(decibels(rms(during(sound, 0.1, 0.5)) / rms(truth.channels[0])), 0, 1);
                QVERIFY(method != 0 || betweenHarmonics(sound, hertzOfKey(kF3)) < -50);
            }
        }
    }

    void aDriftingNoteIsTrackedIntoOneSteadyWave() {
        const auto wave = [](double cycles) {
            return 0.1 * std::sin(2 * M_PI * cycles) + 0.3 * std::sin(6 * M_PI * cycles + 1);
        };
        const LearnedInstrument instrument = learned(
            {generate(1, [&](double time) { return wave(220 * time + 3 * time * time + 0.1 * std::sin(30 * time)); })});
        const Sound steady = generate(1, [&](double time) { return wave(222 * time); });
        for (const double method : {0, 1}) {
            QVERIFY(compareWaves(steady.channels[0], played({instrument}, 222, {.method = method}).channels[0], 222)
                        .pearson > 0.995);
        }
    }

    void spectralKeepsAttackDecayAndBreath() {
        const auto envelope = [](double time) { return std::min(time / 0.05, std::exp(-3 * (time - 0.05))); };
        Sound breathy =
            generate(1.5, [&](double time) { return 0.5 * envelope(time) * std::sin(2 * M_PI * 300 * time); });
        const Sound sound = played({learned({breathy})}, 330);
        for (const double time : {0.025, 0.06, 0.3, 0.7}) {
            VERIFY_NEAR(
                decibels(rms(during(sound, time - 0.006, time + 0.006)) / (0.5 * envelope(time) / std::sqrt(2))), 0, 1);
        }
        breathy = sine(300, 1.5);
        mixAt(breathy, noise(1.5, 0.02), 0);
        VERIFY_NEAR(betweenHarmonics(played({learned({breathy})}, 300), 300), betweenHarmonics(breathy, 300), 3);
    }

    void aScaleIsInTuneAndEvenWhateverItWasLearnedFrom() {
        Sound beating = sine(194, 1.5, 0.02); // its fundamental is 50 cents under what its other partials say
        mixAt(beating, sine(600, 1.5, 0.03), 0);
        const LearnedInstrument instrument = learnInstrument(
            {{beating.channels[0], 200}, {sine(400, 1.5).channels[0], 400}, {sine(800, 1.5).channels[0], 800}},
            progress_);
        const Sound low = played({instrument}, 200);
        VERIFY_NEAR(keyOfHertz(pitchNear(low, 200)), keyOfHertz(200), 0.05);
        VERIFY_NEAR(decibels(rms(low.channels[0]) / rms(played({instrument}, 400).channels[0])), 0, 3.5);
    }

    void aBlendLiesBetweenItsInstruments() {
        const LearnedInstrument dark = learned({vowel(200, 0, 600)});
        const LearnedInstrument bright = learned({vowel(200, 0.4, 2000)});
        const auto tenth = [&](double blend) {
            return amplitudeAt(during(played({dark, &bright}, 200, {.blend = blend}), 0.1, 0.5), 2000, 44'100);
        };
        QVERIFY(tenth(100) > 10 * tenth(0));
        VERIFY_NEAR(tenth(25), 0.75 * tenth(0) + 0.25 * tenth(100), 0.002);
    }

    void oneNoteAndFarPitchesGiveAResultAndAWord() {
        const LearnedInstrument instrument = learned({vowel(220, 0.5, 900, 0.06)});
        for (const double method : {0, 1, 2}) {
            for (const double hertz : {16.0, 3520.0, 12'000.0}) {
                const Sound sound = played({instrument}, hertz, {.seconds = 0.5, .method = method});
                QVERIFY(rms(sound.channels[0]) > 0.01 && peakOf(sound.channels[0]) < 1);
            }
            QCOMPARE(played({instrument}, 220, {.seconds = 0.02, .method = method, .particles = 1}).frames(), 882U);
        }
        VERIFY_CONTAINS(text(rangeWarning(instrument, parseNoteList("A7", 1)).value_or("")), "4.0 octaves");
        QVERIFY(!rangeWarning(instrument, parseNoteList("A4", 1)));
        VERIFY_CONTAINS(failureOf([&] { learned({noise(0.5)}); }), "no pitched unit");
        VERIFY_CONTAINS(failureOf([&] { playNotes({instrument}, parseNoteList("5000", 1), {}, 8000, progress_); }),
                        "too high");
        // A pitch that the user got wrong, on a note of a few samples.
        QVERIFY(std::isfinite(rms(
            played({learnInstrument({{Samples(5, 0.1F), 16}, {Samples(900), 12'000}}, progress_)}, 440).channels[0])));
    }

    void noteListsAreRead() {
        const std::vector<ListedNote> expected{
            {0, 2, 440}, {2, 0.5, hertzOfKey(58)}, {3.5, 1, hertzOfKey(66)}, {3.5, 1, 100.5}};
        QVERIFY(parseNoteList(" a4, Bb3:0.5\r\n-:1\tF♯4+100.5Hz:1 ", 2) == expected);
        for (const char* wrong : {"H4", "C", "C4:0", "C4:x", "C4+", "5", "C4:1:1", "C99"}) {
            VERIFY_CONTAINS(failureOf([&] { parseNoteList(wrong, 1); }), "\"");
        }
        VERIFY_CONTAINS(failureOf([] { parseNoteList(" - ", 1); }), "no notes");
    }

    void theCommandLineLearnsStoresAndPlays() {
        const fs::path corpus = scratch_ / "c.smalti";
        const fs::path out = scratch_ / "out.wav";
        QCOMPARE(cli({"add", corpus, scratch_.write("in/tone.wav", vowel(200, 0)),
                      scratch_.write("in/hiss.wav", noise(0.5))})
                     .status,
                 0);
        const Outcome first =
            cli({"instrument", corpus, "--frequency", "250", "--duration", "0.5", "-o", out, "--save", "voice"});
        QCOMPARE(first.status, 0);
        VERIFY_CONTAINS(first.err, "left out hiss.wav at 0.00 s: it has no steady pitch");
        QCOMPARE(decode(out).sound.frames(), 22'050U);
        VERIFY_NEAR(pitchNear(decode(out).sound, 250), 250, 0.5);
        const std::string bytes = bytesOf(out);
        QCOMPARE(cli({"merge", scratch_ / "m.smalti", corpus}).status, 0);
        QCOMPARE(cli({"instrument", scratch_ / "m.smalti", "--name", "voice", "--notes", "250:0.5", "-o", out}).status,
                 0);
        QVERIFY(bytesOf(out) == bytes);
        QCOMPARE(cli({"instrument", corpus, "--blend-with", "voice", "--notes", "C4 E4+G4:1", "--method", "greedy",
                      "-o", out})
                     .status,
                 0);
        QCOMPARE(decode(out).sound.seconds(), 2.5);
        VERIFY_CONTAINS(cli({"instrument", corpus, "--name", "harp", "--frequency", "A3", "-o", out}).err,
                        "the corpus has voice");
        QCOMPARE(cli({"instrument", corpus, "--where", "pitch=0", "--frequency", "220", "-o", out}).status, 1);
        QCOMPARE(cli({"instrument", corpus, "--frequency", "0", "-o", out}).status, 2);
    }
};

SMALTI_TEST(InstrumentTest)

} // namespace smalti::test

#include "InstrumentTest.moc"
