#include "core/audio/io/Channels.h"
#include "core/audio/io/Encoder.h"
#include "core/base/Parallel.h"
#include "core/corpus/import/StreamedSignal.h"
#include "core/corpus/sounds/SoundCache.h"
#include "core/corpus/store/CorpusFile.h"
#include "tests/support/Fixtures.h"

namespace smalti::test {

class ImportTest : public QObject {
    Q_OBJECT

private slots:
    void aStreamedSignalIsTheWholeOneEvenFromDisk() {
        const Scratch scratch;
        const Sound left = noise(1.3, 0.3, 1, 48'000);
        Sound opposed{48'000, {left.channels[0], left.channels[0]}};
        std::ranges::transform(opposed.channels[1], opposed.channels[1].begin(),
                               [](float sample) { return -0.9F * sample; });
        for (const Sound& sound : {left, opposed, Sound{44'100, std::vector(6, noise(1).channels[0])}}) {
            const AnalysisSignal whole(foldToStereo(sound));
            for (const std::size_t mostInMemory : {SampleSpool::kMostInMemory, std::size_t{5000}}) {
                const StreamedSignal streamed =
                    streamSignal(scratch.write("a.wav", sound), {}, 1, Progress::unwatched(), mostInMemory);
                QCOMPARE(streamed.signal.seconds(), whole.seconds());
                QVERIFY(std::ranges::equal(streamed.signal.samples(), whole.samples()));
            }
        }
    }

    void shardsRunByGnuParallelMergeIntoTheCorpusOfOneRun() {
        const Scratch scratch;
        for (int i = 0; i < 14; ++i) {
            scratch.write(fs::path("in") / (std::to_string(i) + ".wav"),
                          joined({pluck(200 + 50 * i, 0.2), pluck(900, 0.1)}));
        }
        QCOMPARE(cli({"add", scratch / "one.smalti", scratch / "in", "--transpose", "1,2"}).status, 0);
        for (const int first : {1, 0}) {
            const fs::path folder = (scratch / (std::to_string(first) + "/x")).parent_path();
            std::vector<std::string> words{"--will-cite",
                                           "--quote",
                                           cliProgram().toStdString(),
                                           "add",
                                           folder / "part{}.smalti",
                                           scratch / "in",
                                           "--transpose",
                                           "1,2",
                                           "--shard",
                                           "{}/16",
                                           ":::"};
            for (int shard = first; shard < first + 16; ++shard) {
                words.push_back(std::to_string(shard));
            }
            QCOMPARE(run("parallel", words).status, 0);
            words = {"merge", folder / "all.smalti"};
            std::ranges::transform(fs::directory_iterator(folder), std::back_inserter(words),
                                   [](const fs::path& part) { return part.string(); });
            QCOMPARE(cli(words).status, 0);
            QVERIFY(
                sameContents(CorpusFile(folder / "all.smalti").corpus(), CorpusFile(scratch / "one.smalti").corpus()));
        }
        QCOMPARE(cli({"add", scratch / "x.smalti", scratch / "in", "--shard", "5/4"}).status, 2);
    }
    void badFilesAreNamedAndStopNothing() {
        const Scratch scratch;
        scratch.write("a.wav", sine(440, 0.3));
        scratch.write("deep/er/b.wav", noise(0.3));
        scratch.write("._a.wav", "sidecar");
        scratch.write("empty.wav", "");
        scratch.write("words.wav", "This is no sound, whatever its name says.");
        scratch.write("notes.txt", "Nor is this, and it does not claim to be.");
        scratch.write("header.wav", bytesOf(scratch / "a.wav").substr(0, 30));
        scratch.write("cut.wav", bytesOf(scratch / "a.wav").substr(0, 20'000));
        scratch.write("nothing.wav", Sound{44'100, {{}}});
        fs::copy_file(scratch / "a.wav", scratch / "no-extension");
        fs::create_directory_symlink(scratch.path(), scratch / "deep/loop");

        ImportReport report;
        const Corpus corpus = corpusOf({scratch.path(), scratch.path() / "absent.wav"}, {}, &report);
        QStringList names;
        for (const Node& node : corpus.nodes()) {
            names << text(node.name);
        }
        QCOMPARE(names, (QStringList{"a.wav", "cut.wav", "b.wav", "no-extension"}));
        QMap<QString, QString> reasons;
        for (const FileProblem& problem : report.skipped) {
            reasons[text(problem.path.filename())] = text(problem.reason);
        }
        QCOMPARE(reasons.keys(), (QStringList{"absent.wav", "empty.wav", "header.wav", "nothing.wav", "words.wav"}));
        VERIFY_CONTAINS(reasons["absent.wav"], "no such file");
        VERIFY_CONTAINS(reasons["empty.wav"], "empty");
        VERIFY_CONTAINS(reasons["header.wav"], "damaged");
        VERIFY_CONTAINS(reasons["nothing.wav"], "no samples");
        VERIFY_CONTAINS(reasons["words.wav"], "not in a sound format");
        QCOMPARE(report.notSounds, 1U);
        QCOMPARE(report.warnings.size(), 1U);
        QCOMPARE(report.warnings[0].path, scratch / "cut.wav");
    }

    void addingAgainChangesNothing() {
        const Scratch scratch;
        const fs::path file = scratch.write("a.wav", sine(440, 0.3));
        const Corpus corpus = corpusOf({scratch.path(), file});
        QCOMPARE(corpus.nodes().size(), 1U);
        fs::last_write_time(file, fs::last_write_time(file) + std::chrono::hours(1));
        ImportReport report;
        QVERIFY(importEdit(corpus, {scratch.path() / "." / "a.wav"}, {}, &report).empty());
        QCOMPARE(report.alreadyThere, 1U);
    }

    void threadsMakeNoDifference() {
        const Corpus many = corpusOf({demoSounds()});
        const ThreadLimit one(1);
        QVERIFY(many.nodes().size() > 100);
        QVERIFY(sameContents(many, corpusOf({demoSounds()})));
    }

    void cancellingStopsTheRest() {
        Progress progress;
        std::size_t delivered = 0;
        const ImportReport report = importSounds({}, std::array{demoSounds()}, {}, progress, [&](const NewSound&) {
            if (++delivered == 3) {
                progress.cancel();
            }
        });
        QCOMPARE(report.added, delivered);
        QVERIFY(delivered >= 3 && delivered < progress.total());
    }

    void theCacheStaysWithinItsLimit() {
        const Scratch scratch;
        for (int i = 1; i <= 5; ++i) {
            scratch.write(std::to_string(i) + ".wav", noise(1, 0.3, i));
        }
        const Corpus corpus = corpusOf({scratch.path()});
        SoundCache cache(400'000);
        for (const Node& node : corpus.nodes()) {
            QCOMPARE(cache.get(recipeOf(corpus, node.id), 48'000)->frames(), 48'000U);
            QVERIFY(cache.bytes() <= cache.limit());
        }
        QVERIFY(cache.find(recipeOf(corpus, NodeId{5}), 48'000));
        QVERIFY(!cache.find(recipeOf(corpus, NodeId{1}), 48'000));
    }

    void aChangedFileIsNeverPlayedAsTheOldOne() {
        const Scratch scratch;
        const fs::path file = scratch.write("a.wav", sine(440, 0.3));
        const Corpus corpus = corpusOf({file});
        scratch.write("a.wav", sine(880, 0.3));
        fs::last_write_time(file, fs::last_write_time(file) + std::chrono::seconds(1));
        VERIFY_CONTAINS(failureOf([&] { SoundCache().get(recipeOf(corpus, NodeId{1}), SoundCache::kOwnRate); }),
                        "a.wav: the file has changed");
    }
};

SMALTI_TEST(ImportTest)

} // namespace smalti::test

#include "ImportTest.moc"
