#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Limiter.h"
#include "core/score/Export.h"
#include "core/score/Render.h"
#include "core/score/ScoreJson.h"
#include "tests/core/tools/perform/PerformRig.h"

#include <QRegularExpression>

#include <set>

namespace smalti::test {

class PerformerTest : public QObject {
    Q_OBJECT

    using Rig = PerformRig;
    static constexpr int kRate = Rig::kRate;

private slots:
    void eachModeTriggersWhenItShould() {
        for (const auto& [mode, expected] :
             {std::pair(0.0, "12"), {1.0, "112"}, {2.0, "1"}, {3.0, "122222"}, {4.0, "1222"}, {5.0, "1234"}}) {
            Rig rig({.trigger = mode});
            rig.performer.touch(0, rig.at(1));
            rig.performer.touch(0, rig.at(1));
            rig.performer.touch(0, {rig.at(1).x + 0.01, 0.5});
            rig.performer.touch(0, rig.at(2));
            rig.hear(0.65);
            rig.performer.release(0);
            rig.hear(0.5);
            QCOMPARE(rig.units, QString(expected));
            QVERIFY(!rig.performer.busy());
        }
    }

    void aSteadyTempoIsExactToTheFrame() {
        Rig rig({.trigger = 3, .tempo = 700, .lengthMs = 20});
        rig.performer.voices().startRecording();
        rig.performer.touch(0, rig.at(3));
        rig.hear(2);
        const Score score = rig.performer.voices().finishRecording();
        QCOMPARE(score.tiles.size(), 24U);
        for (std::size_t i = 0; i < score.tiles.size(); ++i) {
            VERIFY_NEAR(score.tiles[i].time, static_cast<double>(i) * 60 / 700, 1.0 / kRate);
        }
    }

    void theRadiusChoosesByChanceAndRepeatsAreKeptApart() {
        Rig near({.radius = 25, .noRepeats = 1});
        Rig crowded({.noRepeats = 8}, "id<4");
        for (int i = 0; i < 30; ++i) {
            near.performer.trigger(0);
            crowded.performer.trigger(0);
        }
        QCOMPARE(std::set(near.units.begin(), near.units.end()), (std::set<QChar>{'2', '3', '4'}));
        QVERIFY(!near.units.contains(QRegularExpression(R"((.)\1)")));
        QCOMPARE(crowded.units, crowded.units.left(3).repeated(10));
    }

    void grainControlsShapeTheSound() {
        Rig rig({.lengthMs = 80, .attackMs = 20, .releaseMs = 1, .transpose = 12, .gainDb = 6, .pan = -50});
        rig.performer.playUnit(UnitId{3});
        const Sound sound = rig.hear(0.2);
        VERIFY_NEAR(amplitudeAt(during(sound, 0.025, 0.075), 1000, kRate), 0.2, 0.005);
        VERIFY_NEAR(rms(sound.channels[1]) / rms(sound.channels[0]), 0.5, 1e-3);
        QVERIFY(rms(during(sound, 0, 0.006)) < 0.02 && peakOf(during(sound, 0.085, 0.2)) == 0);

        const Sound ramp = generate(0.1, [](double time) { return time; });
        for (const double transposition : {1.0, 1.5}) {
            const Grain grain{.offset = 0.02, .length = 0.04, .transposition = transposition, .reversed = true};
            Samples left(1764);
            Samples right(1764);
            Voice(ramp, grain, ramp.rate).mixInto(0, left, right);
            VERIFY_NEAR(left.front(), 0.02 + 0.04 * transposition, 1e-4);
            VERIFY_NEAR(left.back(), 0.02, 1e-4);
        }
    }

    void pathsLoopAsTargetsOfTheirOwn() {
        Rig rig;
        rig.performer.setPaths({{{{0, rig.at(1)}, {0.3, rig.at(2)}}}, {{{0, rig.at(5)}}}});
        rig.hear(0.85);
        QCOMPARE(rig.units, QString("1521212"));
        rig.performer.stop();
        QCOMPARE(peakOf(during(rig.hear(0.3), 0.03, 0.3)), 0.0F);
    }

    void anExcludedUnitNeverSoundsInAnyMode() {
        for (const double mode : {0, 1, 2, 3, 4, 5}) {
            Rig rig({.trigger = mode, .radius = 30, .noRepeats = 2, .lengthMs = 1000, .reverse = 50});
            rig.performer.playUnit(UnitId{3});
            rig.hear(0.02);
            rig.filter("id!=3");
            rig.hear(0.02);
            rig.units.clear();
            rig.performer.setPaths({{{{0, {0, 0.5}}, {0.4, {1, 0.5}}}}});
            rig.performer.touch(0, {});
            rig.performer.playUnit(UnitId{3});
            rig.performer.playKey(71, 1);
            rig.performer.playKey(71, 0);
            const Sound sound = rig.hear(1.5);
            QVERIFY(!rig.units.isEmpty() && !rig.units.contains('3'));
            for (int step = 0; step < 14; ++step) {
                QVERIFY(amplitudeAt(during(sound, step * 0.1, step * 0.1 + 0.2), 500, kRate) < 0.005);
            }
        }
    }

    void aRecordedScoreRendersToWhatWasHeard() {
        Rig rig({.trigger = 3,
                 .tempo = 1500,
                 .radius = 40,
                 .voices = 3,
                 .lengthSpread = 50,
                 .attackMs = 10,
                 .attackSpread = 80,
                 .releaseMs = 60,
                 .transposeSpread = 7,
                 .gainSpread = 6,
                 .panSpread = 100,
                 .reverse = 40});
        rig.performer.voices().startRecording();
        rig.performer.touch(0, {});
        rig.hear(1);
        rig.performer.touch(1, rig.at(1));
        rig.hear(0.5);
        rig.performer.stop();
        rig.hear(0.1);
        const Score score = scoreFromJson(scoreToJson(rig.performer.voices().finishRecording()));
        Progress progress;
        const Sound rendered = renderScore(score, rig.corpus, rig.cache, kRate, progress);
        for (const std::size_t side : {0, 1}) {
            const std::span heard =
                std::span(rig.heard.channels[side]).subspan(Limiter(kRate).latency(), toFrames(1.5, kRate));
            QVERIFY(rms(heard) > 0.03);
            VERIFY_NEAR(largestDifference(heard, std::span(rendered.channels[side]).first(heard.size())), 0, 1e-3);
        }
        exportScore(score, rig.corpus, rig.cache, rig.scratch / "take.rpp", SampleFormat::Float, progress);
        VERIFY_CONTAINS(text(bytesOf(rig.scratch / "take.rpp")), "take media/");
    }
};

SMALTI_TEST(PerformerTest)

} // namespace smalti::test

#include "PerformerTest.moc"
