#include "core/audio/effects/Registry.h"
#include "core/audio/effects/plugins/Catalogue.h"
#include "core/audio/effects/plugins/PluginStep.h"
#include "core/audio/io/Decoder.h"
#include "tests/support/TestPlugins.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <thread>

namespace smalti::test {

class PluginsTest : public QObject {
    Q_OBJECT

    /// Another noise in each.
    static Sound channelsOfNoise(std::size_t count, double seconds = 0.3) {
        Sound sound;
        for (std::size_t channel = 0; channel < count; ++channel) {
            sound.channels.push_back(noise(seconds, 0.2, channel + 1).channels[0]);
        }
        return sound;
    }

    static Samples times(Samples samples, float factor) {
        for (float& sample : samples) {
            sample *= factor;
        }
        return samples;
    }

private slots:
    void aColonInASynthsNameMakesNoPlugin() {
        QVERIFY(!troubleWith(EffectStep{.name = "fx:comb"}));
        QVERIFY(troubleWith(EffectStep{.name = "urn:gone:comb"}));
    }
    void soundsAsInLv2apply_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QStringList>("settings");
        QTest::addColumn<int>("channels");
        QTest::newRow("overdrive") << "Overdrive" << QStringList{"drive=0.8", "muffle=0.3"} << 2;
        QTest::newRow("delay") << "Delay" << QStringList{"l_delay=0.2", "feedback=0.4"} << 2;
        QTest::newRow("ambience") << "Ambience" << QStringList{"mix=0.6"} << 2;
        QTest::newRow("ring of mono") << "RingMod" << QStringList{} << 1;
    }

    void soundsAsInLv2apply() {
        QFETCH(QString, name);
        QFETCH(QStringList, settings);
        QFETCH(int, channels);
        const Scratch scratch;
        const Sound dry = channelsOfNoise(channels);
        const fs::path in = scratch.write("in.wav", dry);
        const std::string uri = "http://drobilla.net/plugins/mda/" + name.toStdString();
        std::vector<std::string> ours{"process", in, "-o", scratch / "ours.wav", "--format", "float", uri};
        std::vector<std::string> theirs{"-i", in, "-o", scratch / "theirs.wav"};
        for (const QString& setting : settings) {
            ours.push_back(setting.toStdString());
            theirs.insert(theirs.end(),
                          {"-c", setting.section('=', 0, 0).toStdString(), setting.section('=', 1).toStdString()});
        }
        theirs.push_back(uri);
        QCOMPARE(cli(ours).err, "");
        QCOMPARE(run("lv2apply", theirs).status, 0);
        const Sound got = decode(scratch / "ours.wav").sound;
        const Sound wanted = decode(scratch / "theirs.wav").sound;
        QCOMPARE(got.channels.size(), wanted.channels.size());
        QVERIFY(largestDifference(wanted.channels[0], dry.channels[0]) > 0.01);
        for (std::size_t channel = 0; channel < got.channels.size(); ++channel) {
            QVERIFY(largestDifference(clampedSpan(got.channels[channel], 0, dry.frames()), wanted.channels[channel]) <
                    1e-7);
        }
    }

    void latencyIsTakenOut() {
        const TestPlugins plugins;
        const Sound dry = channelsOfNoise(2);
        for (const char* frames : {"frames=0", "frames=777", "frames=50000"}) {
            QCOMPARE(applyEffect(testPlugin("late", {frames}), dry).channels, dry.channels);
        }
        QCOMPARE(applyEffect(testPlugin("late", {"mix=50"}), dry).channels, dry.channels);
    }

    void anEchoAfterALongSilenceIsKeptAndAHumIsNot() {
        const TestPlugins plugins;
        const Sound dry = noise(0.3);
        const Sound echoed = applyEffect(testPlugin("echo", {"seconds=8", "mix=50"}), dry);
        VERIFY_NEAR(echoed.seconds(), 8.3, 0.001);
        VERIFY_NEAR(rms(during(echoed, 8, 8.29)), rms(during(dry, 0, 0.29)) / 4, 1e-4);
        const Sound hummed = applyEffect(testPlugin("hum"), dry);
        VERIFY_NEAR(hummed.seconds(), 0.35, 0.01);
        QVERIFY(std::abs(hummed.channels[0].back()) < 0.001);
    }

    void anEndlessTailFadesAfterAMinuteUnlessItCannotBeHeard() {
        const TestPlugins plugins;
        const Sound dry = noise(0.3, 0.3, 1, 8000);
        const Sound frozen = applyEffect(testPlugin("frozen"), dry);
        VERIFY_NEAR(frozen.seconds(), 60.3, 0.01);
        VERIFY_NEAR(rms(during(frozen, 57, 58)), rms(during(dry, 0, 0.125)), 1e-4);
        QVERIFY(rms(during(frozen, 60.2, 60.28)) < 0.01);
        const Sound step = generate(0.3, [](double) { return 0.1; });
        QVERIFY(applyEffect(testPlugin("frozen", {"frames=1"}), step).seconds() < 0.5);
        QVERIFY(applyEffect(testPlugin("whistle"), step).seconds() < 0.5);
    }

    void anyNumberOfChannelsIsServed() {
        const TestPlugins plugins;
        for (const std::size_t count : {1, 2, 5}) {
            const Sound dry = channelsOfNoise(count);
            const Sound half = applyEffect(testPlugin("gain", {"gain=0.5"}), dry);
            const Sound swapped = applyEffect(testPlugin("swap"), dry);
            const Sound spread = applyEffect(testPlugin("spread"), dry);
            QCOMPARE(half.channels.size(), count);
            QCOMPARE(swapped.channels.size(), std::max<std::size_t>(2, count));
            QCOMPARE(spread.channels.size(), swapped.channels.size());
            for (std::size_t channel = 0; channel < swapped.channels.size(); ++channel) {
                const auto source = [&](std::size_t wanted) { return dry.channels[std::min(wanted, count - 1)]; };
                QCOMPARE(half.channels[std::min(channel, count - 1)], times(source(channel), 0.5));
                QCOMPARE(swapped.channels[channel], source(channel ^ 1U));
                QCOMPARE(spread.channels[channel], times(source(channel), channel % 2 == 0 ? 1 : -1));
            }
        }
        const Sound blended = applyEffect(testPlugin("spread", {"mix=50"}), channelsOfNoise(1));
        QCOMPARE(blended.channels[0], channelsOfNoise(1).channels[0]);
        QCOMPARE(rms(blended.channels[1]), 0.0);
    }

    void aSideChainHearsTheSoundItself() {
        const TestPlugins plugins;
        const Sound dry = channelsOfNoise(2);
        const Sound squared = applyEffect(testPlugin("keyed"), dry);
        QCOMPARE(squared.channels[1][100], dry.channels[1][100] * dry.channels[1][100]);
    }

    void portsAreReadAndChecked() {
        const TestPlugins plugins;
        const EffectValues values = testPlugin("ports", {"shape=square", "on=off", "fine=0.1", "open=-3"}).parameters;
        QCOMPARE(values.at("shape"), 2.5);
        QCOMPARE(values.at("on"), 0.0);
        QCOMPARE(values.at("open"), -3.0);
        QCOMPARE(values.at("cutoff"), 6000.0);
        const auto refusal = [](const char* setting) { return failureOf([&] { testPlugin("ports", {setting}); }); };
        VERIFY_CONTAINS(refusal("shape=3"), "-1 (Saw), 2.5 (Square), 10 (Sine)");
        VERIFY_CONTAINS(refusal("stages=1.5"), "stages must be a whole number");
        VERIFY_CONTAINS(refusal("cutoff=0.1"), "cutoff must be from 48 to 12000");
        VERIFY_CONTAINS(refusal("q=1"), "it has cutoff, on, stages");
        VERIFY_CONTAINS(refusal("preset=x"), "has no preset \"x\"");

        // The plug-in's gain is its cutoff over 10,000, and that may be a quarter of the rate at most.
        const Sound low = sine(100, 0.2, 0.5, 8000);

        VERIFY_NEAR(strength(applyEffect(testPlugin("ports", {"cutoff=1000"}), low), 100), 0.05, 1e-3);
        VERIFY_NEAR(strength(applyEffect(testPlugin("ports", {"cutoff=9000"}), low), 100), 0.1, 1e-3);
        // A port called "gain" comes before Smalti's own.
        VERIFY_NEAR(strength(applyEffect(testPlugin("gain", {"gain=2", "node-gain=-20"}), low), 100), 0.1, 1e-3);
    }

    void presetsSetPortsAndState() {
        const TestPlugins plugins;
        const Sound dry = noise(0.1);
        const EffectStep half = testPlugin("gain", {"preset=half as loud"});
        QCOMPARE(applyEffect(half, dry).channels[0], times(dry.channels[0], 0.5));
        QCOMPARE(text(shortName(half)), "Test Gain, Half as loud");
        QCOMPARE(text(shortName(testPlugin("gain", {"gain=3", "preset=Half as loud"}))), "Test Gain, gain 3");

        QCOMPARE(applyEffect(testPlugin("needy"), dry).channels[0], times(dry.channels[0], 0.5));
        const EffectStep room = testPlugin("needy", {"preset=Room"});
        QCOMPARE(applyEffect(room, dry).channels[0], times(dry.channels[0], 0.25));
        plugins.saveStatePreset(0.125);
        VERIFY_CONTAINS(failureOf([&] { applyEffect(room, dry); }), "preset \"Room\" has changed");
        QCOMPARE(applyEffect(testPlugin("needy", {"preset=Room"}), dry).channels[0], times(dry.channels[0], 0.125));
    }

    void aFaultCostsAMessageAndLeavesNoFile() {
        const TestPlugins plugins;
        const Scratch scratch;
        const fs::path in = scratch.write("in.wav", noise(0.2));
        const auto failure = [&](const char* uri, const char* setting) {
            const Outcome outcome = cli({"process", in, "-o", scratch / "out.wav", uri, setting});
            return outcome.status == 1 && !fs::exists(scratch / "out.wav") ? outcome.err : QString();
        };
        VERIFY_CONTAINS(failure("urn:test:faulty", "fault=1"), "the plug-in \"Test Faulty\" crashed (aborted)");
        VERIFY_CONTAINS(failure("urn:test:faulty", "fault=3"), "\"Test Faulty\" gave samples that are not numbers");
        VERIFY_CONTAINS(failure("urn:test:faulty", "fault=4"), "\"Test Faulty\" ran away");
        VERIFY_CONTAINS(failure("urn:test:refusing", "mix=1"), "would not start at 44100 Hz: no licence");
        const EffectStep hanging = testPlugin("faulty", {"fault=2"});
        qputenv("SMALTI_PLUGIN_SECONDS", "2");
        const QString late = failureOf([&] { applyEffect(hanging, noise(0.2)); });
        qunsetenv("SMALTI_PLUGIN_SECONDS");
        VERIFY_CONTAINS(late, "\"Test Faulty\" did not answer within 2 s");

        Progress progress;
        const std::jthread impatient([&] {
            std::this_thread::sleep_for(std::chrono::milliseconds(500));
            progress.cancel();
        });
        QVERIFY_THROWS_EXCEPTION(Cancelled, applyEffect(hanging, noise(0.2), progress));
    }

    void whatAPluginPrintsIsNotPassedOn() {
        const TestPlugins plugins;
        const Scratch scratch;
        const Outcome outcome =
            cli({"process", scratch.write("in.wav", noise(0.2)), "-o", scratch / "out.wav", "urn:test:gain"});
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.out + outcome.err, "");
    }

    void theListSaysWhatIsLeftOutAndWhy() {
        const QString reference = cli({"effects"}).out;
        const TestPlugins plugins;
        QCOMPARE(cli({"effects"}).out, reference);
        std::map<QString, QJsonObject> listed;
        for (const auto& entry : QJsonDocument::fromJson(cli({"plugins", "--json"}).out.toUtf8()).array()) {
            listed[entry.toObject()["uri"].toString().section(':', -1)] = entry.toObject();
        }
        QCOMPARE(listed.size(), 16U);
        QCOMPARE(listed["late"]["category"].toString(), "Dynamics");
        QVERIFY(listed["needy"]["usable"].toBool());
        VERIFY_CONTAINS(listed["synth"]["reason"].toString(), "an instrument");
        VERIFY_CONTAINS(listed["meter"]["reason"].toString(), "an analyser");
        VERIFY_CONTAINS(listed["exotic"]["reason"].toString(), "urn:test:teleport");
        VERIFY_CONTAINS(cli({"plugins"}).out, "Reverb\n  Test Needy");
        VERIFY_CONTAINS(cli({"plugins", "urn:test:ports"}).out, "48 to 12000 Hz");
        VERIFY_CONTAINS(cli({"plugins", "urn:test:gain", "--json"}).out, R"("values":{"gain":0.5})");
        VERIFY_CONTAINS(cli({"plugins", "urn:test:none"}).err,
                        "urn:test:none: the plug-in cannot be used: it is not installed");
        QCOMPARE(installedPlugins().size(), 16U);
        plugins.remove();
        QVERIFY(installedPlugins().empty());
    }
};

SMALTI_TEST(PluginsTest)

} // namespace smalti::test

#include "PluginsTest.moc"
