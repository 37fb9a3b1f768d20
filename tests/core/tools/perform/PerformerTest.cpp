#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Limiter.h"
#include "core/audio/dsp/Pitch.h"
#include "core/audio/io/Decoder.h"
#include "core/score/Export.h"
#include "core/score/Render.h"
#include "core/score/ScoreJson.h"
#include "core/tools/perform/Midi.h"
#include "core/tools/perform/OscMessages.h"
#include "core/tools/perform/OscServer.h"
#include "tests/support/Fixtures.h"
#include "tests/support/SoundServer.h"

#include <QRegularExpression>
#include <netinet/in.h>
#include <sys/socket.h>
#include <unistd.h>

#include <set>

namespace smalti::test {

class PerformerTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 48'000;
    static constexpr std::array kPitches{220.0, 330.0, 500.0, 750.0, 1100.0};

    /// Five tones of 0.2 s in one sound, which lie from left to right.
    struct Rig {
        explicit Rig(const PerformSettings& settings = {}, const char* where = "") {
            Sound tones{kRate, {{}}};
            for (const double hertz : kPitches) {
                tones = joined({tones, sine(hertz, 0.2, 0.1, kRate)});
            }
            corpus = corpusOf({scratch.write("tones.wav", tones)}, {.method = SegmentMethod::Fixed, .unitMs = 200});
            player.start(kRate);
            performer.setSettings(settings);
            filter(where);
        }

        void filter(const char* where) {
            performer.setField({corpus, poolWhere(corpus, where),
                                std::make_shared<const Places>(Places{{0, 1, 2, 3, 4}, {0, 0, 0, 0, 0}})});
        }
        [[nodiscard]] MapPoint at(int unit) const { return performer.field().pointOf(unit - 1); }

        Sound hear(double seconds) {
            const std::size_t from = heard.frames();
            for (Samples& channel : heard.channels) {
                channel.resize(from + toFrames(seconds, kRate) / 240 * 240);
            }
            for (std::size_t frame = from; frame < heard.frames(); frame += 240) {
                performer.advance();
                player.render({&heard.channels[0][frame], 240}, {&heard.channels[1][frame], 240});
                player.poll();
            }
            return excerpt(heard, static_cast<double>(from) / kRate, seconds);
        }

        Scratch scratch;
        Corpus corpus;
        SoundCache cache;
        Player player;
        QString units;
        Sound heard{kRate, {{}, {}}};
        Performer performer{player,
                            {[this](const Recipe& recipe, int rate) { return cache.get(recipe, rate); },
                             [this](const StartedGrain& grain) { units += QString::number(toNumber(grain.unit)); }}};
    };

    static void sendUdp(int socket, int port, std::string_view packet) {
        const sockaddr_in to{.sin_family = AF_INET,
                             .sin_port = htons(static_cast<std::uint16_t>(port)),
                             .sin_addr = {htonl(INADDR_LOOPBACK)}};
        ::sendto(socket, packet.data(), packet.size(), 0, reinterpret_cast<const sockaddr*>(&to), sizeof(to));
    }

    static std::string positionPacket() { return {"/smalti/position\0\0\0\0,ff\0\x3f\0\0\0\x3e\x80\0\0", 32}; }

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

    void midiIsReadFromRawBytes() {
        Rig rig;
        MidiMap map;
        const auto send = [&](const std::vector<unsigned char>& bytes) {
            const std::optional<Control> control = map.read(bytes);
            if (control) {
                applyControl(rig.performer, *control);
            }
            return control.has_value();
        };
        QVERIFY(send({0x93, 65, 127}));
        VERIFY_NEAR(frequencyOf(during(rig.hear(0.1), 0.01, 0.1), kRate), hertzOfKey(65), 1);
        QVERIFY(send({0x93, 65, 0}));
        QCOMPARE(peakOf(during(rig.hear(0.05), 0.02, 0.05)), 0.0F);
        QVERIFY(!send({0xB0, 7, 0}) && !send({0x90, 60}) && !send({0x90, 200, 1}) && !send({0xF8}) && !send({}) &&
                !send({0xE0, 0, 64}));
        map.learn("gain");
        QVERIFY(send({0xB5, 7, 0}));
        QCOMPARE(rig.performer.settings().gainDb, -48.0);
        map.learn("x");
        QVERIFY(send({0xB0, 1, 127}));
        QCOMPARE(rig.units, QString("25"));
        map.learn("gain");
        QVERIFY(send({0xB0, 8, 127}) && !send({0xB0, 7, 0}));
        ControlQueue queue([] {});
        QCOMPARE(failureOf([&] { const MidiInput input(map, queue); }), QString());
    }

    void malformedOscIsDropped() {
        const std::string good = positionPacket();
        const Control expected{Control::Kind::Position, 0, {0.5, 0.25}};
        QVERIFY(parseOscPacket(good) == std::vector{expected});
        const std::string element = std::string("\0\0\0\x20", 4) + good;
        const std::string bundle = std::string("#bundle\0\0\0\0\0\0\0\0\1", 16) + element + element;
        QCOMPARE(parseOscPacket(bundle).size(), 2U);
        for (std::size_t size = 0; size < good.size(); ++size) {
            QVERIFY(parseOscPacket(good.substr(0, size)).empty());
        }
        QVERIFY(parseOscPacket(good.substr(0, 24) + std::string("\x7f\xc0\0\0\0\0\0\0", 8)).empty()); // NaN
        Random random(1);
        for (int trial = 0; trial < 20'000; ++trial) {
            std::string damaged = trial % 2 == 0 ? good : bundle;
            damaged[random.below(damaged.size())] = static_cast<char>(random.bits());
            for (const Control& control : parseOscPacket(damaged)) {
                QVERIFY(control.point.x >= 0 && control.point.x <= 1 && control.number == 0);
            }
        }
    }

    void aFloodIsBoundedAndTheSenderHearsBack() {
        ControlQueue queue([] {});
        const OscServer server({.port = 0}, queue);
        VERIFY_CONTAINS(failureOf([&] { const OscServer second({.port = server.port()}, queue); }), "cannot use port");
        const int socket = ::socket(AF_INET, SOCK_DGRAM | SOCK_NONBLOCK, 0);
        for (int i = 0; i < 20'000; ++i) {
            sendUdp(socket, server.port(), positionPacket());
        }
        QTest::qWait(100);
        QCOMPARE(queue.take().size(), ControlQueue::kRoom);
        server.report(UnitId{7}, {});
        std::string reply(100, '\0');
        reply.resize(std::max<ssize_t>(0, ::recv(socket, reply.data(), reply.size(), 0)));
        ::close(socket);
        QVERIFY(reply == std::string("/smalti/sounding\0\0\0\0,iff\0\0\0\0\0\0\0\7\x3f\0\0\0\x3f\0\0\0", 40));
    }

    void oscPlaysTheRightUnitsThroughASoundServer() {
        const Rig rig;
        const fs::path corpus = rig.scratch / "c.smalti";
        QCOMPARE(cli({"add", corpus, rig.scratch / "tones.wav", "--unit-ms", "200"}).status, 0);
        VERIFY_CONTAINS(cli({"play", corpus, "--duration", "0.1"}).err, "audio device");
        SoundServer server;
        QVERIFY(server.start() && server.listen());
        QProcess player;
        player.start(cliProgram(), {"play", text(corpus), "--osc", "0", "--midi", "--duration", "60", "-o",
                                    text(rig.scratch / "take.wav")});
        QString said;
        const QRegularExpression listening("port (\\d+)\n");
        QTRY_VERIFY_WITH_TIMEOUT(said.append(player.readAllStandardError()).contains(listening), 20'000);
        const auto send = [&](std::vector<std::string> words) {
            words.insert(words.begin(), {"127.0.0.1", listening.match(said).captured(1).toStdString()});
            run("oscsend", words);
        };
        const auto loudest = [&](const std::vector<std::string>& words) {
            const Sound heard = server.hear(0.7, [&] { send(words); });
            return std::ranges::max(kPitches, {},
                                    [&](double hertz) { return amplitudeAt(heard.channels[0], hertz, kRate); });
        };
        QCOMPARE(loudest({"/smalti/position", "ff", "0", "0.5"}), kPitches[0]);
        QCOMPARE(loudest({"/smalti/position", "ff", "1", "0.5"}), kPitches[4]);
        send({"/smalti/filter", "s", "pitch>"});
        send({"/smalti/filter", "s", "pitch<600"});
        QCOMPARE(loudest({"/smalti/trigger"}), kPitches[2]);
        send({"/smalti/set/transpose", "f", "7.02"});
        QCOMPARE(loudest({"/smalti/unit", "i", "1"}), kPitches[1]);
        player.terminate();
        QVERIFY(player.waitForFinished());
        QCOMPARE(player.exitCode(), 0);
        QCOMPARE(player.readAllStandardOutput(), QByteArray("1\n5\n3\n1\n"));
        QVERIFY(decode(rig.scratch / "take.wav").sound.seconds() > 2);
    }
};

SMALTI_TEST(PerformerTest)

} // namespace smalti::test

#include "PerformerTest.moc"
