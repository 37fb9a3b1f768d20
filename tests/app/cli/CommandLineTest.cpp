#include "core/audio/io/Decoder.h"
#include "tests/support/Fixtures.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace smalti::test {

class CommandLineTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    std::string corpus_;
    std::string target_;

    static QJsonArray listed(const std::vector<std::string>& arguments) {
        return QJsonDocument::fromJson(cli(arguments).out.toUtf8()).array();
    }

private slots:
    void initTestCase() {
        corpus_ = scratch_ / "c.smalti";
        target_ = scratch_.write("target.wav", sine(450, 0.5, 0.2, 48'000));
        scratch_.write("sounds/=a.wav", joined({sine(220, 0.2), sine(440, 0.2)}));
        scratch_.write("sounds/b.wav", noise(0.3));
        scratch_.write("sounds/bad.wav", "no sound");
        const Outcome added = cli({"add", corpus_, scratch_ / "sounds", "--unit-ms", "100"});
        QCOMPARE(added.status, 0);
        VERIFY_CONTAINS(added.err, "bad.wav: it is not in a sound format");
    }

    void addingAgainChangesNoByte() {
        const std::string before = bytesOf(corpus_);
        QCOMPARE(cli({"add", corpus_, scratch_ / "sounds"}).status, 0);
        QCOMPARE(bytesOf(corpus_), before);
    }

    void aSearchRunsFromFlagsAndNamesTheStageThatEmptiesIt() {
        const QJsonArray found = listed({"search", corpus_, "--unit", "1", "--chain", "elsewhere", "--json"});
        QCOMPARE(found.size(), 1);
        QVERIFY(found[0].toObject()["unit"].toInt() > 4);
        const Outcome emptied =
            cli({"search", corpus_, "--unit", "1", "--stage", "rank", "--stage", "where pitch>9000"});
        QCOMPARE(emptied.status, 1);
        VERIFY_CONTAINS(emptied.err, "stage 2 (where pitch>9000) leaves none");
    }

    void variationsAreNumberedAndDiffer() {
        QCOMPARE(
            cli({"mosaic", corpus_, target_, "--variety", "100", "--variations", "2", "-o", scratch_ / "v.wav"}).status,
            0);
        QVERIFY(!bytesOf(scratch_ / "v-2.wav").empty());
        QVERIFY(bytesOf(scratch_ / "v-1.wav") != bytesOf(scratch_ / "v-2.wav"));
    }

    void listingsHaveTheirPromisedFields() {
        const QJsonObject node = listed({"nodes", corpus_, "--json"})[1].toObject();
        QCOMPARE(node["id"], 2);
        QVERIFY(node["parent"].isNull() && node["effect"].isNull() && node["parameters"].isObject());
        QCOMPARE(node["file"], text(scratch_ / "sounds/b.wav"));
        QCOMPARE(node["transposition"], 1);
        QCOMPARE(node["seconds"], 0.3);
        QCOMPARE(node["missing"], false);

        const QJsonArray units = listed({"units", corpus_, "--where", "pitch>300", "--json"});
        QCOMPARE(units.size(), 2);
        const QJsonObject unit = units[0].toObject();
        QCOMPARE(unit.keys(),
                 (QStringList{"descriptors", "duration", "groups", "id", "node", "onset", "star", "tag", "tags"}));
        QCOMPARE(unit["onset"], 0.2);
        const QJsonObject descriptors = unit["descriptors"].toObject();
        QCOMPARE(descriptors.size(), 99);
        for (const char* name :
             {"mfcc1",    "mfcc24",   "power",  "power_max",   "power_start", "power_end", "power_slope",
              "centroid", "spread",   "pitch",  "periodicity", "flatness",    "flux",      "chroma1",
              "chroma12", "loudness", "attack", "decay",       "noisiness",   "roughness", "inharmonicity"}) {
            QVERIFY2(descriptors[name].isDouble(), name);
        }
        QCOMPARE(cli({"units", corpus_, "--where", "id=99", "--json"}).out, "[]\n");

        const QStringList csv = cli({"units", corpus_, "--csv"}).out.trimmed().split('\n');
        QCOMPARE(csv.size(), 8);
        QCOMPARE(csv[1].count(','), csv[0].count(','));
        VERIFY_CONTAINS(csv[1], ",'=a.wav,");
    }

    void tagsGoByNumberOrName() {
        QCOMPARE(cli({"tag", corpus_, "--where", "node=2", "--set", "99"}).status, 0);
        QCOMPARE(cli({"tag", corpus_, "--where", "id=1", "--set", "low"}).status, 0);
        QCOMPARE(listed({"units", corpus_, "--where", "tag=99", "--json"}).size(), 3);
        QCOMPARE(listed({"units", corpus_, "--where", "tag=low", "--json"})[0].toObject()["tag"], 1);
    }

    void searchIsPlainDistanceOverMfccsWithoutTheTarget() {
        const QJsonArray units = listed({"units", corpus_, "--json"});
        const QJsonArray matches = listed({"search", corpus_, "--unit", "3", "--json"});
        QCOMPARE(matches.size(), 6);
        QCOMPARE(matches[0].toObject()["unit"], 4);
        for (const auto& entry : matches) {
            const QJsonObject match = entry.toObject();
            double sum = 0;
            for (int k = 1; k <= 24; ++k) {
                const auto value = [&](int id) {
                    return units[id - 1]
                        .toObject()["descriptors"]
                        .toObject()[QStringLiteral("mfcc%1").arg(k)]
                        .toDouble();
                };
                sum += std::pow(value(3) - value(match["unit"].toInt()), 2);
            }
            VERIFY_NEAR(match["distance"].toDouble(), std::sqrt(sum), 1e-3);
        }
        const QJsonArray byPitch =
            listed({"search", corpus_, "--sound", target_, "-n", "1", "--weights", "pitch=1", "--json"});
        VERIFY_NEAR(byPitch[0].toObject()["distance"].toDouble(), 10, 0.3);
    }

    void aScoreRendersTheSameBytesWithoutItsTarget() {
        const fs::path target = scratch_.write("gone.wav", noise(0.6, 0.2, 5, 48'000));
        QCOMPARE(cli({"mosaic", corpus_, target, "-o", scratch_ / "m.wav", "--score", scratch_ / "m.json", "--variety",
                      "60"})
                     .status,
                 0);
        QCOMPARE(
            cli({"mosaic", corpus_, target, "-o", scratch_ / "one.wav", "--variety", "60", "--threads", "1"}).status,
            0);
        fs::remove(target);
        QCOMPARE(cli({"render", corpus_, scratch_ / "m.json", "-o", scratch_ / "r.wav"}).status, 0);
        QCOMPARE(bytesOf(scratch_ / "r.wav"), bytesOf(scratch_ / "m.wav"));
        QCOMPARE(bytesOf(scratch_ / "one.wav"), bytesOf(scratch_ / "m.wav"));
        QCOMPARE(fs::file_size(scratch_ / "m.wav"), 44U + 28'800 * 2 * 3);

        QCOMPARE(cli({"render", corpus_, scratch_ / "m.json", "-o", scratch_ / "r.flac", "--rate", "22050", "--format",
                      "pcm16"})
                     .status,
                 0);
        QCOMPARE(decode(scratch_ / "r.flac").sound.frames(), 13'230U);
    }

    void oddPathsAndChannelCountsWork() {
        const std::string folder = std::string(150, 'x') + "/" + std::string(150, 'y') + "/é 音 #1 'a' \"b\" 100%?/";
        const std::string corpus = scratch_ / (folder + "file:-c?.smalti");
        Sound six{44'100, std::vector<Samples>(6, sine(440, 0.5, 0.1).channels[0])};
        QCOMPARE(cli({"add", corpus, scratch_.write(folder + "-[a,b].wav", six)}).status, 0);
        QCOMPARE(listed({"nodes", corpus, "--json"})[0].toObject()["file"], text(scratch_ / (folder + "-[a,b].wav")));
        const fs::path out = scratch_ / (folder + "-" + std::string(240, 'z') + ".aiff");
        QCOMPARE(cli({"mosaic", corpus, target_, "-o", out}).status, 0);
        const Sound mosaic = decode(out).sound;
        QCOMPARE(mosaic.channels.size(), 2U);
        VERIFY_NEAR(amplitudeAt(during(mosaic, 0.05, 0.45), 440, mosaic.rate), 0.2, 0.01);

        const fs::path before = fs::current_path();
        fs::current_path(scratch_ / folder);
        scratch_.write(folder + "[c,d]/e.wav", noise(0.1));
        const Outcome relative = cli({"add", "file:x.smalti", "--", "-[a,b].wav", "[c,d]"});
        fs::current_path(before);
        VERIFY_CONTAINS(relative.out, "added 2 sounds");
    }

    void aTreeIsGrownMovedRelinkedAndMerged() {
        const Scratch scratch;
        const std::string corpus = scratch / "c.smalti";
        QCOMPARE(
            cli({"add", corpus, scratch.write("old/a.wav", sine(440, 0.4)), "--transpose", "0.5,1", "--unit-ms", "200"})
                .status,
            0);
        QCOMPARE(cli({"effect", corpus, "--node", "1", "lowpass", "cutoff=500", "slope=24"}).out, "3\n");
        QCOMPARE(cli({"effect", corpus, "--node", "3", "reverse", "--segment", "whole"}).out, "4\n");
        const QJsonArray nodes = listed({"nodes", corpus, "--json"});
        QCOMPARE(nodes[0].toObject()["seconds"], 0.8);
        const QJsonObject filter = nodes[2].toObject();
        QVERIFY(filter["parent"] == 1 && filter["effect"] == "lowpass" && filter["transposition"] == 0.5);
        QCOMPARE(filter["parameters"].toObject()["cutoff"], 500);
        QCOMPARE(listed({"units", corpus, "--where", "parent=1 and pitch>219 and pitch<221", "--json"}).size(), 4);
        QCOMPARE(cli({"group", corpus, "--where", "effect=reverse", "--add", "-back"}).status, 0);
        QCOMPARE(listed({"units", corpus, "--where", "group=-back", "--json"})[0].toObject()["groups"].toArray(),
                 QJsonArray{"-back"});
        VERIFY_CONTAINS(cli({"units", corpus, "--csv"}).out, ",'-back,");

        fs::rename(scratch / "old", scratch / "new");
        QCOMPARE(listed({"nodes", corpus, "--json"})[3].toObject()["missing"], true);
        VERIFY_CONTAINS(cli({"relink", corpus, scratch.path()}).out, "found 1 of 1");
        QCOMPARE(cli({"merge", scratch / "m.smalti", corpus, corpus}).status, 0);
        QCOMPARE(cli({"units", scratch / "m.smalti", "--json"}).out, cli({"units", corpus, "--json"}).out);

        scratch.write("new/a.wav", sine(880, 0.41));
        VERIFY_CONTAINS(cli({"nodes", corpus}).err, "has changed");
        VERIFY_CONTAINS(cli({"add", corpus, scratch / "new"}).out, "analysed 1 changed file again");
        QCOMPARE(listed({"nodes", corpus, "--json"}).size(), 4);
        QVERIFY(listed({"units", corpus, "--where", "pitch<400", "--json"}).empty());
    }

    void processKeepsRateAndChannelsAndNeverItsInput() {
        const fs::path six =
            scratch_.write("six.wav", Sound{22'050, std::vector<Samples>(6, noise(0.2, 0.3, 1, 22'050).channels[0])});
        QCOMPARE(cli({"process", six, "-o", scratch_ / "p.wav", "reverb", "decay=0.3", "preset=hall"}).status, 0);
        const Sound processed = decode(scratch_ / "p.wav").sound;
        QVERIFY(processed.rate == 22'050 && processed.channels.size() == 6 && processed.seconds() > 0.3 &&
                processed.seconds() < 1);
        QCOMPARE(cli({"process", six, "-o", six, "gain"}).status, 1);
        const Outcome unknown = cli({"process", six, "-o", scratch_ / "x.wav", "comb", "dellay=3"});
        QCOMPARE(unknown.status, 2);
        VERIFY_CONTAINS(unknown.err, "it has delay, decay");
    }

    void nothingThatIsReadIsEverOverwritten() {
        fs::create_symlink(scratch_ / "sounds/b.wav", scratch_ / "link.wav");
        for (const fs::path& precious :
             {scratch_ / "sounds/b.wav", scratch_ / "link.wav", fs::path(target_), fs::path(corpus_)}) {
            const std::string before = bytesOf(precious);
            QCOMPARE(cli({"mosaic", corpus_, target_, "-o", precious}).status, 1);
            QCOMPARE(cli({"mosaic", corpus_, target_, "-o", scratch_ / "x.wav", "--score", precious}).status, 1);
            QCOMPARE(bytesOf(precious), before);
        }
        QVERIFY(!fs::exists(scratch_ / "x.wav"));
    }

    void failuresAndWrongUsageHaveTheirStatus() {
        const std::string absent = scratch_ / "absent.smalti";
        const std::vector<std::tuple<std::vector<std::string>, int, QString>> cases{
            {{"nodes", absent}, 1, "absent.smalti: no such file"},
            {{"add", absent, scratch_ / "sounds/bad.wav"}, 1, "no sound could be read"},
            {{"add", target_, scratch_ / "sounds"}, 1, "not a Smalti corpus"},
            {{"search", corpus_, "--unit", "77"}, 1, "no unit 77"},
            {{"mosaic", corpus_, target_, "-o", scratch_ / "x.wav", "--where", "id>0 and pitch>9000"},
             1,
             "\"pitch>9000\""},
            {{"render", corpus_, target_, "-o", scratch_ / "x.wav"}, 1, "target.wav"},
            {{}, 2, "subcommand"},
            {{"search", corpus_}, 2, "--unit"},
            {{"units", corpus_, "--where", "pitch>"}, 2, "expected a value"},
            {{"add", absent, target_, "--unit-ms", "0"}, 2, "unit-ms must be from"},
            {{"add", absent, target_, "--segment", "sideways"}, 2, "sideways"}};
        for (const auto& [arguments, status, cause] : cases) {
            const Outcome outcome = cli(arguments);
            VERIFY_CONTAINS(outcome.err, cause);
            QCOMPARE(outcome.status, status);
            QCOMPARE(outcome.out, "");
        }
        QVERIFY(!fs::exists(absent) && !fs::exists(scratch_ / "x.wav"));
    }
};

SMALTI_TEST(CommandLineTest)

} // namespace smalti::test

#include "CommandLineTest.moc"
