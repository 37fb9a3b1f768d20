#include "core/audio/io/Decoder.h"
#include "tests/support/SoundServer.h"
#include "tests/widgets/Studio.h"
#include "widgets/tools/mosaic/MosaicLanes.h"
#include "widgets/window/WelcomePage.h"

#include <QTreeWidget>

namespace smalti::test {

class MainJobTest : public QObject {
    Q_OBJECT

    /// Units 1 to 4 are tones from low to high, which lie from left to right on the map.
    static fs::path writeTones(const Scratch& scratch, double seconds) {
        scratch.write("tones/1.wav", sine(220, seconds, 0.4, 22'050));
        scratch.write("tones/2.wav", sine(440, seconds, 0.1, 44'100));
        scratch.write("tones/3.wav", sine(1320, seconds, 0.3, 48'000));
        scratch.write("tones/4.wav", sine(3000, seconds, 0.2, 96'000));
        return scratch / "tones";
    }

private slots:
    void init() { forgetUser(); }

    void theWholeJobWithMouseKeysAndDrops() {
        const Scratch scratch;
        const fs::path tones = writeTones(scratch, 0.5);
        scratch.write("tones/broken.wav", "not a sound");
        fs::path corpusPath;
        {
            Studio studio;
            QVERIFY(studio.find<WelcomePage>().isVisible());
            studio.dropOnWindow({tones});
            QCOMPARE(studio.corpus().units().size(), 4U);
            VERIFY_CONTAINS(studio.notices(), "broken.wav: it is not in a sound format");
            corpusPath = studio.savedPath();

            MapView& map = studio.map();
            studio.press(map, map.pixelOf(UnitId{1}) + QPointF(20, 10));
            studio.settle();
            VERIFY_NEAR(frequencyOf(during(studio.hear(0.6), 0.05, 0.45), Studio::kRate), 220, 0.1);
            studio.move(map, map.pixelOf(UnitId{3}) + QPointF(-15, 10));
            studio.settle();
            VERIFY_NEAR(frequencyOf(during(studio.hear(0.6), 0.05, 0.45), Studio::kRate), 1320, 0.1);
            studio.release(map, map.pixelOf(UnitId{3}));
            QCOMPARE(studio.find<QTreeWidget>("Matches").topLevelItemCount(), 3);

            studio.key(Qt::Key_L);
            const QRectF high =
                QRectF(map.pixelOf(UnitId{3}), map.pixelOf(UnitId{4})).normalized().adjusted(-9, -9, 9, 9);
            studio.drag(map, {high.topLeft(), high.topRight(), high.bottomRight(), high.bottomLeft()});
            studio.key(Qt::Key_2);
            studio.key(Qt::Key_5);
            QCOMPARE(idsWhere(studio.corpus(), "tag=5"), (std::vector<std::int64_t>{3, 4}));
            studio.key(Qt::Key_Z, Qt::ControlModifier);
            studio.key(Qt::Key_Z, Qt::ControlModifier);
            QVERIFY(idsWhere(studio.corpus(), "tag!=0").empty());
            studio.key(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
        }

        Studio studio;
        studio.choose(pathText(corpusPath.stem())); // among the welcome page's recent ones
        QCOMPARE(studio.savedPath(), corpusPath);
        QCOMPARE(idsWhere(studio.corpus(), "tag=2"), (std::vector<std::int64_t>{3, 4}));

        studio.showTab("Mosaic");
        studio.drop(studio.find<MosaicLanes>(),
                    {scratch.write("target.wav", joined({sine(430, 0.4, 0.5), silence(0.2), sine(2900, 0.4, 0.1)}))});
        QCOMPARE(studio.corpus().nodes().size(), 4U);
        studio.key(Qt::Key_Space);
        const Sound heard = studio.hear(1);
        studio.choose("Export…");
        studio.answerFileDialog(scratch / "out.flac");

        const Sound exported = decode(scratch / "out.flac").sound;
        QCOMPARE(exported.channels.size(), 2U);
        QCOMPARE(exported.seconds(), 1.0);
        for (const Sound& sound : {heard, exported}) {
            VERIFY_NEAR(amplitudeAt(during(sound, 0.05, 0.35), 440, sound.rate), 0.5, 0.02);
            VERIFY_NEAR(amplitudeAt(during(sound, 0.65, 0.95), 3000, sound.rate), 0.1, 0.01);
        }
    }

    void aDragIsHeardThroughARealSoundServer() {
        const Scratch scratch;
        SoundServer server;
        QVERIFY(server.start());
        Studio studio;
        studio.workspace.device.player().halt();
        studio.workspace.device.setSettings({.system = "pulse", .bufferFrames = 1024});
        studio.workspace.device.connectToDevice();
        studio.dropOnWindow({writeTones(scratch, 1)});
        QTRY_COMPARE_WITH_TIMEOUT(studio.workspace.device.status().state, OutputStatus::State::Running, 20'000);
        QVERIFY(server.listen());

        // The strongest tenth of a second for each pitch, so that neither latency nor a dropout matters.
        const auto loudest = [](const Sound& recording, double hertz) {
            double most = 0;
            for (int step = 0; (step + 2) * 0.05 <= recording.seconds(); ++step) {
                most = std::max(most,
                                amplitudeAt(during(recording, step * 0.05, step * 0.05 + 0.1), hertz, recording.rate));
            }
            return most;
        };
        MapView& map = studio.map();
        studio.press(map, map.pixelOf(UnitId{1}));
        const Sound first = server.hear(1.8);
        studio.move(map, map.pixelOf(UnitId{3}) + QPointF(12, 12));
        const Sound second = server.hear(1.8);
        studio.release(map, map.pixelOf(UnitId{3}));
        VERIFY_NEAR(loudest(first, 220), 0.4, 0.02);
        VERIFY_NEAR(loudest(second, 1320), 0.3, 0.02);
        QVERIFY(loudest(first, 1320) < 0.01 && loudest(second, 440) < 0.01 && loudest(second, 3000) < 0.01);
    }

    void withoutADeviceEverythingElseWorks() {
        const Scratch scratch;
        Studio studio;
        studio.workspace.device.player().halt();
        studio.workspace.device.setSettings({.system = "pulse"});
        studio.workspace.device.connectToDevice();
        studio.dropOnWindow({writeTones(scratch, 0.5)});
        QTRY_VERIFY_WITH_TIMEOUT(studio.notices().contains("You can still edit and export"), 20'000);
        studio.workspace.notices.clear(); // all but that one
        studio.click(studio.map(), studio.map().pixelOf(UnitId{2}));
        studio.key(Qt::Key_1);
        QCOMPARE(idsWhere(studio.corpus(), "tag=1"), std::vector<std::int64_t>{2});
        studio.choose("Mosaic of This Sound");
        studio.choose("Export…");
        studio.answerFileDialog(scratch / "out.wav");
        QVERIFY(rms(decode(scratch / "out.wav").sound.channels[0]) > 0.05);
    }
};

SMALTI_TEST(MainJobTest)

} // namespace smalti::test

#include "MainJobTest.moc"
