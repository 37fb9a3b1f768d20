#include "core/corpus/edits/FileEdits.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/corpus/store/Sqlite.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Runner.h"
#include "tests/support/Signals.h"

#include <nlohmann/json.hpp>

namespace smalti::test {

class RetaggedFilesTest : public QObject {
    Q_OBJECT

    /// A corpus of one note with a variant, a Score and a stored instrument of it, and what those sounded like.
    struct Work {
        Scratch scratch;
        fs::path corpus = scratch / "c.smalti";
        fs::path score = scratch / "m.json";
        fs::path note;
        std::string before;

        explicit Work(const std::string& suffix) : note(scratch / ("in/note." + suffix)) {
            ffmpeg({"-i", scratch.write("source.wav", pluck(220, 1)), note});
            cli({"add", corpus, note});
            cli({"effect", corpus, "--node", "1", "comb"});
            cli({"mosaic", corpus, scratch.write("target.wav", sine(330, 0.5)), "-o", score});
            cli({"instrument", corpus, "--where", "node=1", "--frequency", "330", "--save", "saw", "-o",
                 scratch / "i.wav"});
            before = heard();
        }

        /// Empty if either cannot be played.
        [[nodiscard]] std::string heard() const {
            const bool plays =
                cli({"render", corpus, score, "-o", scratch / "m.wav"}).status == 0 &&
                cli({"instrument", corpus, "--frequency", "330", "--name", "saw", "-o", scratch / "i.wav"}).status == 0;
            return plays ? bytesOf(scratch / "m.wav") + bytesOf(scratch / "i.wav") : "";
        }

        void retag(const fs::path& to) const {
            const fs::path draft = scratch / ("draft" + note.extension().string());
            ffmpeg({"-i", note, "-c", "copy", "-metadata", "title=Harbour 120 bpm", draft});
            fs::remove(note);
            fs::rename(draft, to);
        }

        void replaceWith(const Sound& sound) const { ffmpeg({"-i", scratch.write("source.wav", sound), note}); }

        /// As the first release stored them.
        void forgetSamples() const {
            Database(corpus, corpus)
                .execute("UPDATE nodes SET samples_hash = ''; UPDATE piece_files SET samples_hash = ''");
            nlohmann::json json = nlohmann::json::parse(bytesOf(score));
            for (nlohmann::json& source : json["sources"]) {
                source["recipe"].erase("samples");
            }
            scratch.write("m.json", json.dump());
        }
    };

private slots:
    void newTagsChangeNoSoundAndAreRead() {
        for (const char* suffix : {"flac", "mp3", "wav", "m4a"}) {
            const Work work(suffix);
            work.retag(work.note);
            QVERIFY2(!work.before.empty() && work.heard() == work.before, suffix);
            const Corpus corpus = CorpusFile(work.corpus).corpus();
            QVERIFY(missingFiles(corpus).empty() && missingPieceFiles(corpus).empty());
            QVERIFY(!idsWhere(corpus, "harbour").empty());
            VERIFY_CONTAINS(cli({"nodes", work.corpus, "--json"}).out, "Harbour");
            VERIFY_CONTAINS(cli({"units", work.corpus, "--where", "tempo=120", "--json"}).out, "onset");
        }
    }

    void anOpenCorpusFollowsThemToo() {
        const Work work("flac");
        CorpusFile file(work.corpus);
        work.retag(work.note);
        file.noteFiles(surveyFiles(file.corpus()));
        QVERIFY(missingFiles(file.corpus()).empty() && !idsWhere(file.corpus(), "harbour").empty());
    }

    void aFileThatATaggerHasRenamedIsFoundAndCollected() {
        const Work work("flac");
        work.retag(work.scratch / "elsewhere/01 Harbour.flac");
        QVERIFY(work.heard().empty());
        VERIFY_CONTAINS(cli({"relink", work.corpus, work.scratch / "elsewhere"}).out, "found 1 of 1");
        QCOMPARE(cli({"collect", work.corpus}).err, "");
        fs::remove_all(work.scratch / "elsewhere");
        QVERIFY(work.heard() == work.before);
    }

    void whatTheFirstReleaseStoredIsKnownByItsDescriptors() {
        const Work work("flac");
        work.forgetSamples();
        work.retag(work.note);
        QVERIFY(work.heard().empty());
        QCOMPARE(cli({"add", work.corpus, work.note}).status, 0);
        QVERIFY(work.heard() == work.before);
    }

    void anotherSoundIsPlayedOnlyOnceItIsAccepted() {
        for (const bool isOlder : {false, true}) {
            const Work work("wav");
            if (isOlder) {
                work.forgetSamples();
            }
            Sound softer = silence(1);
            mixAt(softer, pluck(220, 1), 0, 0.98F);
            work.replaceWith(softer);
            QCOMPARE(cli({"add", work.corpus, work.note}).status, 0);
            QVERIFY(work.heard().empty());
            const Outcome accepted =
                cli({"render", work.corpus, work.score, "--accept-changed", "-o", work.scratch / "m.wav"});
            QCOMPARE(accepted.status, 0);
            VERIFY_CONTAINS(accepted.err, "note.wav has changed");
            QCOMPARE(cli({"relink", work.corpus, work.scratch / "in", "--accept-changed"}).status, 0);
            QCOMPARE(
                cli({"instrument", work.corpus, "--frequency", "330", "--name", "saw", "-o", work.scratch / "i.wav"})
                    .status,
                0);
        }
    }
};

SMALTI_TEST(RetaggedFilesTest)

} // namespace smalti::test

#include "RetaggedFilesTest.moc"
