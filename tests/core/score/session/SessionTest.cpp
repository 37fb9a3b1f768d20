#include "core/audio/io/Decoder.h"
#include "core/corpus/edits/TreeEdits.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/score/Export.h"
#include "core/score/Render.h"
#include "core/score/Sources.h"
#include "core/score/session/Tracks.h"
#include "tests/support/OtherPrograms.h"
#include "tests/support/Runner.h"
#include "tests/support/Signals.h"

namespace smalti::test {

class SessionTest : public QObject {
    Q_OBJECT

    SoundCache cache_;
    Progress progress_;

    /// Noise shows any error of phase. Nodes 1 to 3 are mono, stereo and at another rate, and 4 is a transposition.
    static Corpus mixedCorpus(const Scratch& scratch) {
        Sound stereo = noise(1.5, 0.1, 2);
        stereo.channels.push_back(sine(330, 1.5, 0.2).channels.front());
        Corpus corpus =
            corpusOf({scratch.write("in/a <&> \"é\".wav", noise(1.5, 0.1, 1)), scratch.write("in/b.wav", stereo),
                      scratch.write("in/c.wav", noise(1.5, 0.1, 3, 48'000))},
                     kWholeFiles);
        workOn(corpus, [](const EditContext& context) {
            return addVariants(context, std::array{NodeId{1}}, {.transpositions = {1.5}});
        });
        corpus.apply({.putTags = {{TagId{1}, "hiss: high", 0x112233}}, .retags = {{UnitId{1}, TagList(TagId{1})}}});
        return corpus;
    }

    /// One tile after another, with overlaps, and each of another kind.
    static Score everyKindOfTile(const Corpus& corpus) {
        const Grain plain{.offset = 0.3, .length = 0.3, .gain = 0.8, .fadeIn = 0.02, .fadeOut = 0.08};
        std::vector<std::pair<int, Grain>> grains{{1, plain}, {2, plain}, {3, plain}, {4, plain}};
        grains.front().second.fadeIn = 0.0005; // shorter than any that Ardour makes
        const auto add = [&](int node) -> Grain& { return grains.emplace_back(node, plain).second; };
        add(1).transposition = 1.2345;
        add(2).transposition = 0.61;
        add(2).reversed = true;
        add(1).bend = {{0, 0.8}, {0.2, 1.1}};
        add(1).pan = -0.6;
        add(1).aim = Aim{.azimuth = -20};
        add(2).envelope = {{0.05, 0.2}, {0.15, 3}, {0.5, 1}};
        add(1).offset = 1.35; // it outruns its sound
        add(1).fadeIn = 0;
        Grain& crossing = add(1);
        crossing.fadeIn = 0.24;
        crossing.fadeOut = 0.2;
        crossing.envelope = {{0, 0.5}, {0.2, 1}};
        Grain& both = add(1);
        both.reversed = true;
        both.transposition = 0.77;
        Score score;
        for (const auto& [node, grain] : grains) {
            const auto number = static_cast<int>(score.tiles.size());
            score.tiles.push_back({.unit = UnitId{node},
                                   .node = enterSource(score, corpus, NodeId{node}),
                                   .time = 0.1 + 0.25 * number,
                                   .grain = grain,
                                   .layer = number % 3 == 2 ? 1 : 0});
        }
        score.tiles.push_back({.node = NodeId{1}, .time = 1, .grain = plain, .muted = true});
        tidy(score);
        score.seconds += 0.2;
        return score;
    }

    static Sound sumOfFiles(const fs::path& folder) {
        Sound sum;
        for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
            const Sound stem = decode(entry.path()).sound;
            sum.channels.resize(stem.channels.size(), Samples(stem.frames()));
            for (std::size_t channel = 0; channel < stem.channels.size(); ++channel) {
                std::ranges::transform(sum.channels[channel], stem.channels[channel], sum.channels[channel].begin(),
                                       std::plus());
            }
        }
        return sum;
    }

    static QStringList namesIn(const fs::path& folder) { return QDir(text(folder)).entryList(QDir::Files, QDir::Name); }

private slots:
    void ardourExportsWhatSmaltiRendersTileByTile() {
        const Scratch scratch;
        const Corpus corpus = mixedCorpus(scratch);
        const Score score = everyKindOfTile(corpus);
        const fs::path session = scratch.path() / "new folder/Étude 1.ardour";
        const SessionExtras extras{Metre{96, 3, 0.4},
                                   SessionTarget{"voice", {}, std::make_shared<const Sound>(sine(200, 2))}};
        exportScore(score, corpus, cache_, session, SampleFormat::Float, progress_, {}, {.extras = extras});

        const Sound render = renderScore(score, corpus, cache_, score.rate, progress_);
        const Sound exported = exportedByArdour(session);
        QCOMPARE(exported.frames(), render.frames());
        qInfo("Ardour's export differs from the render by %.1f dB", errorInDecibels(exported, render));
        for (const Tile& tile : score.tiles) {
            const double error = errorInDecibels(excerpt(exported, tile.time, 0.25), excerpt(render, tile.time, 0.25));
            QVERIFY2(error < -30, qPrintable(QString("%1 dB at %2 s").arg(error).arg(tile.time)));
        }

        const QString seen = askArdour(session, R"(
            for route in Session:get_tracks():iter() do
                local regions = route:to_track():playlist():region_list()
                print("track", route:name(), regions:size(), route:mute_control():get_value())
                for region in regions:iter() do
                    print("region", region:name(), region:start():samples() > 4000, region:source(0):length():samples() - region:start():samples() - region:length():samples() > 4000)
                end
            end
            local map, downbeat = Temporal.TempoMap.read(), Temporal.timepos_t(44100 * 4)
            print("tempo", map:tempo_at(downbeat):quarter_notes_per_minute(), map:meter_at(downbeat):divisions_per_bar())
            local place = map:bbt_at(Temporal.timepos_t(17650))
            print("bar", place.bars, place.beats))")
                                 .simplified();
        VERIFY_CONTAINS(seen, "track Layer 1 11 0");
        VERIFY_CONTAINS(seen, "track Layer 2 5 0");
        VERIFY_CONTAINS(seen, "track Target 1 1");
        VERIFY_CONTAINS(seen, "region a <&> \"é\".wav true true");
        QCOMPARE(seen.count("true true"), 15); // all can be lengthened at both ends, but the one at its sound's end
        VERIFY_CONTAINS(seen, "tempo 96.0 3");
        VERIFY_CONTAINS(seen, "bar 2 1");
    }

    void aLoudMosaicWithItsMediaSoundsTheSameOnAnotherComputer() {
        const Scratch scratch;
        const fs::path corpus = scratch / "c.smalti";
        for (const char* name : {"drum_snare_hard.flac", "bd_haus.flac", "elec_bell.flac", "guit_harmonics.flac"}) {
            fs::copy_file(demoSounds() / name, scratch / (fs::path("in") / name));
        }
        QCOMPARE(cli({"add", corpus, scratch / "in"}).status, 0);
        Sound loud = excerpt(decode(demoSounds() / "loop_amen.flac").sound, 0, 1.5);
        for (Samples& channel : loud.channels) {
            std::ranges::for_each(channel, [](float& sample) { sample *= 3; });
        }
        const fs::path target = scratch.write("in/target.wav", loud);
        const auto mosaic = [&](const fs::path& output) {
            return cli({"mosaic", corpus, target, "--preset", "harmony", "--rate", "48000", "--format", "float",
                        "--tracks", "sound", "--with-media", "-o", output});
        };
        QCOMPARE(mosaic(scratch / "render.wav").status, 0);
        VERIFY_CONTAINS(mosaic(scratch.path() / "here/s.ardour").err, "the tiles' envelopes turn it down");
        QCOMPARE(mosaic(scratch.path() / "here/s.rpp").status, 0);
        fs::remove_all(scratch.path() / "in");
        fs::rename(scratch.path() / "here", scratch.path() / "there");

        const double error =
            errorInDecibels(exportedByArdour(scratch / "there/s.ardour", 48'000), decode(scratch / "render.wav").sound);
        qInfo("a limited harmony mosaic differs by %.1f dB", error);
        QVERIFY(error < -30);
        const QString project = text(bytesOf(scratch / "there/s.rpp"));
        QCOMPARE(project.count("FILE \"s media/"), project.count("<ITEM"));
        for (const QString& line : project.split('\n').filter("FILE \"")) {
            QVERIFY2(fs::exists(scratch.path() / "there" / line.split('"').at(1).toStdString()), qPrintable(line));
        }
        VERIFY_CONTAINS(project, "NAME \"bd_haus.flac\"\n    PEAKCOL ");
        VERIFY_CONTAINS(project, "NAME \"Target\"\n    PEAKCOL 25198720\n    MUTESOLO 1 ");
    }

    void tracksGoByLayerTagOrSound() {
        const Scratch scratch;
        const Corpus corpus = mixedCorpus(scratch);
        const Score score = everyKindOfTile(corpus);
        const auto tracksBy = [&](Grouping grouping) {
            QStringList names;
            for (const Track& track : tracksOf(score, corpus, grouping)) {
                names << QString("%1=%2").arg(text(track.name)).arg(track.tiles.size());
            }
            return names.join(", ");
        };
        QCOMPARE(tracksBy(Grouping::Layer), QString("Layer 1=11, Layer 2=5"));
        QCOMPARE(tracksBy(Grouping::Tag), QString("hiss- high=10, Untagged=6"));
        VERIFY_CONTAINS(tracksBy(Grouping::Sound), "a <&> \"é\".wav=10, b.wav=4, c.wav=1, ");

        exportScore(score, corpus, cache_, scratch / "a.rpp", SampleFormat::Float, progress_, {},
                    {.options = {Grouping::Tag}, .extras = {Metre{96, 3, 0.5}}});
        const QString project = text(bytesOf(scratch / "a.rpp"));
        QCOMPARE(project.count(QString("COLOR %1 B").arg(0x1332211)), 10);
        VERIFY_CONTAINS(project, "TEMPO 96.000000000 3 4");
        VERIFY_CONTAINS(project, "PT 0.000000000 120.000000000 1 262145 0 1\n    PT 0.500000000 96.000000000 1 262147");
    }

    void aLateDownbeatGetsOneBarOfASaneTempo() {
        QCOMPARE(tempoMapOf({120, 4, 0}).size(), 1U);
        QCOMPARE(tempoMapOf({120, 4, 4}).size(), 1U);
        for (const double downbeat : {0.01, 0.24, 0.26, 0.74, 1.9, 2.3}) {
            const std::vector<TempoSection> map = tempoMapOf({120, 4, downbeat});
            VERIFY_NEAR(map.at(0).beatsInABar * 60 / map[0].tempo, map.at(1).time, 1e-9);
            VERIFY_NEAR(std::remainder(map[1].time - downbeat, 2), 0, 1e-9);
            QVERIFY(map[0].tempo >= 60 && map[0].tempo <= 240);
        }
    }

    void stemsAddUpToTheMixThroughTheLimiterAndABlend() {
        const Scratch scratch;
        const fs::path path = scratch / "c.smalti";
        CorpusFile::create(path, mixedCorpus(scratch));
        const fs::path target = scratch.write("t.wav", joined({noise(0.5, 3), sine(330, 0.5, 2), noise(0.3, 0.1)}));
        int number = 0;
        for (const char* speakers : {"stereo", "quad", "binaural"}) {
            for (const char* grouping : kGroupings) {
                const fs::path mix = scratch / (std::to_string(++number) + ".wav");
                const Outcome made =
                    cli({"mosaic", path, target, "--preset", "close", "--blend", number % 2 == 0 ? "0" : "30",
                         "--speakers", speakers, "--format", "float", "--stems", grouping, "-o", mix});
                QVERIFY2(made.status == 0, qPrintable(made.err));
                const Sound whole = decode(mix).sound;
                QVERIFY(std::ranges::max(whole.channels.front()) > 0.9);
                QVERIFY(errorInDecibels(sumOfFiles(scratch / (std::to_string(number) + " stems")), whole) < -90);
            }
        }
        QCOMPARE(namesIn(scratch / "1 stems").constFirst(), QString("01 Layer 1.wav"));
        VERIFY_CONTAINS(namesIn(scratch / "1 stems").constLast(), "Target.wav");
        VERIFY_CONTAINS(cli({"mosaic", path, target, "--stems", "sound", "-o", scratch / "1.wav"}).err,
                        "from before, outside this mix");
        VERIFY_CONTAINS(cli({"mosaic", path, target, "--stems", "tag", "-o", scratch / "a.rpp"}).err,
                        "stems are sound files");
    }

    void aMissingFileStopsAnExportUnlessItsTilesAreMuted() {
        const Scratch scratch;
        const Corpus corpus = mixedCorpus(scratch);
        Score score = everyKindOfTile(corpus);
        const auto failureFor = [&](const char* name) {
            return failureOf([&] {
                exportScore(score, corpus, cache_, scratch.path() / "out" / name, SampleFormat::Float, progress_);
            });
        };
        fs::create_directory(scratch.path() / "out");
        VERIFY_CONTAINS(failureFor("s/a:b.ardour"), "a:b.ardour: Ardour opens only");
        for (Tile& tile : score.tiles) {
            tile.muted = tile.muted || tile.node == NodeId{3};
        }
        fs::remove(scratch / "in/c.wav");
        cache_ = SoundCache();
        QCOMPARE(failureFor("s/a.ardour") + failureFor("a.rpp") + failureFor("a.mid"), QString());
        score = everyKindOfTile(corpus);
        VERIFY_CONTAINS(failureFor("none/b.ardour"), "c.wav");
        QVERIFY(!fs::exists(scratch.path() / "out/none"));
    }
};

SMALTI_TEST(SessionTest)

} // namespace smalti::test

#include "SessionTest.moc"
