#include "core/audio/io/Encoder.h"
#include "core/base/Fingerprint.h"
#include "core/base/Random.h"
#include "core/corpus/store/CorpusFile.h"
#include "tests/bench/Bench.h"
#include "tests/bench/StallMeter.h"
#include "tests/support/Fixtures.h"
#include "widgets/window/CorpusFiles.h"

#include <QLineEdit>
#include <QTreeView>

#include <algorithm>
#include <unistd.h>

namespace smalti::bench {
namespace {

/// 100,000 sounds in 451 folders, one of which holds 10,000. Each has a name and a description of common words, and is
/// a hard link to one of a few hundred short files. It is made once, and kept in the build folder.
std::filesystem::path largeLibrary() {
    constexpr std::size_t kSounds = 100'000;
    constexpr std::size_t kDistinct = 400;
    constexpr std::array kWords{"snare", "kick", "hat",   "open", "closed",  "hard",  "soft",  "room",
                                "metal", "wood", "glass", "écho", "harbour", "rain",  "wind",  "bowed",
                                "pluck", "long", "short", "dark", "bright",  "flûte", "noise", "door"};
    const std::filesystem::path folder = std::filesystem::path(SMALTI_BENCH_DATA) / "library";
    std::filesystem::path path = folder.string() + ".smalti";
    if (stampOf(path)) {
        return path;
    }
    std::vector<std::filesystem::path> files;
    const Sound minute = minuteOfTarget();
    std::filesystem::remove_all(folder);
    std::filesystem::create_directories(folder / ".originals");
    for (std::size_t i = 0; i < kDistinct; ++i) {
        files.push_back(folder / ".originals" / fmt::format("{}.wav", i));
        encode(excerpt(minute, 0.147 * static_cast<double>(i), 0.3), files.back());
    }
    const Corpus originals = test::corpusOf(files, test::kWholeFiles);

    Random random(1);
    const auto word = [&] { return kWords.at(random.below(kWords.size())); };
    Edit edit{.addedFolders = Shared(AddedFolders{{folder, {}}})};
    for (std::size_t i = 0; i < kSounds; ++i) {
        Node& node = edit.putNodes.emplace_back(originals.nodes()[i % kDistinct]);
        const std::string kit = i < 10'000 ? "flat" : fmt::format("pack {}/kit {}", i / 10'000, i / 200);
        node.id = NodeId{static_cast<std::int64_t>(i) + 1};
        node.name = fmt::format("{}_{}_{:05}.wav", word(), word(), i);
        std::filesystem::create_directories(folder / kit);
        std::filesystem::create_hard_link(node.file.path, folder / kit / node.name);
        node.file.path = folder / kit / node.name;
        node.file.hash = hashOfText(node.name); // never checked, since the size and the time are right
        Metadata metadata;
        metadata.addText("description",
                         fmt::format("A {} {} recorded close to the microphone, take {}", word(), word(), i));
        node.metadata = Shared(std::move(metadata));

        Unit& unit = edit.addUnits.emplace_back(originals.units().unit(i % kDistinct));
        unit.id = UnitId{toNumber(node.id)};
        unit.node = node.id;
        unit.descriptors[Descriptor::Power] += static_cast<float>(6 * random.uniform());
    }
    Corpus corpus;
    corpus.apply(edit);
    CorpusFile::create(path, corpus);
    return path;
}

/// From each key until the list and the map have been drawn again.
void measureTyping(test::Studio& studio) {
    std::vector<double> times;
    auto& field = studio.find<QLineEdit>("Filter");
    const auto press = [&](const auto key) {
        times.push_back(1000 * race(1, {[&] {
                                        QTest::keyClick(&field, key);
                                        for (int round = 0; round < 4;
                                             ++round) { // the filter, the map's replot, and the painting of both
                                            QCoreApplication::processEvents();
                                        }
                                    }})[0]);
        QTest::qWait(100);
    };
    field.setFocus();
    for (const std::string_view typed : {"snare hard", "harbour rain take 12", "flute kit 30"}) {
        std::ranges::for_each(typed, press);
        std::ranges::for_each(typed, [&](char) { press(Qt::Key_Backspace); });
    }
    std::ranges::sort(times);
    fmt::print("a keystroke over {} sounds, of {}: median {:.0f} ms, nine in ten {:.0f} ms, longest {:.0f} ms {}\n",
               studio.corpus().nodes().size(), times.size(), times[times.size() / 2], times[times.size() * 9 / 10],
               times.back(), atMost("the longest keystroke", times.back(), 50, "ms"));
}

} // namespace

void benchBrowse() {
    // Beside the original, or it would count as moved, and each edit would also write some of its paths anew.
    const std::filesystem::path corpus = std::filesystem::path(SMALTI_BENCH_DATA) / "browsed.smalti";
    std::filesystem::copy_file(largeLibrary(), corpus, std::filesystem::copy_options::overwrite_existing);
    ::sync(); // or the first edit would wait for that copy
    test::forgetUser();
    test::Studio studio;
    studio.find<CorpusFiles>().open(corpus);
    studio.settle();
    measureTyping(studio);

    const auto click = [&](const char* name) { return [&studio, name] { studio.clickSound(name); }; };
    const auto key = [&](Qt::Key pressed) { return [&studio, pressed] { studio.key(pressed); }; };
    const auto hide = [&] {
        auto& tree = studio.find<QTreeView>("Sounds");
        tree.model()->setData(tree.currentIndex(), Qt::Unchecked, Qt::CheckStateRole);
    };
    const std::vector<TimedAction> actions{
        {"all sounds as a folder", click("library")},
        {"open 10,000 files", click("flat")},
        {"open a pack", click("pack 3")},
        {"open a kit", click("kit 160")},
        {"next sound", key(Qt::Key_Down)},
        {"tag it", key(Qt::Key_1)},
        {"hide it", hide},
        {"leave the folder", click("All sounds")},
        {"reveal a dot", [&] { studio.click(studio.map(), studio.map().pixelOf(UnitId{5'000})); }}};
    printStalls(studio, actions);
}

} // namespace smalti::bench
