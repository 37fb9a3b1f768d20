#include "core/tools/texture/Texture.h"
#include "core/audio/dsp/Level.h"
#include "core/audio/io/Decoder.h"
#include "core/score/Render.h"
#include "core/score/ScoreJson.h"
#include "core/tools/texture/Greedy.h"
#include "tests/support/Fixtures.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <set>

namespace smalti::test {

class TextureTest : public QObject {
    Q_OBJECT

    static constexpr TextureSettings kBest = kTexturePresets[4].settings;

    Scratch scratch_;
    SoundCache cache_;
    Progress progress_;

    WeightedReference referenceOf(const fs::path& path, const TextureSettings& settings, double from = 1,
                                  double to = 1) {
        return {std::make_shared<const ReferenceFrames>(
                    analyseReference(std::array{path}, grainFormatOf(settings), progress_)),
                from, to};
    }
    Texture textureOf(const Corpus& corpus, const std::vector<WeightedReference>& references,
                      const TextureSettings& settings, std::string_view where = "") {
        return makeTexture(analyseSource(corpus, poolWhere(corpus, where), grainFormatOf(settings), cache_, progress_),
                           references, settings, cache_, progress_);
    }
    Texture textureOf(const Sound& source, const Sound& reference, const TextureSettings& settings = {}) {
        return textureOf(corpusOf({scratch_.write("source.wav", source)}, kWholeFiles),
                         {referenceOf(scratch_.write("reference.wav", reference), settings)}, settings);
    }

    fs::path folderOf(const std::string& name, const std::vector<std::string>& prefixes) {
        for (const fs::path& file : fs::directory_iterator(demoSounds())) {
            for (const std::string& prefix : prefixes) {
                if (file.filename().string().starts_with(prefix)) {
                    fs::copy_file(file, scratch_ / (fs::path(name) / file.filename()));
                }
            }
        }
        return scratch_ / name;
    }

private slots:
    void theIncrementalScoreIsTheDivergenceFromScratch() {
        const TextureSettings plain;
        const FeatureRows source = referenceOf(demoSounds() / "loop_tabla.flac", plain).frames->features;
        const FeatureRows reference = referenceOf(demoSounds() / "loop_mika.flac", plain).frames->features;
        const Binning binning(std::array{&source, &reference}, 32);
        const std::vector<Cell> cells = binning.cellsOf(source);
        const Shares p = binning.sharesOf(binning.cellsOf(reference));
        QCOMPARE(binning.features(), 16U);
        for (const double mode : {0, 1, 2}) {
            const auto fromScratch = [&](const std::vector<Cell>& chosen) {
                std::vector<double> counts(p.size(), 1e-6);
                for (const Cell cell : chosen) {
                    ++counts[cell];
                }
                std::array<double, 2> sums{};
                for (std::size_t cell = 0; cell < p.size(); ++cell) {
                    const double q = counts[cell] / (static_cast<double>(chosen.size()) / 16 + 32e-6);
                    sums[0] += p[cell] * std::log(p[cell] / q) / 16;
                    sums[1] += q * std::log(q / p[cell]) / 16;
                }
                return mode == 2 ? (sums[0] + sums[1]) / 2 : sums[static_cast<std::size_t>(mode)];
            };
            const GreedyChoice choice = chooseGreedily(
                binning, cells, 40, [&](std::size_t) { return Shares(p); }, {.mode = mode, .candidates = 0}, progress_);
            std::vector<Cell> chosen;
            for (std::size_t step = 0; step < 40; ++step) {
                for (std::size_t other = 0; step == 20 && other < source.size(); ++other) {
                    std::vector<Cell> rival = chosen;
                    rival.insert(rival.end(), &cells[other * 16], &cells[other * 16] + 16);
                    QVERIFY(fromScratch(rival) > choice.curve[step] - 1e-6);
                }
                chosen.insert(chosen.end(), &cells[choice.grains[step] * 16], &cells[choice.grains[step] * 16] + 16);
                VERIFY_NEAR(choice.curve[step], fromScratch(chosen), 1e-9);
            }
        }
    }

    void balancedIsLevelWithThePublishedMethodAndBestHalvesIt_data() {
        QTest::addColumn<QString>("reference");
        QTest::addColumn<QString>("source");
        QTest::newRow("guitars and basses from electronics") << "guit_ bass_"
                                                             << "elec_ glitch_ perc_";
        QTest::newRow("loops from drums") << "loop_"
                                          << "drum_ tabla_";
        QTest::newRow("drums from ambiences") << "drum_ tabla_"
                                              << "ambi_";
    }

    void balancedIsLevelWithThePublishedMethodAndBestHalvesIt() {
        QFETCH(QString, reference);
        QFETCH(QString, source);
        const auto folder = [this](const QString& prefixes, const char* role) {
            std::vector<std::string> all;
            for (const QString& prefix : prefixes.split(' ')) {
                all.push_back(prefix.toStdString());
            }
            return folderOf(role + prefixes.toStdString(), all);
        };
        const fs::path wanted = folder(reference, "reference ");
        const fs::path offered = folder(source, "source ");
        const Corpus corpus = corpusOf({offered});
        const auto ratio = [&](const TextureSettings& settings) {
            const Texture texture = textureOf(corpus, {referenceOf(wanted, settings)}, settings);
            const double measured = measure({"kl", wanted, offered, scratch_.write("out.wav", texture.sound)});
            qInfo("grains %.3f, audio %.3f, %.2f of the published method's", texture.chosenKl, texture.heardKl,
                  measured);
            return measured;
        };
        VERIFY_NEAR(ratio({}), 1, 0.2); // the published method's own runs differ by as much
        QVERIFY(ratio(kBest) <= 0.5);
    }

    void theLengthIsExactWithNoClickOrGap() {
        for (const auto& [name, preset] : kTexturePresets) {
            for (const double seconds : {0.05, 1.0, 1.2345}) {
                TextureSettings settings = preset;
                settings.seconds = seconds;
                settings.normalise = 0;
                const Sound low = textureOf(sine(50, 1), sine(55, 1), settings).sound;
                QCOMPARE(low.frames(), toFrames(seconds, 44'100));
                QVERIFY2(sharpestBend(joined({silence(0.01), low, silence(0.01)}).channels[0]) < 0.001, name);
                const Sound hiss = textureOf(noise(3), noise(1, 0.3, 2), settings).sound;
                for (int step = 1; (step + 2) * 0.005 < seconds; ++step) {
                    QVERIFY2(rms(during(hiss, step * 0.005, (step + 1) * 0.005)) > 0.04, name);
                }
            }
        }
    }

    void theWindowsSumToAConstant() {
        const Sound level{44'100, {Samples(9000, 0.25F)}};
        for (const double overlap : {0, 1, 2, 3}) {
            const Sound sound = textureOf(level, level, {.seconds = 1, .overlap = overlap, .normalise = 0}).sound;
            const auto [least, most] = std::ranges::minmax(during(sound, 0.1, 0.9));
            QVERIFY(least > 0.2 && most - least < 1e-5);
        }
    }

    void weightsMorphAndGlide() {
        const Corpus corpus = corpusOf({scratch_.write("both.wav", joined({sine(200, 1), sine(4000, 1)}))});
        const fs::path low = scratch_.write("low.wav", sine(200, 1));
        const fs::path high = scratch_.write("high.wav", sine(4000, 1));
        const auto shareOfLow = [](const Texture& texture, double from, double to) {
            std::array<double, 2> counts{};
            for (const Tile& tile : texture.score.tiles) {
                counts[tile.grain.offset < 0.98 ? 0 : 1] += tile.time >= from && tile.time < to ? 1 : 0;
            }
            return counts[0] / (counts[0] + counts[1]);
        };
        for (const TextureSettings& settings : {TextureSettings(), kBest}) {
            VERIFY_NEAR(
                shareOfLow(textureOf(corpus, {referenceOf(low, settings, 3, 3), referenceOf(high, settings)}, settings),
                           0, 8),
                0.75, 0.06);
            const Texture glide =
                textureOf(corpus, {referenceOf(low, settings, 1, 0), referenceOf(high, settings, 0, 1)}, settings);
            QVERIFY(shareOfLow(glide, 0, 2) > 0.75);
            VERIFY_NEAR(shareOfLow(glide, 3, 5), 0.5, 0.12);
            QVERIFY(shareOfLow(glide, 6, 8) < 0.25);
        }
        VERIFY_CONTAINS(failureOf([&] { textureOf(corpus, {referenceOf(low, {}, 0, 0)}, {}); }), "weight above 0");
    }

    void repeatsCanBeRuledOut() {
        const Corpus corpus = corpusOf({demoSounds() / "loop_tabla.flac"});
        const auto different = [&](TextureSettings settings, double avoid) {
            settings.avoidRepeats = avoid;
            settings.seconds = 4;
            std::set<double> offsets;
            const Score score =
                textureOf(corpus, {referenceOf(demoSounds() / "ambi_choir.flac", settings)}, settings).score;
            for (const Tile& tile : score.tiles) {
                offsets.insert(tile.grain.offset);
            }
            return static_cast<double>(offsets.size()) / static_cast<double>(score.tiles.size());
        };
        QVERIFY(different(kBest, 0) < 0.8);
        QCOMPARE(different(kBest, 100), 1.0);
        QCOMPARE(different({}, 100), 1.0);
    }

    void onlyThePoolAndTheFirstSoundsAreUsed() {
        const Corpus corpus = corpusOf({scratch_.write("a/1.wav", joined({sine(300, 0.3), sine(2000, 0.3)})),
                                        scratch_.write("a/2.wav", sine(2000, 0.3))},
                                       {.method = SegmentMethod::Fixed, .unitMs = 300});
        const std::vector references{referenceOf(scratch_.write("tone.wav", sine(2000, 1)), {})};
        const Texture texture = textureOf(corpus, references, {.seconds = 1}, "id=1");
        QVERIFY(amplitudeAt(texture.sound.channels[0], 2000, 44'100) < 1e-4);
        VERIFY_CONTAINS(text(texture.notes.at(0)), "cannot cover the reference");
        QCOMPARE(textureOf(corpus, references, {.seconds = 1, .fileCap = 1}).score.sources.size(), 1U);
        QCOMPARE(referenceOf(scratch_ / "a", {.fileCap = 1}).frames->files.size(), 1U);
    }

    void degenerateCorporaGiveAResultOrAMessage() {
        const Sound oneGrain{44'100, {Samples(2048, 0.1F)}};
        for (const TextureSettings& settings :
             {TextureSettings{.seconds = 1},
              {.seconds = 1, .candidates = 0, .orderSeconds = 1, .refinement = 8},
              {.seconds = 0.3, .frameMs = 5, .overlap = 0, .refinement = 4, .rate = 8000}}) {
            for (const auto& [source, reference] : {std::pair(silence(1), silence(1)),
                                                    {oneGrain, noise(1)},
                                                    {noise(1), silence(0.0001)},
                                                    {oneGrain, oneGrain}}) {
                const Texture texture = textureOf(source, reference, settings);
                QVERIFY(std::isfinite(texture.chosenKl + texture.heardKl + texture.curve.back() +
                                      rms(texture.sound.channels[0])));
            }
        }
        VERIFY_CONTAINS(text(textureOf(noise(1), silence(1)).notes.at(0)), "reference is silent");
        VERIFY_CONTAINS(failureOf([&] { textureOf(noise(0.01), noise(1)); }), "as long as one grain");
        VERIFY_CONTAINS(failureOf([&] { referenceOf((scratch_ / "none/x").parent_path(), {}); }),
                        "none: the reference is empty");
        VERIFY_CONTAINS(failureOf([&] { referenceOf(scratch_.write("bad.wav", "text"), {}); }),
                        "bad.wav: the reference is empty");
    }

    void theCommandLineWritesAScoreAndBothFigures() {
        const fs::path corpus = scratch_ / "c.smalti";
        const fs::path reference = scratch_.write("kept/reference.wav", noise(1));
        QCOMPARE(cli({"add", corpus, demoSounds() / "loop_amen.flac"}).status, 0);
        const auto match = [&](const fs::path& output, std::vector<std::string> more) {
            more.insert(more.begin(), {"match-distribution", corpus, reference.parent_path(), "-o", output,
                                       "--duration", "2", "--preset", "best"});
            return cli(more);
        };
        const Outcome first = match(scratch_ / "1.wav", {"--json", "--score", scratch_ / "s.json", "--threads", "1"});
        QCOMPARE(first.status, 0);
        const QJsonObject figures = QJsonDocument::fromJson(first.out.toUtf8()).object();
        QVERIFY(figures["kl_grains"].toDouble() > 0 && figures["kl_audio"].toDouble() > 0);
        QCOMPARE(decode(scratch_ / "1.wav").sound.frames(), 88'200U);
        QCOMPARE(match(scratch_ / "2.wav", {}).status, 0);
        QCOMPARE(cli({"render", corpus, scratch_ / "s.json", "-o", scratch_ / "3.wav"}).status, 0);
        QCOMPARE(match(scratch_ / "4.wav",
                       {"--seed", "2", "--reference-where", "id<4", "--weights", "1,0", "--end-weights", "0,1"})
                     .status,
                 0);
        QVERIFY(bytesOf(scratch_ / "1.wav") == bytesOf(scratch_ / "2.wav") &&
                bytesOf(scratch_ / "1.wav") == bytesOf(scratch_ / "3.wav"));
        QVERIFY(bytesOf(scratch_ / "1.wav") != bytesOf(scratch_ / "4.wav"));
        QCOMPARE(match(scratch_ / "5.wav", {"--weights", "1,2"}).status, 2);
        QCOMPARE(match(reference, {}).status, 1);
    }
};

SMALTI_TEST(TextureTest)

} // namespace smalti::test

#include "TextureTest.moc"
