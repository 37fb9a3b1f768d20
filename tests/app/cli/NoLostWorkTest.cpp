#include "core/audio/io/Decoder.h"
#include "core/corpus/store/CorpusFile.h"
#include "tests/support/Fixtures.h"

#include <QElapsedTimer>
#include <QProcess>
#include <QThread>
#include <unistd.h>

#include <random>
#include <thread>

namespace smalti::test {

class NoLostWorkTest : public QObject {
    Q_OBJECT

    using Words = std::vector<std::string>;

    static void start(QProcess& process, const Words& arguments) {
        QStringList words;
        for (const std::string& argument : arguments) {
            words << text(argument);
        }
        process.start(cliProgram(), words);
        process.waitForStarted();
    }

    /// Runs the command to its end once, and returns how many microseconds that took.
    static unsigned long lengthOf(const Words& arguments) {
        QElapsedTimer clock;
        clock.start();
        return cli(arguments).status == 0 ? clock.nsecsElapsed() / 1000 : throw Error("the command failed");
    }

    void killDuring(const Words& arguments, unsigned long microseconds) {
        QProcess process;
        start(process, arguments);
        QThread::usleep(random_() % microseconds);
        process.kill();
        process.waitForFinished();
    }

    /// As a user who is bound by permissions, which root is not.
    static Outcome asUser(Words arguments) {
        if (::geteuid() != 0) {
            return cli(arguments);
        }
        arguments.insert(arguments.begin(), {"--bounding-set=-dac_override,-dac_read_search", "--inh-caps=-all",
                                             cliProgram().toStdString()});
        return run("setpriv", arguments);
    }

    static fs::path smallCorpus(const Scratch& scratch) {
        scratch.write("sounds/a.wav", noise(20));
        scratch.write("sounds/b.wav", sine(440, 1));
        cli({"add", scratch / "work/c.smalti", scratch / "sounds", "--unit-ms", "20"});
        return scratch / "work/c.smalti";
    }

    std::mt19937 random_{1}; // NOLINT(cert-msc32-c,cert-msc51-cpp)

private slots:
    void aKilledImportResumesToTheSameCorpus() {
        const Scratch scratch;
        for (int i = 0; i < 40; ++i) {
            scratch.write("sounds/" + std::to_string(i) + ".wav", noise(4, 0.3, i, 8'000));
        }
        const auto adding = [&](const char* name) {
            return Words{"add",  scratch / name, scratch / "sounds", "--unit-ms",
                         "1000", "--transpose",  "0.125,0.25,0.5,1"};
        };
        const unsigned long length = lengthOf(adding("whole.smalti"));
        const fs::path path = scratch / "killed.smalti";
        QProcess first;
        start(first, adding("killed.smalti"));
        QVERIFY(QTest::qWaitFor([&] { return fs::exists(path); }, 600'000));
        first.kill();
        first.waitForFinished();
        std::size_t kept = 1;
        for (int round = 0; round < 5; ++round) {
            const std::size_t now = CorpusFile(path).corpus().nodes().size();
            QVERIFY(now >= std::exchange(kept, now));
            killDuring(adding("killed.smalti"), length * 2 / 3);
        }
        QCOMPARE(cli(adding("killed.smalti")).status, 0);
        QVERIFY(sameContents(CorpusFile(path).corpus(), CorpusFile(scratch / "whole.smalti").corpus()));
    }

    void aKilledEditIsWholeOrAbsent() {
        const Scratch scratch;
        const fs::path path = scratch / "c.smalti";
        CorpusFile::create(path, randomCorpus(30'000, 1));
        const auto tagging = [&](int tag) {
            return Words{"tag", path, "--where", "id>0", "--set", std::to_string(tag)};
        };
        const unsigned long length = lengthOf(tagging(1));
        TagId last{1};
        for (int tag = 2; tag < 32; ++tag) {
            killDuring(tagging(tag), length * 5 / 4);
            const UnitTable units = CorpusFile(path).corpus().units();
            QVERIFY(units.tags()[0].first() == last || units.tags()[0] == TagList(TagId{tag}));
            last = units.tags()[0].first();
            QCOMPARE(std::ranges::count(units.tags(), TagList(last)), 30'000);
        }
    }

    void aKilledExportLeavesTheOldFileOrTheNew() {
        const Scratch scratch;
        const fs::path out = scratch / "out/mosaic.flac";
        const Words exporting{"mosaic", smallCorpus(scratch), scratch.write("target.wav", noise(10, 0.3, 7)), "-o",
                              out};
        const unsigned long length = lengthOf(exporting);
        const std::string whole = bytesOf(out);
        for (int round = 0; round < 15; ++round) {
            scratch.write("out/mosaic.flac", "the take before");
            killDuring(exporting, length * 5 / 4);
            for (const fs::directory_entry& entry : fs::directory_iterator(out.parent_path())) {
                QVERIFY(bytesOf(entry) == whole || bytesOf(entry) == "the take before");
            }
            QVERIFY(fs::exists(out));
        }
    }

    void aFullDiskIsNamedAndCostsNothing() {
        const Scratch scratch;
        const fs::path corpus = smallCorpus(scratch);
        const fs::path disk = (scratch / "disk/x").parent_path();
        if (run("unshare", {"-rm", "mount", "-t", "tmpfs", "none", disk}).status != 0) {
            QSKIP("a private file system cannot be mounted here");
        }
        const std::string target = scratch.write("target.wav", noise(5, 0.3, 7));
        for (const char* spare : {"0", "8192"}) {
            for (const Words& command : std::vector<Words>{{"tag", "c.smalti", "--where", "id>0", "--set", "1"},
                                                           {"add", "c.smalti", target, "--unit-ms", "20"},
                                                           {"add", "new.smalti", target},
                                                           {"mosaic", "c.smalti", target, "-o", "old.wav"},
                                                           {"mosaic", "c.smalti", target, "-o", "old.flac"},
                                                           {"export-corpusdb", "c.smalti", "-o", "old.json"}}) {
                Words all{"-rm", sourceFolder() / "tests/tools/on-full-disk.sh",
                          disk,  corpus,
                          spare, cliProgram().toStdString()};
                all.insert(all.end(), command.begin(), command.end());
                const Outcome outcome = run("unshare", all);
                VERIFY_CONTAINS(outcome.err, "the disk is full");
                QCOMPARE(outcome.status, 1);
            }
        }
    }

    void aReadOnlyCorpusOrFolderIsReadAndNotWritten() {
        const Scratch scratch;
        const fs::path corpus = smallCorpus(scratch);
        const std::string before = bytesOf(corpus);
        for (const fs::path& locked : {corpus, corpus.parent_path()}) {
            fs::permissions(locked, fs::perms::owner_write, fs::perm_options::remove);
            const Outcome tagged = asUser({"tag", corpus, "--where", "id>0", "--set", "1"});
            const Outcome made = asUser({"mosaic", corpus, scratch / "sounds/b.wav", "-o", scratch / "out.wav"});
            const Outcome beside = asUser({"export-corpusdb", corpus, "-o", scratch / "work/c.json"});
            fs::permissions(locked, fs::perms::owner_write, fs::perm_options::add);
            VERIFY_CONTAINS(tagged.err, text(corpus) + ": the corpus or its folder is read-only");
            QCOMPARE(made.status, 0);
            QCOMPARE(beside.err.contains("c.json: it cannot be written: permission denied"), locked != corpus);
            QVERIFY(bytesOf(corpus) == before);
        }
    }

    void loopsLockedFoldersAndForeignNamesDoNotStopAnImport() {
        const Scratch scratch;
        scratch.write("sounds/good.wav", noise(0.2));
        const fs::path latin = scratch.write("sounds/d\xE9j\xE0/caf\xE9.wav", sine(440, 0.2));
        const fs::path locked = scratch.write("sounds/locked/a.wav", noise(0.3)).parent_path();
        fs::create_directory_symlink("..", scratch / "sounds/up/again");
        fs::create_symlink("self.wav", scratch / "sounds/self.wav");
        fs::permissions(locked, fs::perms::none);
        const Outcome added = asUser({"add", scratch / "c.smalti", scratch / "sounds"});
        fs::permissions(locked, fs::perms::owner_all);
        QCOMPARE(added.out, "added 2 sounds, 2 units\n");
        VERIFY_CONTAINS(added.err, "locked: permission denied");
        VERIFY_CONTAINS(added.err, "self.wav: too many levels");
        QCOMPARE(CorpusFile(scratch / "c.smalti").corpus().nodes()[0].file.path, latin);
        VERIFY_CONTAINS(cli({"nodes", scratch / "c.smalti", "--json"}).out, "caf\uFFFD.wav");
        const std::string score = scratch / "s.json";
        QCOMPARE(cli({"mosaic", scratch / "c.smalti", scratch.write("t.wav", sine(445, 0.2)), "-o", score}).status, 0);
        QCOMPARE(cli({"render", scratch / "c.smalti", score, "-o", scratch / "o.wav"}).status, 0);
        QVERIFY(amplitudeAt(decode(scratch / "o.wav").sound.channels[0], 440, 44'100) > 0.2);
    }

    void programsOnOneCorpusLoseNothingThatTheyReportAsDone() {
        const Scratch scratch;
        const fs::path corpus = scratch / "c.smalti";
        std::size_t done = 0;
        for (int round = 0; round < 4; ++round) {
            std::array<QProcess, 3> programs;
            std::array<std::string, 3> sounds;
            std::ranges::generate(sounds, [&] { return scratch.write(std::to_string(random_()) + ".wav", noise(20)); });
            for (std::size_t i = 0; i < programs.size(); ++i) {
                start(programs[i], {"add", corpus, sounds[i]});
            }
            for (QProcess& program : programs) {
                QVERIFY(program.waitForFinished(120'000));
                done += program.exitCode() == 0 ? 1 : 0;
                QCOMPARE(program.readAllStandardError().contains("another program"), program.exitCode() != 0);
            }
            QCOMPARE(CorpusFile(corpus).corpus().nodes().size(), done);
        }
        QVERIFY(done >= 4);
    }

    void theCacheMayBeDeletedAtAnyTime() {
        const Scratch scratch;
        const Corpus corpus = corpusOf({scratch.write("a.wav", noise(0.5))});
        Recipe recipe = recipeOf(corpus, NodeId{1});
        recipe.effects = {{"reverse", {}}};
        const fs::path folder = scratch.path() / "cache/renders";
        const auto store = std::make_shared<RenderStore>(folder, 1U << 24U);
        const auto render = [&] {
            return SoundCache(1, store).get(recipe, SoundCache::kOwnRate, Progress::unwatched())->channels;
        };
        const std::vector<Samples> expected = render();
        {
            std::atomic<bool> done = false;
            std::thread deleter([&] {
                for (std::error_code ignored; !done; QThread::usleep(700)) {
                    fs::remove_all(folder.parent_path(), ignored);
                }
            });
            const QScopeGuard join([&] {
                done = true;
                deleter.join();
            });
            for (int round = 0; round < 100; ++round) {
                QVERIFY(render() == expected);
            }
        }
        render();
        QVERIFY(store->load(recipe.key()).has_value());
    }
};

SMALTI_TEST(NoLostWorkTest)

} // namespace smalti::test

#include "NoLostWorkTest.moc"
