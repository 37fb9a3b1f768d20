#include "core/audio/effects/Registry.h"
#include "core/audio/io/Decoder.h"
#include "core/corpus/edits/TreeEdits.h"
#include "core/corpus/filter/UnitChoices.h"
#include "core/corpus/import/StreamedSignal.h"
#include "core/corpus/sounds/StoredPeaks.h"
#include "core/score/Render.h"
#include "core/score/Sources.h"
#include "core/score/UnitFiles.h"
#include "core/tools/piece/PieceInputs.h"
#include "core/tools/piece/PieceSettings.h"
#include "core/tools/registry/Making.h"
#include "tests/support/Fixtures.h"

namespace smalti::test {

/// Long sounds are read by range. Here every sound counts as long.
class RangesTest : public QObject {
    Q_OBJECT

    static SoundCache byRange(const Scratch& scratch, double longSeconds = 0, std::uintmax_t storeBytes = 1U << 30U) {
        return SoundCache(SoundCache::kUsualLimit, std::make_shared<RenderStore>(scratch.path() / "store", storeBytes),
                          longSeconds);
    }
    static std::ptrdiff_t storedFiles(const Scratch& scratch) {
        std::error_code none;
        return std::distance(fs::directory_iterator(scratch.path() / "store", none), fs::directory_iterator());
    }
    static Recipe recipeOfFile(const fs::path& path) { return {.file = readSource(path, Progress::unwatched()).file}; }
    static Sound stereoNoise(double seconds, int rate = 44'100) {
        return {rate, {noise(seconds, 0.3, 1, rate).channels[0], noise(seconds, 0.3, 2, rate).channels[0]}};
    }

    /// The largest difference from `whole` over ranges in no order, at both ends and across pages.
    static double worstDifference(const SoundSource& source, const Sound& whole) {
        const std::int64_t frames = whole.wholeFrames();
        double worst = 0;
        for (const FrameRange range : {FrameRange{frames / 2, frames / 2 + 40'000},
                                       {frames - 7, frames + 50},
                                       {-5, 3},
                                       {frames / 3, frames / 3 + 1},
                                       {0, frames}}) {
            const SharedSound read = source.read(range, Progress::unwatched());
            const Sound expected = windowOf(whole, range);
            if (read->window() != expected.window() || read->wholeFrames() != frames || read->layout != whole.layout) {
                return 1;
            }
            for (std::size_t channel = 0; channel < whole.channels.size(); ++channel) {
                worst = std::max(worst, largestDifference(read->channels.at(channel), expected.channels[channel]));
            }
        }
        return worst;
    }

    static void checkAgainstWholeDecode(const Scratch& scratch, const fs::path& path) {
        const SoundCache cache = byRange(scratch);
        const Sound whole = decode(path).sound;
        QVERIFY2(worstDifference(*cache.source(recipeOfFile(path), 0, ChannelsKept::All), whole) == 0, path.c_str());
        QVERIFY2(worstDifference(*cache.source(recipeOfFile(path), 0), foldToStereo(whole)) == 0, path.c_str());
        QCOMPARE(cache.bytes(), 0U);
    }

private slots:
    void realFilesGiveTheSamplesOfAWholeDecode() {
        if (!fs::exists(outsideData("formats"))) {
            QSKIP("the outside data is not there");
        }
        const Scratch scratch;
        for (const fs::directory_entry& file : fs::directory_iterator(outsideData("formats"))) {
            if (file.path().extension() != ".tsv") {
                checkAgainstWholeDecode(scratch, file.path());
            }
        }
    }

    void whatSeeksExactlyIsReadInPlaceAndTheRestFromTheStore() {
        const Scratch scratch;
        const fs::path source = scratch.write("source.wav", stereoNoise(9));
        for (const char* name : {"a.wav", "a.flac", "a.aiff", "a.caf", "a.w64", "a.au"}) {
            ffmpeg({"-i", source, scratch / name});
            checkAgainstWholeDecode(scratch, scratch / name);
            QVERIFY2(storedFiles(scratch) == 0, name);
        }
        for (const char* name : {"a.mp3", "a.ogg", "a.m4a", "a.wma"}) {
            const std::ptrdiff_t before = storedFiles(scratch);
            ffmpeg({"-i", source, scratch / name});
            checkAgainstWholeDecode(scratch, scratch / name);
            QCOMPARE(storedFiles(scratch), before + 1);
        }
    }

    void filesThatAreJoinedOrCutAreNotTakenAtTheirWord() {
        const Scratch scratch;
        for (const std::string suffix : {".flac", ".wav", ".w64", ".caf"}) {
            std::vector<std::string> parts;
            for (const Sound& sound : {noise(4), noise(4, 0.3, 7), noise(0.1)}) {
                ffmpeg({"-i", scratch.write("source.wav", sound), scratch / ("part" + suffix)});
                parts.push_back(bytesOf(scratch / ("part" + suffix)));
            }
            checkAgainstWholeDecode(scratch, scratch.write("twins" + suffix, parts[0] + parts[1]));
            checkAgainstWholeDecode(scratch, scratch.write("tail" + suffix, parts[0] + parts[2]));
            checkAgainstWholeDecode(scratch,
                                    scratch.write("cut" + suffix, parts[0].substr(0, parts[0].size() * 3 / 4)));
        }
    }

    void aRangeIsTransposedAndResampledByItself() {
        const Scratch scratch;
        Recipe recipe = recipeOfFile(scratch.write("a.wav", stereoNoise(4, 48'000)));
        const SoundCache cache = byRange(scratch);
        for (const auto& [ratio, rate] : {std::pair(1.0, 44'100),
                                          {1.0, 96'000},
                                          {0.5, 48'000},
                                          {std::exp2(7.0 / 12), 44'100},
                                          {1.00001, 48'000},
                                          {0.13, 48'000},
                                          {15.5, 48'000}}) {
            recipe.transposition = ratio;
            const double worst = worstDifference(*cache.source(recipe, rate), *SoundCache().get(recipe, rate));
            qInfo("at %g times and %d Hz, white noise differs by at most %.0f dB", ratio, rate, decibels(worst));
            QVERIFY(decibels(worst) < -80);
        }
        QCOMPARE(cache.bytes(), 0U);
        QCOMPARE(storedFiles(scratch), 0);
    }

    void anEffectIsRenderedOnceAndADamagedCopyIsMended() {
        const Scratch scratch;
        Recipe recipe = recipeOfFile(scratch.write("a.wav", stereoNoise(2)));
        recipe.effects = {stepOf(*findEffect("reverse"))};
        const Sound whole = *SoundCache().get(recipe, 0);
        QCOMPARE(worstDifference(*byRange(scratch).source(recipe, 0), whole), 0.0);
        const SoundCache later = byRange(scratch);
        QCOMPARE(worstDifference(*later.source(recipe, 0), whole), 0.0);
        QCOMPARE(later.bytes(), 0U); // so not even its input was read

        const fs::path stored = fs::directory_iterator(scratch.path() / "store")->path();
        std::string bytes = bytesOf(stored);
        bytes[bytes.size() / 2] ^= 1;
        scratch.write("store" / stored.filename(), bytes);
        QCOMPARE(worstDifference(*byRange(scratch).source(recipe, 0), whole), 0.0);
        QCOMPARE(largestDifference(signalOfRecipe(recipe, later, Progress::unwatched()).samples(),
                                   AnalysisSignal(whole).samples()),
                 0.0);
    }

    void whatIsShortOrTooLargeForTheStoreIsHeldWhole() {
        const Scratch scratch;
        ffmpeg({"-i", scratch.write("a.wav", noise(3)), scratch / "a.ogg"});
        const Recipe recipe = recipeOfFile(scratch / "a.ogg");
        for (const SoundCache& cache :
             {byRange(scratch, 10), byRange(scratch, 1, 600'000), SoundCache(1, nullptr, 0)}) {
            QCOMPARE(cache.source(recipe, 0)->read({5, 10}, Progress::unwatched())->channels,
                     decode(recipe.file.path).sound.channels);
        }
        QCOMPARE(storedFiles(scratch), 0);
    }

    void aFileThatGoesOrChangesIsNamedAndIsReadAgainWhenItIsBack() {
        const Scratch scratch;
        const fs::path path = scratch.write("a.wav", noise(3));
        const SharedSource source = byRange(scratch).source(recipeOfFile(path), 0);
        const auto readAt = [&](std::int64_t frame) {
            return failureOf([&] { std::ignore = source->read({frame, frame + 1}, Progress::unwatched()); });
        };
        QCOMPARE(readAt(0), "");
        fs::rename(path, scratch / "away.wav");
        VERIFY_CONTAINS(readAt(50'000), "a.wav: the file is missing");
        scratch.write("a.wav", noise(3, 0.3, 9));
        VERIFY_CONTAINS(readAt(50'000), "a.wav: the file has changed");
        fs::rename(scratch / "away.wav", path);
        QCOMPARE(readAt(50'000), "");
    }

    void aScoreIsTheSameFromRangesAndBlockByBlock() {
        const Scratch scratch;
        const Corpus corpus = corpusOf({scratch.write("a.wav", stereoNoise(12))}, kWholeFiles);
        Score score{.seconds = 50}; // over one block
        const NodeId node = enterSource(score, corpus, NodeId{1});
        score.tiles = {
            {.node = node, .grain = {.offset = 1, .length = 9, .gain = 4, .fadeIn = 1, .pan = 0.3}},
            {.node = node, .time = 5, .grain = {.offset = 8, .length = 9, .transposition = 0.7, .reversed = true}},
            {.node = node, .time = 44, .grain = {.offset = 2, .length = 8, .gain = 5, .bend = {{0, 0.5}, {7, 1.6}}}}};
        Progress progress;
        SoundCache whole;
        const Sound expected = renderScore(score, corpus, whole, score.rate, progress);
        const SoundCache cache = byRange(scratch);
        writeMixdown(mixdownOf(score, corpus), cache, {}, scratch / "out.wav", SampleFormat::Float, progress);
        QVERIFY(decode(scratch / "out.wav").sound.channels == expected.channels);
        QCOMPARE(cache.bytes(), 0U);
    }

    void everyToolMakesFromRangesWhatItMakesFromWholeSounds() {
        const Scratch scratch;
        const Sound notes =
            joined({pluck(220, 0.5), noise(0.5), pluck(330, 0.5), sine(440, 1), pluck(550, 0.5), silence(6)});
        const Corpus corpus = corpusOf({scratch.write("in/a.wav", joined({silence(3), notes}))},
                                       {.method = SegmentMethod::Fixed, .unitMs = 500});
        const fs::path target =
            scratch.write("target.wav", joined({pluck(300, 0.4), noise(0.3, 0.2, 4), sine(430, 0.5)}));
        for (const auto& [key, preset] : {std::pair("mosaic", "default"),
                                          {"mosaic", "harmony"},
                                          {"mosaic", "melody"},
                                          {"vocoding", "paper"},
                                          {"texture", "balanced"}}) {
            const auto made = [&, &kind = *findKind(key), name = preset](SoundCache cache) {
                Memos memos;
                Progress progress;
                std::vector<std::string> warnings;
                Piece piece = blankPiece(kind);
                applyPreset(
                    kind, piece,
                    std::ranges::find(kind.presets, std::string_view(name), &Preset<std::vector<double>>::name) -
                        kind.presets.begin(),
                    corpus);
                piece.inputs = {kind.key == std::string_view("texture")
                                    ? inputOfFiles({&target, 1}, warnings, progress)
                                    : inputOfFile(target, cache, warnings, progress)};
                piece.pool = chooseUnits(corpus, poolWhere(corpus, "power>-60"), UnitChoice::Origin::Map, "");
                piece.outdated = true;
                return std::pair(renderPiece(piece, makeContext(corpus, cache, memos, progress)).sound->channels,
                                 cache.find(recipeOf(corpus, NodeId{1}), 0));
            };
            const auto [ranged, held] = made(byRange(scratch, 5));
            QVERIFY2(rms(ranged[0]) > 0.01 && !held, preset);
            QVERIFY2(ranged == made(SoundCache()).first, preset);
        }
    }

    void aUnitIsExportedFromItsRangeWithAllItsChannels() {
        const Scratch scratch;
        Sound field{.channels = {sine(200, 2).channels[0], sine(300, 2).channels[0], sine(400, 2).channels[0],
                                 sine(500, 2).channels[0]}};
        field.layout.kind = ChannelLayout::Kind::AmbiX;
        Corpus corpus =
            corpusOf({scratch.write("in/field.wav", field)}, {.method = SegmentMethod::Fixed, .unitMs = 500});
        workOn(corpus, [](const EditContext& context) {
            return addVariants(context, std::array{NodeId{1}},
                               {.effects = {stepOf(*findEffect("gain"), {{"gain", -6}})}});
        });
        SoundCache cache = byRange(scratch);
        Progress progress;
        std::vector<std::string> warnings;
        const std::vector<fs::path> files =
            exportUnits(corpus, std::array{Row{2}, Row{6}}, cache, {.folder = scratch / "out", .allChannels = true},
                        warnings, progress);
        const fs::path folded =
            exportUnits(corpus, std::array{Row{2}}, cache, {scratch / "out"}, warnings, progress).at(0);
        QCOMPARE(decode(folded).sound.channels.size(), 2U); // which programs that call export-units rely on
        for (const auto& [file, amplitude] : {std::pair(files.at(0), 0.5), {files.at(1), 0.25}}) {
            const Sound unit = decode(file).sound;
            QVERIFY(unit.layout == field.layout && unit.frames() == 22'050);
            VERIFY_NEAR(amplitudeAt(unit.channels.at(3), 500, unit.rate), amplitude, 0.01);
        }
    }

    void peaksAreStored() {
        const Scratch scratch;
        Sound sound = silence(4);
        sound.channels[0][140'000] = -0.5F;
        const Recipe recipe = recipeOfFile(scratch.write("a.wav", sound));
        SoundCache cache = byRange(scratch);
        const SharedSound peaks = storedPeaksOf(recipe, cache, Progress::unwatched());
        QCOMPARE(peaks->channels[0].at(140'000 / kFramesInAPeak), -0.5F);
        QCOMPARE(std::ranges::count(peaks->channels[0], 0.0F), std::ssize(peaks->channels[0]) - 1);
        fs::remove(recipe.file.path);
        cache = byRange(scratch);
        QCOMPARE(storedPeaksOf(recipe, cache, Progress::unwatched())->channels, peaks->channels);
    }
};

SMALTI_TEST(RangesTest)

} // namespace smalti::test

#include "RangesTest.moc"
