#include "core/audio/io/Encoder.h"
#include "core/audio/io/Recording.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/score/Render.h"
#include "core/tools/mosaic/Mosaic.h"
#include "tests/bench/Bench.h"
#include "tests/support/Fixtures.h"

#include <QProcess>
#include <fmt/format.h>

namespace smalti::bench {
namespace {

void runQuietly(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.setStandardOutputFile(QProcess::nullDevice());
    process.start(program, arguments);
    if (!process.waitForFinished(-1) || process.exitCode() != 0) {
        throw Error(program.toStdString() + " failed: " + process.readAllStandardError().toStdString());
    }
}

std::function<void()> addingOf(const std::filesystem::path& sounds, const std::filesystem::path& corpus, int threads) {
    return [=] {
        std::filesystem::remove(corpus);
        runQuietly(test::cliProgram(),
                   {"add", test::text(corpus), test::text(sounds), "--threads", QString::number(threads)});
    };
}

void printGrowth(const char* work, const std::vector<double>& seconds) {
    fmt::print("ten times the work, {}: {:.3f} s and {:.3f} s, {:.1f} times {}\n", work, seconds[0], seconds[1],
               seconds[1] / seconds[0], atMost(work, seconds[1] / seconds[0], 12, "times"));
}

} // namespace

void benchAdd() {
    const test::Scratch scratch;
    Sound all{44'100, {{}}};
    for (const Sound& sound : demoSounds()) {
        all.channels[0].insert(all.channels[0].end(), sound.channels[0].begin(), sound.channels[0].end());
    }
    const std::filesystem::path wav = scratch / "all.wav";
    encode(all, wav, SampleFormat::Pcm16);
    const auto aubio = [&] { runQuietly("aubiomfcc", {"-i", test::text(wav), "-B", "2048", "-H", "1024"}); };
    const std::vector<double> seconds =
        race(9, {addingOf(wav, scratch / "c.smalti", 1), addingOf(wav, scratch / "c.smalti", 2), aubio});
    printRatio(fmt::format("a whole add of {:.0f} s of WAV, one thread", all.seconds()), seconds[0], "aubiomfcc",
               seconds[2], 3);
    printRatio("  on two threads", seconds[1], "on one", seconds[0], 0);
    for (const auto& [name, folder, rounds] : {std::tuple("the folder of the demo sounds", SMALTI_DEMO_SOUNDS, 9),
                                               {"Hydrogen's drum kits", "/usr/share/hydrogen/data/drumkits", 5}}) {
        const std::vector<double> onFolder =
            race(rounds, {addingOf(folder, scratch / "c.smalti", 1), addingOf(folder, scratch / "c.smalti", 2)});
        printRatio(fmt::format("{}, on two threads", name), onFolder[1], "on one", onFolder[0], 1.8);
    }

    {
        Recording hours(scratch / "long.wav", 48'000);
        while (hours.seconds() < 3 * 3600) {
            hours.add(all.channels[0], all.channels[0]);
        }
    }
    const PeakMemory memory;
    std::size_t units = 0;
    const double taken = race(1, {[&] { units = test::corpusOf({scratch / "long.wav"}).units().size(); }})[0];
    fmt::print("three hours of stereo at 48 kHz: {} units in {:.0f} s, with {:.0f} MB of memory {}\n", units, taken,
               memory.megabytes(), atMost("three hours of stereo", memory.megabytes(), 500, "MB"));
}

void benchScale() {
    const test::Scratch scratch;
    printGrowth("importing 2,000 and 20,000 files", race(3, {addingOf(shortFiles(2000), scratch / "c.smalti", 2),
                                                             addingOf(shortFiles(20'000), scratch / "c.smalti", 2)}));
    const std::array paths{largeCorpus(100'000), largeCorpus(1'000'000)};
    std::array<Corpus, 2> corpora;
    const auto both = [](const std::function<void(std::size_t)>& work) {
        return race(3, {[&] { work(0); }, [&] { work(1); }});
    };
    printGrowth("opening", both([&](std::size_t i) { corpora[i] = CorpusFile(paths[i]).corpus(); }));
    const Corpus queries = realUnits(1000, 2.83);
    printGrowth("1,000 searches", both([&](std::size_t i) {
                    const NeighbourFinder finder(corpora[i], Pool(corpora[i]), {});
                    for (Row row = 0; row < queries.units().size(); ++row) {
                        static_cast<void>(finder.nearest(queries.units().descriptors(row), 10));
                    }
                }));
    const Sound minute = minuteOfTarget();
    const MosaicTarget target{minute};
    printGrowth("a mosaic of 60 s", both([&](std::size_t i) {
                    SoundCache cache;
                    Progress progress;
                    std::vector<std::string> notes;
                    const Score score = makeMosaic(
                        {corpora[i], Pool(corpora[i]), target, mosaicPreset("default", kTenths), cache, progress},
                        notes);
                    renderScore(score, corpora[i], cache, score.rate, progress);
                }));
}

} // namespace smalti::bench
