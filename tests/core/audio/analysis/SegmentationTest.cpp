#include "core/audio/analysis/Segmentation.h"
#include "core/audio/dsp/Level.h"
#include "core/audio/io/Decoder.h"
#include "core/base/Random.h"
#include "tests/support/Fixtures.h"

namespace smalti::test {

class SegmentationTest : public QObject {
    Q_OBJECT

    static std::vector<Segment> cut(const Sound& sound, const Segmentation& settings = {}) {
        return segment(AnalysisSignal(sound), settings);
    }

    /// The F-measure, with each true onset matched at most once.
    static double accuracy(const std::vector<double>& truth, std::vector<double> found, double tolerance) {
        const auto total = static_cast<double>(truth.size() + found.size());
        double hits = 0;
        for (const double time : truth) {
            const auto match = std::find_if(found.begin(), found.end(),
                                            [&](double onset) { return std::abs(onset - time) <= tolerance; });
            if (match != found.end()) {
                found.erase(match);
                ++hits;
            }
        }
        return 2 * hits / total;
    }

    /// Recorded hits whose names match, each trimmed to its attack and brought to full scale.
    static std::vector<Sound> hitsCalled(const QString& pattern) {
        std::vector<Sound> hits;
        const QDir folder(text(demoSounds()));
        for (const QString& name : folder.entryList(pattern.split(' '), QDir::Files, QDir::Name)) {
            Samples samples = mixToMono(decode(demoSounds() / name.toStdString()).sound);
            const float peak = peakOf(samples);
            samples.erase(samples.begin(), std::find_if(samples.begin(), samples.end(),
                                                        [&](float sample) { return std::abs(sample) > 0.02F * peak; }));
            std::transform(samples.begin(), samples.end(), samples.begin(),
                           [&](float sample) { return sample / peak; });
            hits.push_back({44'100, {samples}});
        }
        return hits;
    }

private slots:
    void onsetsAreAtLeastAsAccurateAsAubio_data() {
        QTest::addColumn<QString>("kit");
        QTest::newRow("acoustic")
            << "drum_bass* drum_snare* drum_tom* drum_cymbal_closed* drum_cymbal_pedal* drum_cowbell*";
        QTest::newRow("cymbals") << "drum_bass* drum_snare* drum_cymbal*";
        QTest::newRow("electronic") << "bd_* sn_* elec_*snare* elec_tick* elec_wood*";
    }

    void onsetsAreAtLeastAsAccurateAsAubio() {
        QFETCH(QString, kit);
        const std::vector<Sound> hits = hitsCalled(kit);
        QVERIFY(hits.size() > 5);
        Random random(7);
        Sound drums = silence(62);
        std::vector<double> truth{0.2};
        while (truth.back() < 60) {
            truth.push_back(truth.back() + random.between(0.09, 0.4));
        }
        for (const double time : truth) {
            const Sound& hit = hits[random.below(hits.size())];
            mixAt(drums, hit, time, static_cast<float>(dbToGain(random.between(-22, -4))));
        }
        const Scratch scratch;
        const Outcome peer = run("aubioonset", {"-i", scratch.write("drums.wav", drums)});
        QCOMPARE(peer.status, 0);
        std::vector<double> theirs;
        for (const QString& line : peer.out.trimmed().split('\n')) {
            theirs.push_back(line.toDouble());
        }
        std::vector<double> ours;
        for (const Segment& found : cut(drums)) {
            ours.push_back(found.onset);
        }
        for (const double tolerance : {0.05, 0.01}) {
            qInfo("F-measure within %g ms: Smalti %.3f, aubioonset %.3f", tolerance * 1000,
                  accuracy(truth, ours, tolerance), accuracy(truth, theirs, tolerance));
            QVERIFY(accuracy(truth, ours, tolerance) >= accuracy(truth, theirs, tolerance));
        }
    }

    void cutsFallJustBeforeEachAttackAtAnyLevel() {
        const std::vector<double> times{0.1, 0.4137, 0.75, 1.2};
        for (const float gain : {1.0F, 0.001F}) {
            Sound sound = silence(1.6);
            for (const double time : times) {
                mixAt(sound, pluck(300 + 500 * time, 0.3), time, gain);
            }
            const std::vector<Segment> segments = cut(sound);
            QCOMPARE(segments.size(), times.size());
            for (std::size_t i = 0; i < times.size(); ++i) {
                VERIFY_NEAR(segments[i].onset, times[i] - 0.001, 0.001);
            }
            VERIFY_NEAR(segments[2].end(), 1.06, 0.01); // the silence after it is left out
        }
    }

    void steadySoundsAreOneUnit() {
        for (const Sound& sound : {sine(440, 2), sine(50, 2), noise(5), joined({sine(440, 0.503), silence(0.03)})}) {
            const std::vector<Segment> segments = cut(sound);
            QCOMPARE(segments.size(), 1U);
            QCOMPARE(segments[0], (Segment{0, sound.seconds()}));
        }
    }

    void sensitivityFindsMore() {
        const Sound loop = decode(demoSounds() / "loop_safari.flac").sound;
        QVERIFY(cut(loop, {.sensitivity = 0}).size() < cut(loop).size());
        QVERIFY(cut(loop).size() < cut(loop, {.sensitivity = 100}).size());
    }

    void fixedUnitsCoverTheSound() {
        QCOMPARE(cut(noise(1, 0.3, 1, 48'000), kTenthSeconds).size(), 10U);
        const std::vector<Segment> segments = cut(noise(1.05), kTenthSeconds);
        QCOMPARE(segments.size(), 11U);
        QCOMPARE(segments[3], (Segment{0.3, 0.1}));
        VERIFY_NEAR(segments.back().end(), 1.05, 1e-9);
    }

    void silencesSeparateUnitsButShortPausesDoNot() {
        const Sound sound =
            joined({silence(0.2), sine(300, 0.3), silence(0.02), sine(400, 0.2), noise(0.3, 1e-4), sine(500, 0.1)});
        const std::vector<Segment> segments = cut(sound, {.method = SegmentMethod::Silence});
        QCOMPARE(segments.size(), 2U);
        VERIFY_NEAR(segments[0].onset, 0.2, 0.007);
        VERIFY_NEAR(segments[0].end(), 0.72, 0.007);
        VERIFY_NEAR(segments[1].onset, 1.02, 0.007);
    }

    void everyMethodMakesAUnitOfTheShortestOrQuietestSound() {
        for (const SegmentMethodInfo& info : kSegmentMethods) {
            for (const Sound& sound : {Sound{96'000, {{0.5F}}}, noise(100 / 44'100.0), silence(0.5)}) {
                const std::vector<Segment> segments = cut(sound, {.method = info.method, .unitMs = kUnitLength.max});
                QCOMPARE(segments, (std::vector<Segment>{{0, sound.seconds()}}));
            }
        }
    }
};

SMALTI_TEST(SegmentationTest)

} // namespace smalti::test

#include "SegmentationTest.moc"
