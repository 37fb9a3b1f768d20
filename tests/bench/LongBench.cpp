#include "core/audio/dsp/Level.h"
#include "core/audio/io/Decoder.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/score/ScoreJson.h"
#include "core/score/Sources.h"
#include "core/score/UnitFiles.h"
#include "tests/bench/Bench.h"
#include "tests/widgets/Studio.h"
#include "widgets/window/CorpusFiles.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <QProcess>

#include <thread>

namespace smalti::bench {
namespace {

namespace fs = std::filesystem;

constexpr int kHours = 10;

/// Demo sounds at random pitches over a little noise: 16-bit stereo at 44.1 kHz.
void writeFieldRecording(const fs::path& path, double seconds, std::uint64_t seed) {
    constexpr int kRate = 44'100;
    constexpr std::int64_t kBlock = 10 * kRate;
    const Sound shape{.rate = kRate, .channels = {{}, {}}, .omitted = toFrames(seconds, kRate)};
    fs::create_directories(path.parent_path());
    SoundWriter writer(path, shape, SampleFormat::Pcm16);
    Random random(seed);
    for (std::int64_t at = 0; at < shape.wholeFrames(); at += kBlock) {
        Sound block = silentWindow(shape, {at, at + kBlock});
        for (Samples& channel : block.channels) {
            std::ranges::generate(channel, [&random] { return static_cast<float>(random.between(-1e-3, 1e-3)); });
        }
        for (int event = 0; event < 12; ++event) {
            const Grain grain{.length = 2,
                              .gain = 0.2,
                              .fadeOut = 0.5,
                              .transposition = std::exp2(random.between(-1, 1)),
                              .pan = random.between(-1, 1)};
            Voice(demoSounds()[random.below(demoSounds().size())], grain, kRate)
                .mixInto(-toFrames(random.between(0, 8), kRate), block.channels[0], block.channels[1]);
        }
        writer.append(block, block.window());
    }
    writer.finish();
}

/// A corpus of so many recordings, WAV and FLAC by turns. It is made once, and kept in the build folder.
fs::path fieldCorpus(const std::string& name, int count, double seconds) {
    const fs::path folder = fs::path(SMALTI_BENCH_DATA) / name;
    fs::path corpus = fs::path(SMALTI_BENCH_DATA) / (name + ".smalti");
    if (!fs::exists(corpus)) {
        for (int number = 0; number < count; ++number) {
            writeFieldRecording(folder / fmt::format("{}.{}", number, number % 2 == 0 ? "wav" : "flac"), seconds,
                                number + 1);
        }
        QProcess::execute(test::cliProgram(), {"add", test::text(corpus), test::text(folder)});
    }
    return corpus;
}

/// Empties Smalti's cache on disk, and asks the system to forget what it holds of the files.
void forgetAllThatIsCached(const Corpus& corpus) {
    fs::remove_all(fs::path(qgetenv("XDG_CACHE_HOME").toStdString()) / "smalti" / "renders");
    for (const Node& node : corpus.nodes()) {
        const InputFile file(node.file.path);
        ::posix_fadvise(file.descriptor(), 0, 0, POSIX_FADV_DONTNEED);
    }
}

struct Cost {
    double seconds = 0;
    double megabytes = 0;
};

/// Of the whole command, as GNU time has it.
Cost costOfCommand(std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), {"-f", "%M", test::cliProgram().toStdString()});
    test::Outcome outcome;
    const double seconds = race(1, {[&] { outcome = test::run("/usr/bin/time", arguments); }})[0];
    if (outcome.status != 0) {
        throw Error(outcome.err.toStdString());
    }
    return {seconds, outcome.err.trimmed().section('\n', -1).toDouble() / 1024};
}

void measureClicks(test::Studio& studio) {
    Player& player = studio.workspace.device.player();
    std::map<std::string, std::vector<double>> delays;
    std::array<Samples, 2> sides{Samples(64), Samples(64)};
    for (const Node& node : studio.corpus().nodes()) {
        const std::vector<Row> rows = studio.corpus().units().rowsOf(node.id);
        const QPoint pixel = studio.map().pixelOf(studio.corpus().units().ids()[rows[rows.size() * 2 / 3]]).toPoint();
        // The player is pulled by a thread of its own, as a device would pull it.
        std::atomic<bool> heard = false;
        const auto start = std::chrono::steady_clock::now();
        std::chrono::duration<double, std::milli> delay{};
        const std::jthread device([&] {
            do {
                std::this_thread::sleep_for(std::chrono::microseconds(64 * 1'000'000 / test::Studio::kRate));
                player.render(sides[0], sides[1]);
            } while (peakOf(sides[0]) == 0);
            delay = std::chrono::steady_clock::now() - start;
            heard = true;
        });
        QTest::mouseClick(&studio.map(), Qt::LeftButton, {}, pixel);
        while (!heard) {
            QTest::qWait(1);
        }
        delays[studio.corpus().node(studio.workspace.selection.currentNode().value()).file.path.extension()].push_back(
            delay.count());
        studio.workspace.audition.stop();
        studio.hear(0.1);
    }
    for (const auto& [suffix, each] : delays) {
        fmt::print("a first click on an hour of {}: at worst {:.1f} ms of {} {}\n", suffix, std::ranges::max(each),
                   each.size(), atMost("a first click", std::ranges::max(each), 50, "ms"));
    }
}

void measureDrag(test::Studio& studio) {
    MapView& map = studio.map();
    const QRectF area = map.axisRect()->rect();
    std::set<NodeId> heard;
    const QObject listener;
    QObject::connect(&studio.workspace.performance, &Performance::sounded, &listener,
                     [&heard](const StartedGrain& grain) { heard.insert(grain.node); });
    studio.press(map, area.center());
    for (int step = 0; step < 1'500; ++step) {
        studio.move(map, area.center() + 0.4 * QPointF(area.width() * std::sin(step / 37.0),
                                                       area.height() * std::sin(step / 23.0)));
        std::array<Samples, 2> sides{Samples(768), Samples(768)};
        studio.workspace.device.player().render(sides[0], sides[1]);
        QTest::qWait(16);
    }
    studio.release(map, area.center());
    fmt::print("a drag of 1,500 steps over {} of those files: ", heard.size());
}

void measureWindow(const fs::path& path) {
    const PeakMemory memory;
    test::Studio studio;
    studio.find<CorpusFiles>().open(path);
    studio.settle();
    forgetAllThatIsCached(studio.corpus());
    measureClicks(studio);
    measureDrag(studio);
    studio.settle(); // the last one's peaks
    fmt::print("{:.0f} MB, with the window and the corpus {}\n", memory.megabytes(),
               atMost("a drag", memory.megabytes(), 500, "MB"));
}

void measureUnitExport(const fs::path& hours, const test::Scratch& scratch) {
    for (const NodeId node : {NodeId{1}, NodeId{2}}) {
        std::vector<double> seconds;
        for (const fs::path& path : {hours, fieldCorpus("minutes", 2, 60)}) {
            const Corpus corpus = CorpusFile(path).corpus();
            const std::vector<Row> rows = corpus.units().rowsOf(node);
            seconds.push_back(race(9, {[&] {
                                       SoundCache cache;
                                       Progress progress;
                                       std::vector<std::string> warnings;
                                       exportUnits(corpus, std::array{rows[rows.size() * 2 / 3]}, cache,
                                                   {scratch / "units"}, warnings, progress);
                                   }})[0]);
        }
        printRatio(fmt::format("exporting a unit of an hour of {}", node == NodeId{1} ? "WAV" : "FLAC"), seconds[0],
                   "of a minute", seconds[1], 1);
    }
}

void measureLongScore(const fs::path& path, const Corpus& corpus, const test::Scratch& scratch) {
    Score score{.seconds = kLongestScoreSeconds};
    Random random(1);
    for (int second = 0; second + 2 < score.seconds; ++second) {
        const auto time = static_cast<double>(second);
        score.tiles.push_back({.node = enterSource(score, corpus, NodeId{1 + static_cast<int>(random.below(kHours))}),
                               .time = time,
                               .grain = plainGrain(random.between(0, 3'590), 1.5)});
    }
    writeScore(score, scratch / "long.json");
    const Cost cost = costOfCommand({"render", path, scratch / "long.json", "-o", scratch / "long.wav"});
    fmt::print("a Score of six hours, into {:.1f} GB of {}: {:.0f} s and {:.0f} MB\n",
               static_cast<double>(fs::file_size(scratch / "long.wav")) / 1e9, InputFile(scratch / "long.wav").head(4),
               cost.seconds, cost.megabytes);
}

} // namespace

void benchLong() {
    const fs::path path = fieldCorpus("hours", kHours, 3600);
    const Corpus corpus = CorpusFile(path).corpus();
    const test::Scratch scratch;
    fmt::print("{} files of an hour, with {} units\n", corpus.nodes().size(), corpus.units().size());
    measureWindow(path);
    const fs::path target = scratch.write("target.wav", minuteOfTarget());
    for (const char* preset : {"default", "close", "harmony", "melody"}) {
        forgetAllThatIsCached(corpus);
        const Cost cost = costOfCommand({"mosaic", path, target, "--preset", preset, "-o", scratch / "mosaic.wav"});
        fmt::print("a mosaic of one minute, {}: {:.1f} s and {:.0f} MB {}\n", preset, cost.seconds, cost.megabytes,
                   atMost(fmt::format("a mosaic, {}", preset), cost.megabytes, 500, "MB"));
    }
    measureUnitExport(path, scratch);
    measureLongScore(path, corpus, scratch);
}

} // namespace smalti::bench
