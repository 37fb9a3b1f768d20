#include "core/audio/playback/AudioOutput.h"
#include "core/audio/playback/InputMix.h"
#include "core/tools/perform/MidiInput.h"
#include "tests/support/Fixtures.h"
#include "tests/support/JackServer.h"
#include "tests/support/SoundServer.h"

#include <fmt/format.h>

#include <future>

namespace smalti::test {

/// Against real sound servers.
class DevicesTest : public QObject {
    Q_OBJECT

    using State = OutputStatus::State;
    static constexpr int kRate = 48'000;
    static constexpr int kPatienceMs = 20'000;

    /// Plays its input.
    struct Echo {
        explicit Echo(const DeviceSettings& settings) : stream(settings, patching) {
            stream.start([](const Bus& output, std::span<const float> input) {
                std::ranges::copy(input, output[0].begin());
                std::ranges::copy(input, output[1].begin());
            });
        }

        Patching patching;
        OutputStream stream;
    };

    static void playTone(Player& player) {
        player.play(std::make_shared<const Sound>(sine(440, 60, 0.5, kRate)), {.length = 60});
    }

    template <typename Ear>
    static bool soonHears(Ear& ear, double hertz, double amplitude) {
        return QTest::qWaitFor([&] { return std::abs(strength(ear.hear(0.1), hertz) - amplitude) < 0.01; },
                               kPatienceMs);
    }

    static AudioSystem systemCalled(const std::string& name) {
        const std::vector<AudioSystem> systems = listAudioSystems();
        return *std::ranges::find(systems, name, &AudioSystem::name);
    }

    static bool loadModule(const std::string& name, const std::string& settings) {
        return run("pactl", {"load-module", name, settings}).status == 0;
    }

private slots:
    void aJackServerThatStopsIsWaitedFor() {
        JackServer server;
        Player player;
        const AudioOutput output(player, {.system = "jack"});
        for (int round = 0; round < 2; ++round) {
            QVERIFY(server.start());
            QTRY_COMPARE_WITH_TIMEOUT(output.status().state, State::Running, kPatienceMs);
            QCOMPARE(JackDeck("Deck").connectionsOf("Smalti:outport 1"), "system:playback_2");
            server.stop();
            QTRY_COMPARE_WITH_TIMEOUT(output.status().state, State::Unavailable, kPatienceMs);
        }
    }

    void eachSpeakerGoesToItsChosenPortOfJack() {
        JackServer server;
        QVERIFY(server.start(10));
        JackDeck deck("Deck");
        Player player;
        const AudioOutput output(player, {.system = "jack",
                                          .speakers = speakerLayoutCalled("ring8"),
                                          .outputChannels = parseOutputChannels("10-7, 1,2 4-5")});
        QTRY_COMPARE_WITH_TIMEOUT(output.status().state, State::Running, kPatienceMs);
        QCOMPARE(deck.connectionsOf("Smalti:outport 0"), "system:playback_10");
        QCOMPARE(deck.connectionsOf("Smalti:outport 7"), "system:playback_5");
        QVERIFY(deck.connect("Smalti:outport 6", "Deck:in"));
        player.play(std::make_shared<const Sound>(sine(440, 60, 0.5, kRate)), {.length = 60, .aim = Aim{90}});
        QVERIFY(soonHears(deck, 440, 0.5));
    }

    void aSurroundSinkGetsEachSpeakerByItsNameAndTheInputStillWorks() {
        const Scratch scratch;
        SoundServer server;
        QVERIFY(server.start({"front-left", "front-right", "rear-left", "rear-right", "front-center", "lfe"}) &&
                server.listen());
        Patching patching;
        OutputStream stream({.input = "", .speakers = speakerLayoutCalled("5.1")}, patching);
        QCOMPARE(stream.settings().outputChannels, (std::vector{0, 1, 4, 5, 2, 3}));
        stream.start(
            [](const Bus& output, std::span<const float> input) { std::ranges::copy(input, output[2].begin()); });
        server.speak(scratch.write("voice.wav", sine(440, 30, 0.5, kRate)));
        QTRY_VERIFY_WITH_TIMEOUT(std::abs(amplitudeAt(server.hear(0.1).channels[4], 440, kRate) - 0.5) < 0.01,
                                 kPatienceMs);
        QCOMPARE(rms(server.hear(0.1).channels[2]), 0.0);
        server.kill();
        QTRY_COMPARE_WITH_TIMEOUT(stream.look(), StreamHealth::Lost, kPatienceMs);
    }

    void aDeviceWithTooFewChannelsSaysSoAndPlaysStereo() {
        SoundServer server;
        QVERIFY(server.start() && server.listen());
        Player player;
        AudioOutput output(player, {.speakers = speakerLayoutCalled("ring8")});
        QTRY_COMPARE_WITH_TIMEOUT(output.status().state, State::Running, kPatienceMs);
        QCOMPARE(output.status().speakersProblem, "the layout ring8 needs 8 channels, and \"Out\" has only 2");
        playTone(player);
        QVERIFY(soonHears(server, 440, 0.5));
        output.setSettings({.outputChannels = {1}});
        QTRY_COMPARE_WITH_TIMEOUT(output.status().speakersProblem, "\"Out\" has no channel 3", kPatienceMs);
        VERIFY_CONTAINS(failureOf([] { parseOutputChannels("1-4,3"); }), "channel 3 is listed twice");
        VERIFY_CONTAINS(failureOf([] { parseOutputChannels("1,left"); }), "\"left\" is neither");
    }

    void theWatchersOfDevicesAndOfMidiCanLookAtJackAtOnce() {
        constexpr int kLooks = 100;
        JackServer server;
        QVERIFY(server.start());
        std::future<int> answered = std::async(std::launch::async, [] {
            int count = 0;
            for (int look = 0; look < kLooks; ++look) {
                count += jackIsRunning() ? 1 : 0;
            }
            return count;
        });
        do {
            QVERIFY(!RtAudioSystem("jack").endpoints(Direction::Out).empty());
        } while (answered.wait_for(std::chrono::seconds(0)) != std::future_status::ready);
        QCOMPARE(answered.get(), kLooks);
    }

    void theUsersJackPatchingOutlastsReopeningAndANewBufferSize() {
        JackServer server;
        QVERIFY(server.start());
        JackDeck deck("Deck");
        Player player;
        AudioOutput output(player, {.system = "jack"});
        QTRY_COMPARE_WITH_TIMEOUT(output.status().state, State::Running, kPatienceMs);
        QVERIFY(deck.disconnect("Smalti:outport 0", "system:playback_1") &&
                deck.connect("Smalti:outport 0", "Deck:in"));

        output.setSettings({.system = "jack", .input = ""});
        QTRY_VERIFY_WITH_TIMEOUT(output.status().device.input.has_value(), kPatienceMs);
        QCOMPARE(deck.connectionsOf("Smalti:outport 0"), "Deck:in");
        QCOMPARE(deck.connectionsOf("Smalti:inport 0"), "system:capture_1");
        output.setSettings({.system = "jack"});
        QTRY_COMPARE_WITH_TIMEOUT(output.status().state, State::Running, kPatienceMs);

        playTone(player);
        for (const int frames : {2048, 512}) {
            QVERIFY(soonHears(deck, 440, 0.5) && deck.setBufferSize(frames));
            QTRY_COMPARE_WITH_TIMEOUT(output.status().device.bufferFrames, frames, kPatienceMs);
            QCOMPARE(deck.connectionsOf("Smalti:outport 0"), "Deck:in");
        }
        QVERIFY(soonHears(deck, 440, 0.5)); // the same voice, so the device was never given up for lost
    }

    void aJackClientWithBracketsIsAnOutputAndAnInput() {
        JackServer server;
        QVERIFY(server.start());
        JackDeck deck("Deck (USB) [2]");
        QVERIFY(systemCalled("jack").outputs == (std::vector<std::string>{"system", "Deck (USB) [2]"}));
        DeviceSettings settings{.system = "jack", .device = "Deck (USB) [2]", .input = "Deck (USB) [2]"};
        for (const auto& [channel, hertz] : {std::pair(0, 300), {1, 700}}) {
            settings.inputChannels = {channel, 1};
            const Echo echo(settings);
            QVERIFY(soonHears(deck, hertz, 0.25));
        }
        settings.inputChannels = {2, 1};
        VERIFY_CONTAINS(failureOf([&] { const Echo echo(settings); }), "has no channel 3");
    }

    void aMidiDeviceThatComesLaterIsHeard() {
        JackServer server;
        QVERIFY(server.start());
        MidiMap map;
        ControlQueue queue([] {});
        const MidiInput input(map, queue, [] {});
        if (!input.ports().empty()) {
            QSKIP("ALSA has MIDI ports here, and so JACK's are not used");
        }
        {
            JackDeck deck("Deck");
            QTRY_VERIFY_WITH_TIMEOUT(input.ports() == std::vector<MidiInput::Port>{{"Deck:keys"}}, kPatienceMs);
            deck.send({0x90, 60, 127});
            std::vector<Control> controls;
            QVERIFY(
                QTest::qWaitFor([&] { return !controls.empty() || !(controls = queue.take()).empty(); }, kPatienceMs));
            QVERIFY(controls.front() == (Control{.kind = Control::Kind::Key, .number = 60, .value = 1}));
        }
        QTRY_VERIFY_WITH_TIMEOUT(input.ports().empty(), kPatienceMs);
        const JackDeck again("Deck");
        QTRY_COMPARE_WITH_TIMEOUT(input.ports().size(), 1U, kPatienceMs);
    }

    void eitherOfTwoDevicesWithOneDescriptionCanBeChosen() {
        SoundServer server;
        QVERIFY(server.start() && server.listen());
        QVERIFY(loadModule("module-null-sink", "sink_name=twin sink_properties=device.description=Out norewinds=1"));
        QVERIFY(systemCalled("pulse").outputs == (std::vector<std::string>{"Out (out)", "Mic", "Out (twin)"}));
        for (const auto& [device, amplitude] : {std::pair("Out (twin)", 0.0), {"Out (out)", 0.5}}) {
            Player player;
            const AudioOutput output(player, {.system = "pulse", .device = device, .bufferFrames = 1024});
            QTRY_COMPARE_WITH_TIMEOUT(output.status().state, State::Running, kPatienceMs);
            playTone(player);
            QTRY_VERIFY_WITH_TIMEOUT(player.clock() > kRate, kPatienceMs);
            QVERIFY2(soonHears(server, 440, amplitude), device);
        }
    }

    void withNoMicrophoneOurOwnOutputIsNotListenedTo() {
        SoundServer server;
        QVERIFY(server.start());
        QCOMPARE(run("pactl", {"set-default-source", "out.monitor"}).status, 0);
        Player player;
        const AudioOutput output(player, {.system = "pulse", .bufferFrames = 1024, .input = ""});
        QTRY_COMPARE_WITH_TIMEOUT(output.status().state, State::Running, kPatienceMs);
        QCOMPARE(text(output.status().problem), "no microphone was found");
        QCOMPARE(server.openInputs(), 0);
    }

    void theChosenChannelsOfAnInputAreHeardAtTheirLevel_data() {
        QTest::addColumn<QString>("map");
        QTest::addColumn<int>("microphone");
        QTest::addColumn<int>("first");
        QTest::addColumn<int>("count");
        QTest::newRow("a mono device") << "mono" << 0 << 0 << 2;
        QTest::newRow("one of a pair") << "left,right" << 1 << 0 << 2;
        QTest::newRow("the second alone") << "left,right" << 1 << 1 << 1;
        QTest::newRow("one of a nameless pair") << "aux0,aux1" << 0 << 0 << 2;
        QTest::newRow("the last of four") << "aux0,aux1,aux2,aux3" << 3 << 3 << 1;
        QTest::newRow("the second pair of four") << "left,right,rear-left,rear-right" << 2 << 2 << 2;
    }

    void theChosenChannelsOfAnInputAreHeardAtTheirLevel() {
        QFETCH(const QString, map);
        QFETCH(const int, microphone);
        QFETCH(const int, first);
        QFETCH(const int, count);
        const Scratch scratch;
        SoundServer server;
        QVERIFY(server.start() && server.listen());
        const auto channels = static_cast<int>(map.count(',') + 1);
        QVERIFY(loadModule("module-null-sink", fmt::format("sink_name=card sink_properties=device.description=Card "
                                                           "rate=48000 norewinds=1 channels={} channel_map={}",
                                                           channels, map.toStdString())));
        // The channels that are not chosen are louder.
        Sound sound{kRate, std::vector(channels, sine(900, 40, 0.5, kRate).channels[0])};
        for (int channel = first; channel < std::min(channels, first + count); ++channel) {
            sound.channels[channel] = sine(500, 40, channel == microphone ? 0.25 : 0, kRate).channels[0];
        }
        server.speak(scratch.write("in.wav", sound), {"--device=card", "--channel-map=" + map});

        const Echo echo(
            {.system = "pulse", .bufferFrames = 1024, .input = "Monitor of Card", .inputChannels = {first, count}});
        QVERIFY(soonHears(server, 500, 0.25));
        QVERIFY(strength(server.hear(0.2), 900) < 0.01);
    }

    void aMicrophoneOnBothChannelsKeepsItsLevelToo() {
        const Samples tone = sine(500, 0.1, 0.25, kRate).channels[0];
        Samples mono(tone.size());
        InputMix().mix(tone, tone, kRate, mono);
        VERIFY_NEAR(largestDifference(mono, tone), 0, 1e-6);
    }
};

SMALTI_TEST(DevicesTest)

} // namespace smalti::test

#include "DevicesTest.moc"
