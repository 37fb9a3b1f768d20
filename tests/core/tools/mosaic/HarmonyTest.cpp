#include "core/tools/mosaic/harmony/Harmony.h"
#include "core/audio/dsp/Level.h"
#include "core/audio/io/Decoder.h"
#include "core/audio/playback/Player.h"
#include "core/corpus/model/TagEdits.h"
#include "core/score/ScoreJson.h"
#include "core/score/Sources.h"
#include "core/tools/mosaic/harmony/LiveHarmony.h"
#include "core/tools/mosaic/harmony/Spectra.h"
#include "tests/core/audio/playback/HeapWatch.h"
#include "tests/core/tools/mosaic/MosaicRig.h"

#include <thread>

namespace smalti::test {

class HarmonyTest : public QObject, MosaicRig {
    Q_OBJECT

    static MosaicSettings harmony() { return mosaicPreset("harmony", {}); }

    static Corpus fourTones(const Scratch& scratch) {
        return corpusOf({scratch.write("c.wav", sine(523, 1)), scratch.write("e.wav", sine(659, 1)),
                         scratch.write("g.wav", sine(784, 1)), scratch.write("b.wav", sine(988, 1))});
    }
    static Sound triad(double seconds) {
        Sound chord = sine(523, seconds, 0.3);
        mixAt(chord, sine(659, seconds, 0.1), 0);
        mixAt(chord, sine(784, seconds, 0.2), 0);
        return chord;
    }
    /// The amplitude at that frequency, in dB from `wanted`. In short stretches, since tiles differ in phase.
    static double decibelsOff(const Sound& sound, double from, double hertz, double wanted) {
        double sum = 0;
        for (int step = 0; step < 6; ++step) {
            sum += amplitudeAt(during(sound, from + step * 0.05, from + (step + 1) * 0.05), hertz, sound.rate);
        }
        return decibels(sum / 6 / wanted);
    }
    static double meanTileOf(const Score& score) {
        const auto lengthOf = [](const Tile& tile) { return tile.grain.length; };
        return std::transform_reduce(score.tiles.begin(), score.tiles.end(), 0.0, std::plus(), lengthOf) /
               static_cast<double>(score.tiles.size());
    }

    /// Stands for a device that waits for the search, however busy the machine is. The tiles go into `take`.
    static Sound pull(LiveHarmony& live, const Sound& input, Score& take) {
        constexpr std::size_t kBlock = 256;
        Sound sound{input.rate, {Samples(input.frames()), Samples(input.frames())}};
        LiveHarmony::Report report;
        const auto keep = [&take](const Score& part) {
            take.sources.insert(part.sources.begin(), part.sources.end());
            take.tiles.insert(take.tiles.end(), part.tiles.begin(), part.tiles.end());
        };
        for (std::size_t at = 0; at < input.frames(); at += kBlock) {
            const std::span part = clampedSpan(input.channels[0], at, kBlock);
            live.mixInto(part, {&sound.channels[0][at], part.size()}, {&sound.channels[1][at], part.size()});
            const auto lastWholeHop = static_cast<std::int64_t>((at + part.size()) / kHarmonyHop) - 1;
            while (toFrames(report.seconds, input.rate) < lastWholeHop * kHarmonyHop) {
                std::this_thread::yield();
                report = live.poll();
                keep(report.ended);
            }
        }
        keep(report.sounding);
        take.seconds = input.seconds();
        return sound;
    }

private slots:
    void keepsTheChordsOfMusic() {
        const fs::path target = outsideData("vocoder/target.wav");
        if (!fs::exists(target)) {
            QSKIP("../shared/data/vocoder is absent");
        }
        const Scratch scratch;
        const Score score = scoreOf(corpusOf({demoSounds()}), decode(target).sound, harmony());
        const fs::path out = scratch.write("out.wav", rendered(Corpus(), scoreFromJson(scoreToJson(score))));
        const double divergence = measure({"spectral-kl", target, out});
        const double chroma = measure({"chroma", target, out});
        const double distance = measure({"distance", target, out});
        qInfo("KL %.3f, chroma %.2f, log-mel %.2f dB, mean tile %.0f ms", divergence, chroma, distance,
              1000 * meanTileOf(score));
        QVERIFY(divergence <= 0.27 && chroma >= 0.80 && distance <= 3.0);
        QVERIFY(meanTileOf(score) >= 0.09);
    }

    void notesAddUpToAChordAtItsBalance() {
        const Scratch scratch;
        const Corpus corpus = fourTones(scratch);
        MosaicSettings settings = harmony();
        settings.transposeRange = 0;
        const Score score = scoreOf(corpus, joined({triad(0.6), silence(0.3)}), settings);
        const Sound out = rendered(corpus, score);
        for (const auto& [hertz, amplitude] : {std::pair(523, 0.3), {659, 0.1}, {784, 0.2}}) {
            VERIFY_NEAR(decibelsOff(out, 0.15, hertz, amplitude), 0, 1.5);
        }
        QVERIFY(decibelsOff(out, 0.15, 988, 0.1) < -20);
        QCOMPARE(peakOf(during(out, 0.7, 0.9)), 0.0F);
        QVERIFY(std::ranges::all_of(score.tiles, [](const Tile& tile) { return tile.grain.transposition == 1; }));
    }

    void transposesWithinItsRangeWithoutVariants() {
        const Scratch scratch;
        const Corpus corpus = corpusOf({scratch.write("a.wav", sine(659, 2))});
        const Score score = scoreOf(corpus, triad(0.6), harmony());
        VERIFY_NEAR(decibelsOff(rendered(corpus, score), 0.15, 523, 0.3), 0, 2);
        MosaicSettings narrow = harmony();
        narrow.transposeRange = 2;
        for (const Tile& tile : scoreOf(corpus, triad(0.6), narrow).tiles) {
            QVERIFY(std::abs(12 * std::log2(tile.grain.transposition)) < 2.01);
        }
    }

    void aSwappedUnitTakesOverTheTilesPartInTheChord() {
        const Scratch scratch;
        const Corpus corpus = fourTones(scratch);
        const Sound target = triad(0.6);
        const MosaicSettings settings = harmony();
        const Pool pool = poolWhere(corpus, "");
        const MosaicWork work{corpus, pool, {target}, settings, cache(), progress()};
        Score score = scoreOf(corpus, target, settings);
        score.tiles = {std::ranges::max(score.tiles, {}, [](const Tile& tile) { return tile.grain.length; })};
        const Sound before = rendered(corpus, score);
        const Match other = alternativesFor(work, score.tiles[0], 3).at(0);
        QVERIFY(other.unit != score.tiles[0].unit);
        swapTile(work, score, 0, other.row);
        const Sound after = rendered(corpus, score);
        VERIFY_NEAR(frequencyOf(during(after, 0.2, 0.4), 44'100), frequencyOf(during(before, 0.2, 0.4), 44'100), 3);
        VERIFY_NEAR(decibels(rms(after.channels[0]) / rms(before.channels[0])), 0, 1);
    }

    void heedsLayersStickinessRepeatsAndTheSeed() {
        const Corpus corpus = corpusOf({demoSounds() / "loop_tabla.flac", demoSounds() / "loop_mika.flac"});
        const Sound target = decode(demoSounds() / "loop_amen.flac").sound;
        const auto with = [&](double MosaicSettings::* member, double value, std::uint64_t seed = 1) {
            MosaicSettings settings = harmony();
            settings.*member = value;
            settings.seed = seed;
            return scoreOf(corpus, target, settings);
        };
        QCOMPARE(std::ranges::max(with(&MosaicSettings::layers, 3).tiles, {}, &Tile::layer).layer, 2);
        QVERIFY(meanTileOf(with(&MosaicSettings::stickiness, 100)) >
                2 * meanTileOf(with(&MosaicSettings::stickiness, 0)));
        QVERIFY(with(&MosaicSettings::variety, 50, 2) == with(&MosaicSettings::variety, 50, 2));
        QVERIFY(with(&MosaicSettings::variety, 50, 2) != with(&MosaicSettings::variety, 50, 3));

        const auto repeatsIn = [](const Score& score) {
            int repeats = 0;
            for (std::size_t i = 2; i < score.tiles.size(); ++i) {
                repeats += std::count_if(&score.tiles[i - 2], &score.tiles[i],
                                         [&](const Tile& other) { return other.unit == score.tiles[i].unit; }) > 0
                               ? 1
                               : 0;
            }
            return repeats;
        };
        QVERIFY(repeatsIn(with(&MosaicSettings::noRepeats, 0)) > 0);
        QCOMPARE(repeatsIn(with(&MosaicSettings::noRepeats, 8)), 0);
    }

    void aStretchNeverRunsOnIntoAUnitOutsideThePool() {
        const Scratch scratch;
        Corpus corpus = corpusOf({scratch.write("a.wav", joined({sine(5000, 0.099), silence(0.002), sine(300, 0.198),
                                                                 silence(0.002), sine(5000, 0.099)}))},
                                 kTenthSeconds);
        corpus.apply(tagUnits(corpus, std::array{UnitId{1}, UnitId{4}}, plainTag(TagId{1})));
        Sound target = sine(5000, 1, 0.2);
        mixAt(target, sine(300, 1, 0.2), 0);
        MosaicSettings settings = harmony();
        settings.transposeRange = 0;
        const Score score = scoreOf(corpus, target, settings, "tag!=1");
        QVERIFY(!score.tiles.empty());
        for (const Tile& tile : score.tiles) {
            QVERIFY(tile.grain.offset > 0.0999 && tile.grain.offset + tile.grain.reach() < 0.3001);
        }
    }

    void theRecordingOfLiveHarmonyIsWhatWasHeard() {
        const Scratch scratch;
        const Corpus corpus = fourTones(scratch);
        LiveHarmony live(44'100, 256);
        QVERIFY(live.latency() < 44'100 * 120 / 1000);
        live.use(bankOf(corpus, poolWhere(corpus, ""), 44'100, cache(), nullptr, progress()), harmony());
        Score take;
        const Sound heard = pull(live, joined({silence(0.1), triad(0.6), sine(1047, 0.4, 0.2), silence(0.3)}), take);
        const double delay = static_cast<double>(live.latency()) / 44'100;
        VERIFY_NEAR(decibelsOff(heard, 0.25 + delay, 523, 0.3), 0, 2);
        VERIFY_NEAR(decibelsOff(heard, 0.75 + delay, 1047, 0.2), 0, 2);
        tidy(take);
        const Sound again = rendered(Corpus(), scoreFromJson(scoreToJson(take)));
        QVERIFY(largestDifference(std::span(heard.channels[0]).subspan(live.latency(), 52'000),
                                  std::span(again.channels[0]).first(52'000)) < 0.005);
    }

    void theAudioThreadNeverTouchesTheHeap() {
        const Scratch scratch;
        const Corpus corpus = fourTones(scratch);
        const auto bank = bankOf(corpus, poolWhere(corpus, ""), 44'100, cache(), nullptr, progress());
        const auto live = std::make_shared<LiveHarmony>(44'100, 882);
        Player player;
        player.start(44'100);
        player.play(live);
        Samples input = sine(550, 0.02).channels[0];
        input[5] = NAN;
        Samples left(input.size());
        Samples right(input.size());
        double loudest = 0;
        for (int round = 0; round < 60; ++round) {
            if (round % 20 == 0) {
                live->use(bank, harmony());
            }
            const std::size_t calls = heapCalls();
            player.render(left, right, input);
            QCOMPARE(heapCalls(), calls);
            QVERIFY(std::isfinite(rms(left)));
            loudest = std::max(loudest, rms(left));
            QTest::qSleep(20);
        }
        QVERIFY(loudest > 0.1);
    }
};

SMALTI_TEST(HarmonyTest)

} // namespace smalti::test

#include "HarmonyTest.moc"
