#include "core/audio/io/Decoder.h"
#include "core/tools/perform/OscMessages.h"
#include "core/tools/perform/OscServer.h"
#include "tests/core/tools/perform/PerformRig.h"
#include "tests/support/SoundServer.h"

#include <QRegularExpression>
#include <netinet/in.h>
#include <sys/socket.h>
#include <unistd.h>

namespace smalti::test {

class OscTest : public QObject {
    Q_OBJECT

    using Rig = PerformRig;
    static constexpr int kRate = Rig::kRate;
    static constexpr auto kPitches = Rig::kPitches;

    static void sendUdp(int socket, int port, std::string_view packet) {
        const sockaddr_in to{.sin_family = AF_INET,
                             .sin_port = htons(static_cast<std::uint16_t>(port)),
                             .sin_addr = {htonl(INADDR_LOOPBACK)}};
        ::sendto(socket, packet.data(), packet.size(), 0, reinterpret_cast<const sockaddr*>(&to), sizeof(to));
    }

    static std::string positionPacket() { return {"/smalti/position\0\0\0\0,ff\0\x3f\0\0\0\x3e\x80\0\0", 32}; }

private slots:
    void trueAndFalseAreAButtonOrASwitch() {
        using Kind = Control::Kind;
        const auto parse = [](std::string address, std::string types, const std::string& numbers = {}) {
            address.resize(address.size() / 4 * 4 + 4);
            types.resize(types.size() / 4 * 4 + 4);
            return parseOscPacket(address + types + numbers);
        };
        QCOMPARE(parse("/smalti/trigger", ",T").at(0).kind, Kind::Trigger);
        QCOMPARE(parse("/smalti/stop", ",T").at(0).kind, Kind::Stop);
        QVERIFY(parse("/smalti/trigger", ",F").empty() && parse("/smalti/stop", ",F").empty());
        const std::string point = positionPacket().substr(24);
        QVERIFY(parse("/smalti/position", ",ffT", point) == parseOscPacket(positionPacket()));
        QCOMPARE(parse("/smalti/position", ",ffF", point).at(0).kind, Kind::Release);
        QCOMPARE(parse("/smalti/set/reverse", ",T").at(0).value, 100.0);
        QCOMPARE(parse("/smalti/set/reverse", ",F").at(0).value, 0.0);
    }

    void theIpv6LoopbackIsHeardAndAnswered() {
        const int socket = ::socket(AF_INET6, SOCK_DGRAM | SOCK_NONBLOCK, 0);
        const auto closer = qScopeGuard([socket] { ::close(socket); });
        sockaddr_in6 address{.sin6_family = AF_INET6, .sin6_addr = in6addr_loopback};
        if (::bind(socket, reinterpret_cast<const sockaddr*>(&address), sizeof(address)) != 0) {
            QSKIP("this machine has no IPv6 loopback");
        }
        ControlQueue queue([] {});
        const OscServer server({.port = 0}, queue);
        address.sin6_port = htons(static_cast<std::uint16_t>(server.port()));
        const std::string packet = positionPacket();
        ::sendto(socket, packet.data(), packet.size(), 0, reinterpret_cast<const sockaddr*>(&address), sizeof(address));
        QVERIFY(QTest::qWaitFor([&queue] { return queue.take().size() == 1; }));
        server.report(UnitId{7}, {});
        std::array<char, 100> reply{};
        QCOMPARE(::recv(socket, reply.data(), reply.size(), 0), 40);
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

SMALTI_TEST(OscTest)

} // namespace smalti::test

#include "OscTest.moc"
