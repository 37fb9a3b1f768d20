#include "core/audio/dsp/Level.h"
#include "core/audio/io/Decoder.h"
#include "core/tools/piece/ScoreResults.h"
#include "tests/widgets/Studio.h"
#include "widgets/session/SpeakerBox.h"
#include "widgets/tools/common/SpacePanel.h"
#include "widgets/tools/mosaic/MosaicLanes.h"
#include "widgets/views/waveform/WaveformView.h"

namespace smalti::test {

/// Directions, layouts and long sounds in the window.
class SpaceTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = Studio::kRate;

    static void addTones(Studio& studio, const Scratch& scratch) {
        studio.workspace.device.player().start(kRate, speakerLayoutCalled("quad"));
        studio.workspace.importer.setSegmentation({.method = SegmentMethod::Fixed, .unitMs = 500});
        studio.dropOnWindow(
            {scratch.write("in/a.wav", sine(300, 0.5, 0.2)), scratch.write("in/b.wav", sine(2700, 0.5, 0.2))});
    }
    static SpacePanel& openSpace(Studio& studio, const QString& tab) {
        studio.showTab(tab);
        studio.choose("Directions");
        return studio.find<SpacePanel>(tab + " space");
    }
    static void aim(Studio& studio, SpacePanel& space, double azimuth) {
        studio.drag(space.view(), {space.view().pixelOf({10}), space.view().pixelOf({azimuth})});
        studio.settle();
    }
    static void chooseSource(Studio& studio, SpacePanel& space, DirectionSource source) {
        auto* box = space.findChild<QComboBox*>();
        box->setCurrentIndex(static_cast<int>(source));
        emit box->activated(box->currentIndex());
        studio.settle();
    }
    /// The level of each channel over the next stretch, in tenths.
    static std::vector<long> levels(Studio& studio, double seconds) {
        studio.settle();
        Player& player = studio.workspace.device.player();
        Sound heard{kRate, std::vector(player.panner()->layout().channels(), Samples(toFrames(seconds, kRate)))};
        player.render({startsOf(heard), heard.frames()});
        std::vector<long> all;
        all.reserve(heard.channels.size());
        for (const Samples& channel : heard.channels) {
            all.push_back(std::lround(10 * peakOf(std::span(channel).last(channel.size() / 2))));
        }
        return all;
    }
    static std::vector<long> azimuthsOf(Studio& studio) {
        std::vector<long> all;
        for (const Tile& tile : scoreOf(studio.session("Mosaic").piece()).tiles) {
            all.push_back(tile.grain.aim ? std::lround(tile.grain.aim->azimuth / 5) * 5 : -1);
        }
        return all;
    }

private slots:
    void init() { forgetUser(); }

    void aDragInTheTopViewSendsTheMapThereAndIsKeptAndUndone() {
        const Scratch scratch;
        fs::path corpus;
        {
            Studio studio;
            addTones(studio, scratch);
            SpacePanel& space = openSpace(studio, "Perform");
            aim(studio, space, 135);
            studio.click(studio.map(), studio.map().pixelOf(UnitId{1}));
            QCOMPARE(levels(studio, 0.2), (std::vector<long>{0, 0, 2, 0}));
            aim(studio, space, -45);
            studio.choose("Undo Change Direction");
            corpus = studio.savedPath();
            QVERIFY(studio.window.close());
        }
        Studio studio;
        studio.dropOnWindow({corpus});
        studio.showTab("Perform");
        QVERIFY(studio.find<SpacePanel>("Perform space").isVisible());
        VERIFY_NEAR(studio.workspace.performance.settings().azimuth, 135, 2);
    }

    void aPathDrawnInTheTopViewMovesTheGrains() {
        const Scratch scratch;
        Studio studio;
        addTones(studio, scratch);
        SpacePanel& space = openSpace(studio, "Perform");
        chooseSource(studio, space, DirectionSource::Path);
        TopView& view = space.view();
        studio.press(view, view.pixelOf({-135}));
        QTest::qWait(300);
        studio.move(view, view.pixelOf({45}));
        QTest::qWait(300);
        studio.release(view, view.pixelOf({45}));
        studio.click(studio.map(), studio.map().pixelOf(UnitId{1}));
        const double round = studio.workspace.performance.settings().roundSeconds;
        QCOMPARE(levels(studio, 0.75 * round).at(0), 0);
        studio.click(studio.map(), studio.map().pixelOf(UnitId{1}));
        QCOMPARE(levels(studio, 0.2), (std::vector<long>{2, 0, 0, 0}));
    }

    void aMosaicIsPlacedHeardAndExportedForTheSpeakers() {
        const Scratch scratch;
        Studio studio;
        addTones(studio, scratch);
        SpacePanel& space = openSpace(studio, "Mosaic");
        auto& lanes = studio.find<MosaicLanes>();
        studio.drop(lanes, {scratch.write("target.wav", joined({sine(290, 0.5, 0.2), sine(2650, 0.5, 0.2)}))});
        aim(studio, space, -135);
        studio.choose("Again");
        QCOMPARE(azimuthsOf(studio), (std::vector<long>{-135, -135}));

        studio.click(lanes, lanes.rectOfTile(studio.find<MosaicModel>().score().tiles.at(1)).center());
        aim(studio, space, 45);
        QCOMPARE(azimuthsOf(studio), (std::vector<long>{-135, 45}));
        studio.choose("Result");
        QCOMPARE(levels(studio, 0.4), (std::vector<long>{0, 0, 0, 2}));
        QCOMPARE(levels(studio, 0.4), (std::vector<long>{2, 0, 0, 0}));

        studio.choose("Export…");
        auto& speakers = studio.find<SpeakerBox>("Speakers");
        emit speakers.activated(speakers.findData("ambix"));
        speakers.addItem("gone", text(scratch / "gone.txt"));
        speakers.addItem("last");
        emit speakers.activated(speakers.findText("gone"));
        auto* complaint = speakers.findChild<QMessageBox*>();
        QVERIFY(complaint != nullptr && complaint->text().contains("gone.txt: there is no such file"));
        complaint->close();
        studio.answerFileDialog(scratch / "out.wav");
        const Sound file = decode(scratch / "out.wav").sound;
        QVERIFY(file.layout.kind == ChannelLayout::Kind::AmbiX);
        VERIFY_NEAR(rms(file.channels.at(1)) / rms(file.channels[0]), std::sqrt(0.5), 0.03);

        studio.choose("Undo Change Direction");
        QCOMPARE(azimuthsOf(studio), (std::vector<long>{-135, -135}));

        // Selected tiles gather where they are sent, and with none selected the panel is the whole piece's again.
        studio.choose("Redo Change Direction");
        studio.choose("Select All Tiles");
        aim(studio, space, 90);
        QCOMPARE(azimuthsOf(studio), (std::vector<long>{90, 90}));
        studio.choose("Select No Tiles");
        VERIFY_NEAR(space.directions().settings.azimuth, -135, 2);
    }

    void aMalformedLayoutIsNamedAndChangesNothing() {
        const Scratch scratch;
        Studio studio;
        addTones(studio, scratch);
        openSpace(studio, "Texture");
        auto& speakers = studio.find<SpeakerBox>("Texture speakers");
        for (const char* text : {"0\n120\n240\n", "0\n120 up\n"}) {
            emit speakers.activated(speakers.count() - 1);
            studio.answerFileDialog(scratch.write("hall.txt", text));
            QCOMPARE(studio.workspace.device.settings().speakers.channels(), 3U);
        }
        VERIFY_CONTAINS(studio.notices(), "hall.txt: line 2: \"up\" is not an angle");
        QCOMPARE(studio.find<SpeakerBox>("Perform speakers").currentText(), "hall.txt");
    }

    void aLongSoundIsPlayedAndDrawnWithoutBeingHeld() {
        const Scratch scratch;
        Studio studio;
        studio.workspace.importer.setSegmentation(kWholeFiles);
        const Sound sound = generate(
            100, [](double time) { return time < 50 ? 0 : 0.2 * std::sin(2 * std::numbers::pi * 500 * time); }, 8'000);
        const fs::path unheard = scratch.write("in/gone.wav", sine(300, 95, 0.2, 8'000));
        studio.dropOnWindow({scratch.write("in/field.wav", sound), unheard});
        fs::remove(unheard); // before a thumbnail has read any of it
        studio.workspace.audition.playNode(NodeId{2}, 20);
        QTRY_VERIFY2(studio.notices().contains("gone.wav: the file is missing"), qPrintable(studio.notices()));

        studio.clickSound("field.wav");
        studio.showTab("Waveform");
        auto& view = studio.find<WaveformView>();
        const auto isDrawnFromTheMiddleOn = [&] {
            for (int round = 0; round < 2; ++round) { // drawing asks for what it lacks
                view.grab();
                studio.settle();
            }
            const QImage picture = view.grab().toImage();
            for (int y = view.body().top() + 10; y < view.body().bottom() - 5; ++y) {
                if (picture.pixel(view.width() / 4, y) != picture.pixel(view.width() * 3 / 4, y)) {
                    return true;
                }
            }
            return false;
        };
        QVERIFY(isDrawnFromTheMiddleOn());
        view.zoom(50, 50);
        QVERIFY(isDrawnFromTheMiddleOn());
        view.showSpectrogram(true);
        QVERIFY(isDrawnFromTheMiddleOn());

        studio.workspace.audition.playNode(NodeId{1}, 60);
        QCOMPARE(levels(studio, 1), (std::vector<long>{2, 2}));
        QVERIFY(studio.workspace.cache->bytes() < sound.bytes() / 50);
    }
};

SMALTI_TEST(SpaceTest)

} // namespace smalti::test

#include "SpaceTest.moc"

#include <QMessageBox>
