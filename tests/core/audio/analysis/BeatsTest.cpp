#include "core/audio/analysis/Beats.h"
#include "core/audio/io/Decoder.h"
#include "tests/core/audio/analysis/DrumPatterns.h"
#include "tests/support/Fixtures.h"

namespace smalti::test {

class BeatsTest : public QObject {
    Q_OBJECT

    /// A bass drum on each downbeat and ticks between, after a pickup of one beat.
    static Sound measures(double tempo, int beats) {
        Sound sound = silence(beats * 60 / tempo);
        for (int beat = 0; beat < beats; ++beat) {
            mixAt(sound, pluck(beat % 4 == 1 ? 60 : 2000, 0.15), beat * 60 / tempo);
        }
        return sound;
    }

private slots:
    void findsTheTempoOfTheDemoLoops_data() {
        QTest::addColumn<QString>("loop");
        QTest::addColumn<int>("beats");
        for (const auto& [loop, beats] : {std::pair("amen", 4),
                                          {"amen_full", 16},
                                          {"breakbeat", 4},
                                          {"compus", 16},
                                          {"electric", 4},
                                          {"garzul", 16},
                                          {"industrial", 2},
                                          {"mehackit1", 4},
                                          {"mehackit2", 4},
                                          {"mika", 16},
                                          {"perc1", 4},
                                          {"perc2", 4},
                                          {"safari", 16},
                                          {"tabla", 16},
                                          {"weirdo", 8}}) {
            QTest::newRow(loop) << loop << beats;
        }
    }

    void findsTheTempoOfTheDemoLoops() {
        QFETCH(QString, loop);
        QFETCH(int, beats);
        const Sound sound = decode(demoSounds() / ("loop_" + loop.toStdString() + ".flac")).sound;
        const Samples once = mixToMono(sound);
        Samples repeated;
        while (std::ssize(repeated) < 15 * sound.rate) {
            repeated.insert(repeated.end(), once.begin(), once.end());
        }
        const Beats found = trackBeats(repeated, sound.rate);
        const double ratio = found.tempo / (beats * 60 / sound.seconds());
        const double octaves = std::round(std::log2(ratio));
        qInfo("%.2f beats a minute, %.4f of the loop's", found.tempo, ratio);
        QVERIFY(std::abs(octaves) <= 1);
        VERIFY_NEAR(ratio / std::exp2(octaves), 1, 0.02);
        const double span = static_cast<double>(found.positions.back() - found.positions.front()) / sound.rate;
        VERIFY_NEAR(static_cast<double>(found.positions.size() - 1) * 60 / span / found.tempo, 1, 0.02);
    }

    void fastDrumsAreNotHalved() {
        for (const DrumPattern& pattern : {kHouse, kTechno, kDrumAndBass, kBreakbeat}) {
            for (const double tempo : {140, 174}) {
                VERIFY_NEAR(trackBeats(played(pattern, tempo, 32).channels[0], 44'100).tempo, tempo, 0.5);
            }
        }
        const Sound amen = decode(demoSounds() / "loop_amen_full.flac").sound;
        VERIFY_NEAR(trackBeats(mixToMono(amen), amen.rate).tempo, 140, 1);
        QCOMPARE(segment(AnalysisSignal(played(kDrumAndBass, 174, 16)), {.method = SegmentMethod::Beat}).size(), 16U);
    }

    void slowDrumsAreNotDoubled() {
        for (const DrumPattern& pattern : {kHipHop, kRock}) {
            for (const double tempo : {70, 80, 87, 100}) {
                VERIFY_NEAR(trackBeats(played(pattern, tempo, 16).channels[0], 44'100).tempo, tempo, 0.5);
            }
        }
    }

    void unitsBeginJustBeforeTheirBeats() {
        const std::vector<Segment> units = segment(AnalysisSignal(measures(110, 16)), {.method = SegmentMethod::Beat});
        QCOMPARE(units.size(), 16U);
        for (std::size_t beat = 0; beat < units.size(); ++beat) {
            VERIFY_NEAR(units[beat].onset, static_cast<double>(beat) * 60 / 110 - 0.006, 0.007);
        }
    }

    void measuresBeginOnTheBassDrum() {
        const std::vector<Segment> units =
            segment(AnalysisSignal(measures(120, 17)), {.method = SegmentMethod::Beat, .beats = 4});
        QCOMPARE(units.size(), 4U);
        VERIFY_NEAR(units[1].onset, 2.5, 0.015);
        VERIFY_NEAR(units[3].end(), 8.5, 1e-6);
    }

    void aSoundWithNoPulseIsOneUnit() {
        for (const Sound& sound : {silence(3), sine(440, 3), noise(0.3), silence(0.0001)}) {
            QCOMPARE(segment(AnalysisSignal(sound), {.method = SegmentMethod::Beat}).size(), 1U);
        }
    }
};

SMALTI_TEST(BeatsTest)

} // namespace smalti::test

#include "BeatsTest.moc"
