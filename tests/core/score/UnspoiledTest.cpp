#include "core/audio/dsp/AttackFade.h"
#include "core/audio/dsp/Level.h"
#include "core/audio/io/Decoder.h"
#include "core/audio/io/Encoder.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Runner.h"
#include "tests/support/Signals.h"

#include <nlohmann/json.hpp>
#include <numeric>

namespace smalti::test {

class UnspoiledTest : public QObject {
    Q_OBJECT

    static Sound in16Bits(const Scratch& scratch, const Sound& sound, const char* name = "a.wav") {
        encode(sound, scratch / name, SampleFormat::Pcm16);
        return decode(scratch / name).sound;
    }

    static Sound onlyExport(const Outcome& outcome) { return decode(outcome.out.trimmed().toStdString()).sound; }

private slots:
    void sixteenBitsAreDitheredSoThatAFaintToneStaysPure() {
        const Scratch scratch;
        constexpr double kStep = 1.0 / 32'768;
        for (const char* name : {"a.wav", "a.flac", "a.aiff"}) {
            const Sound sound = in16Bits(scratch, joined({sine(1000, 2, 0.6 * kStep), silence(1)}), name);
            const std::span<const float> tone = during(sound, 0, 2);
            VERIFY_NEAR(amplitudeAt(tone, 1000, 44'100), 0.6 * kStep, 0.02 * kStep);
            QVERIFY(amplitudeAt(tone, 3000, 44'100) < 0.01 * kStep);
            VERIFY_NEAR(std::accumulate(tone.begin(), tone.end(), 0.0) / static_cast<double>(tone.size()), 0,
                        0.01 * kStep);
            QCOMPARE(peakOf(during(sound, 2, 3)), 0.0F);
        }
    }

    void ditherIsSeededAndLeavesSixteenBitsAsTheyAre() {
        const Scratch scratch;
        const Sound once = in16Bits(scratch, noise(0.5, 1));
        QVERIFY(in16Bits(scratch, noise(0.5, 1)).channels == once.channels);
        QVERIFY(in16Bits(scratch, once).channels == once.channels);
        QVERIFY(largestDifference(once.channels[0], noise(0.5, 1).channels[0]) < 2.0 / 32'768);
    }

    void aHotUnitIsExportedWholeOrWithAWarning() {
        const Scratch scratch;
        const fs::path corpus = scratch / "c.smalti";
        cli({"add", corpus, scratch.write("hot.wav", sine(220, 1, 4)), "--segment", "whole"});
        const Outcome usual = cli({"export-units", corpus, "-o", scratch / "a"});
        QCOMPARE(usual.err, "");
        VERIFY_NEAR(peakOf(onlyExport(usual).channels[0]), 4, 0.01);
        const Outcome chosen =
            cli({"export-units", corpus, "-o", scratch / "b", "--format", "pcm16", "--rate", "48000"});
        VERIFY_CONTAINS(chosen.err, "clips; lower the gain by 13 dB");
        QCOMPARE(onlyExport(chosen).rate, 48'000);
    }

    void noFadeInCoversAClick() {
        const Sound click = generate(0.001, [](double time) { return 0.9 * std::exp(-5500 * time); });
        for (const double lead : {0.0, 0.2}) {
            const Scratch scratch;
            const fs::path corpus = scratch / "c.smalti";
            const fs::path file = scratch.write("click.wav", joined({silence(lead), click, silence(0.2)}));
            cli({"add", corpus, file});
            VERIFY_NEAR(peakOf(onlyExport(cli({"export-units", corpus, "-o", scratch / "out"})).channels[0]), 0.9,
                        0.01);
            for (const char* preset : {"default", "close"}) {
                cli({"mosaic", corpus, file, "--preset", preset, "--follow-level", "0", "-o", scratch / "m.wav"});
                VERIFY_NEAR(peakOf(decode(scratch / "m.wav").sound.channels[0]), 0.9, 0.01);
            }
        }
    }

    void aCutThroughASteadyToneIsStillFaded() {
        for (const double hertz : {20.0, 50.0, 3000.0}) {
            const Sound tone = sine(hertz, 1);
            for (int step = 0; step < 50; ++step) {
                const Grain grain = plainGrain(0.3 + 0.00107 * step, 0.2);
                QVERIFY(sparingTheAttack(grain, tone) == grain);
            }
            const Grain whole = plainGrain(0, 0.2);
            QVERIFY(sparingTheAttack(whole, excerpt(tone, 0.2 / hertz, 0.5)) == whole);
        }
    }

    void corpusDbGetsAnEffectsSynthAndArgumentsAsLists() {
        const Scratch scratch;
        const fs::path corpus = scratch / "c.smalti";
        cli({"add", corpus, scratch.write("a.wav", pluck(220, 0.3))});
        cli({"effect", corpus, "--node", "1", "comb"});
        cli({"export-corpusdb", corpus, "-o", scratch / "json/c.json"});
        const nlohmann::json tree = nlohmann::json::parse(bytesOf(scratch / "json/c.json"))["soundfiletree"];
        QVERIFY(tree["0"]["synth"].is_string());
        QVERIFY(tree["1"]["synth"] == nlohmann::json::array({"efx_comb_mn"}));
        QVERIFY(tree["1"]["params"].size() == 1 && tree["1"]["params"][0].is_array() &&
                tree["1"]["params"][0][0].is_string());
    }
};

SMALTI_TEST(UnspoiledTest)

} // namespace smalti::test

#include "UnspoiledTest.moc"
