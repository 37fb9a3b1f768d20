#include "core/audio/dsp/Level.h"
#include "core/audio/io/Decoder.h"
#include "core/tools/piece/ScoreResults.h"
#include "tests/support/SoundServer.h"
#include "tests/widgets/Studio.h"
#include "widgets/session/RenderFolder.h"
#include "widgets/tools/perform/PerformPanel.h"

#include <netinet/in.h>
#include <sys/socket.h>
#include <unistd.h>

#include <bit>

namespace smalti::test {

/// The window on a real sound server with eight channels, while its own thread is blocked.
class ConcertTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = SoundServer::kRate;
    static constexpr int kPatienceMs = 20'000;
    static constexpr std::array kRing{45.0F, -45.0F, 0.0F, 135.0F, -135.0F, 180.0F, 90.0F, -90.0F};

    struct Hall {
        Hall() {
            if (!server.start({"aux0", "aux1", "aux2", "aux3", "aux4", "aux5", "aux6", "aux7"}) || !server.listen()) {
                throw Error("PulseAudio did not start");
            }
            QSettings().setValue("audio/speakers", "ring8");
            // So large that a busy machine does not starve the server itself.
            studio.workspace.device.setSettings({.bufferFrames = 2048});
            studio.workspace.device.connectToDevice();
            studio.dropOnWindow({scratch.write("in/1.wav", sine(1000, 0.03, 0.5, kRate))});
            studio.showTab("Perform");
            if (!QTest::qWaitFor([this] { return studio.workspace.device.status().device.speakers.name == "ring8"; },
                                 kPatienceMs)) {
                throw Error("the device did not open");
            }
            studio.find<Controllers>().setOsc(OscSettings{.port = 0});
            server.hear(1); // by when the sound has been read, and the clock has settled
        }

        void send(const std::string& packet) {
            const sockaddr_in to{.sin_family = AF_INET,
                                 .sin_port =
                                     htons(static_cast<std::uint16_t>(studio.find<Controllers>().oscPort().value())),
                                 .sin_addr = {htonl(INADDR_LOOPBACK)}};
            const int socket = ::socket(AF_INET, SOCK_DGRAM, 0);
            ::sendto(socket, packet.data(), packet.size(), 0, reinterpret_cast<const sockaddr*>(&to), sizeof(to));
            ::close(socket);
        }

        Scratch scratch;
        SoundServer server;
        Studio studio;
    };

    static std::string word(std::uint32_t value) {
        return {static_cast<char>(value >> 24U), static_cast<char>(value >> 16U), static_cast<char>(value >> 8U),
                static_cast<char>(value)};
    }
    static std::string message(std::string address, float value) {
        address.resize(address.size() / 4 * 4 + 4);
        return address + std::string(",f\0\0", 4) + word(std::bit_cast<std::uint32_t>(value));
    }
    /// `time` is in seconds since 1970.
    static std::string bundle(double time, const std::vector<std::string>& messages) {
        std::string packet = std::string("#bundle\0", 8) +
                             word(static_cast<std::uint32_t>(static_cast<std::uint64_t>(time) + 2'208'988'800)) +
                             word(static_cast<std::uint32_t>((time - std::floor(time)) * 0x1p32));
        for (const std::string& each : messages) {
            packet += word(static_cast<std::uint32_t>(each.size())) + each;
        }
        return packet;
    }

    /// In seconds.
    static std::vector<double> onsetsIn(std::span<const float> samples) {
        std::vector<double> onsets;
        std::size_t silent = kRate;
        for (std::size_t i = 0; i < samples.size(); ++i) {
            if (std::abs(samples[i]) > 0.1 && std::exchange(silent, 0) > kRate / 50) {
                onsets.push_back(static_cast<double>(i) / kRate);
            }
            ++silent;
        }
        return onsets;
    }
    static double worstErrorMs(std::span<const double> onsets, double period) {
        double worst = 0;
        for (std::size_t i = 0; i < onsets.size(); ++i) {
            worst = std::max(worst, 1000 * std::abs(onsets[i] - onsets[0] - static_cast<double>(i) * period));
        }
        qInfo("%zu onsets, the worst of them %.3f ms out", onsets.size(), worst);
        return worst;
    }

private slots:
    void init() { forgetUser(); }

    void aPulseKeepsItsTimeWhileTheWindowIsBlocked() {
        Hall hall;
        Studio& studio = hall.studio;
        studio.session("Perform").edit("Steady", [](Piece& setup) { setup.settings.numbers["trigger"] = 3; });
        studio.choose("Hold");
        const Sound heard = hall.server.hear(3, [&] {
            studio.click(studio.map(), studio.map().pixelOf(UnitId{1}));
            QTest::qWait(500);
            QThread::sleep(1);
        });
        const std::vector<double> onsets = onsetsIn(heard.channels[0]);
        QVERIFY(onsets.size() >= 18);
        QVERIFY(worstErrorMs(onsets, 0.125) < 1);
    }

    void timedBundlesSendAGrainToEachSpeakerAloneAndATakeKeepsThat() {
        Hall hall;
        Studio& studio = hall.studio;
        studio.choose("Record");
        const Sound heard = hall.server.hear(2.5, [&] {
            const double start =
                std::chrono::duration<double>(std::chrono::system_clock::now().time_since_epoch()).count() + 0.5;
            for (std::size_t i = kRing.size(); i-- > 0;) { // the last first, since it is the time that counts
                hall.send(bundle(start + 0.11 * static_cast<double>(i),
                                 {message("/smalti/direction", kRing[i]), message("/smalti/unit", 1)}));
            }
            QThread::msleep(1'600);
        });
        std::vector<double> onsets;
        for (const Samples& channel : heard.channels) {
            QCOMPARE(onsetsIn(channel).size(), 1U);
            onsets.push_back(onsetsIn(channel).front());
            // It has the whole grain, and not a sample of any other.
            VERIFY_NEAR(peakOf(channel), 0.5, 0.01);
            QVERIFY(std::ranges::count_if(channel, [](float sample) { return sample != 0; }) <= toFrames(0.03, kRate));
        }
        QVERIFY(worstErrorMs(onsets, 0.11) < 1);

        studio.choose("Record");
        const Score take = scoreOf(pieceCalled(studio.corpus(), "performance"));
        QVERIFY(std::ranges::equal(take.tiles, kRing, {}, [](const Tile& tile) {
            return static_cast<float>(tile.grain.aim.value().azimuth);
        }));
        const Sound file = decode(renderFolder(studio.savedPath()) / "performance.wav").sound;
        VERIFY_NEAR(onsetsIn(file.channels.at(7)).at(0) - onsetsIn(file.channels[0]).at(0), onsets[7] - onsets[0],
                    1e-4);
    }

    void aStopEndsWhatIsWaitingButNotWhatComesAfterIt() {
        Hall hall;
        const Sound heard = hall.server.hear(2, [&] {
            const double now =
                std::chrono::duration<double>(std::chrono::system_clock::now().time_since_epoch()).count();
            hall.send(bundle(now + 0.6, {message("/smalti/direction", 0), message("/smalti/unit", 1)}));
            QThread::msleep(50);
            hall.send(std::string("/smalti/stop\0\0\0\0,\0\0\0", 20));
            hall.send(bundle(now + 0.9, {message("/smalti/direction", 90), message("/smalti/unit", 1)}));
            QThread::msleep(300); // the window hears of the stop only now
        });
        QCOMPARE(peakOf(heard.channels[2]), 0.0F);
        QCOMPARE(onsetsIn(heard.channels[6]).size(), 1U);
    }
};

SMALTI_TEST(ConcertTest)

} // namespace smalti::test

#include "ConcertTest.moc"
