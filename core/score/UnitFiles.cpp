#include "core/score/UnitFiles.h"

#include "core/audio/dsp/AttackFade.h"
#include "core/audio/dsp/Voice.h"
#include "core/audio/io/Encoder.h"
#include "core/base/Fingerprint.h"
#include "core/base/Text.h"
#include "core/base/Unicode.h"
#include "core/base/system/File.h"
#include "core/corpus/model/Destination.h"
#include "core/corpus/model/NodeEdits.h"
#include "core/corpus/sounds/SourceSound.h"

#include <algorithm>
#include <atomic>
#include <set>

namespace smalti {
namespace {

namespace fs = std::filesystem;

SharedSource wholeSource(const Corpus& corpus, NodeId node, const SoundCache& cache, std::optional<int> rate,
                         ChannelsKept kept = ChannelsKept::All) {
    return cache.source(recipeOf(corpus, node), rate.value_or(SoundCache::kOwnRate), kept);
}

Grain fadedGrain(const SoundSource& source, Segment segment, const Progress& progress) {
    const Grain grain = plainGrain(segment.onset, segment.duration);
    return sparingTheAttack(grain, *readFor(source, grain, source.rate(), {0, 1}, progress));
}

/// Whether reading a unit takes no longer than the unit is long. The name is all that is known without opening the
/// file.
bool isLikelyToSeek(const Node& node) {
    constexpr std::array<std::string_view, 6> kSuffixes{".aif", ".aiff", ".flac", ".rf64", ".w64", ".wav"};
    return isLongSound(node) && !node.parent &&
           std::ranges::count(kSuffixes, lowered(node.file.path.extension().string())) > 0;
}

/// `place` tells where a unit begins, if it does not begin its sound.
std::string tellingName(const Corpus& corpus, NodeId id, const std::string& place) {
    constexpr std::size_t kLongestName = 70; // in bytes, so that the place and the folder always fit in
    constexpr std::size_t kLongestFolder = 30;
    const std::vector<const Node*> line = corpus.lineage(id);
    const Node& sampler = *line.front();
    std::string name = sampler.name;
    if (name == automaticName(sampler)) {
        name = sampler.file.path.stem();
        const double semitones = std::round(1200 * std::log2(sampler.transposition)) / 100;
        name += semitones != 0 ? fmt::format(" {:+} st", semitones) : "";
    }
    for (const Node* effect : std::span(line).subspan(1)) {
        name += ' ' + effect->name;
    }
    const std::string folder = oneLine(split(corpus.folderOf(id).name, '/').back(), kLongestFolder);
    return fmt::format("{}{} ({})", oneLine(name, kLongestName), place, folder);
}

/// Has `write` make the file under a hidden name, and then finds it the first name that is free or holds the same.
void placeFile(const fs::path& folder, std::string name, const std::string& suffix,
               const std::function<void(const fs::path&)>& write, TakenFiles& files) {
    static std::atomic<unsigned> drafts = 0;
    std::ranges::replace_if(
        name, [](char letter) { return std::string_view(R"(\:*?"<>|)").find(letter) != std::string_view::npos; }, '_');
    name =
        safeFileName(name.substr(std::min(name.size(), name.find_first_not_of('.')))); // for any disk, and not hidden
    std::error_code error;
    fs::create_directories(folder, error); // writing gives the reason
    const fs::path draft =
        unusedPath(folder, fmt::format(".draft-{}", drafts++), suffix.empty() ? "wav" : suffix.substr(1));
    write(draft);
    for (int number = 1;; ++number) {
        const fs::path path = folder / (number == 1 ? name + suffix : fmt::format("{} {}{}", name, number, suffix));
        const std::optional<FileStamp> stamp = stampOf(path);
        if (!fs::exists(fs::symlink_status(path, error))) {
            fs::rename(draft, path);
            files.made.push_back(path);
        } else if (stamp && fs::file_size(draft) == static_cast<std::uintmax_t>(stamp->size) &&
                   hashOfFile(path) == hashOfFile(draft)) {
            fs::remove(draft);
        } else {
            continue;
        }
        files.all.push_back(path);
        return;
    }
}

void takeOutNode(const Corpus& corpus, NodeId id, SoundCache& cache, const fs::path& folder, Originals originals,
                 TakenFiles& files, const Progress& progress, const SoundFormat& format) {
    const Recipe recipe = recipeOf(corpus, id);
    const std::string name = tellingName(corpus, id, "");
    if (!recipe.isPlain() || format != SoundFormat()) {
        takeOutSound(*wholeSource(corpus, id, cache, format.rate), folder, name, files, progress, format);
        return;
    }
    requireContent(recipe.file, progress);
    if (originals == Originals::Themselves) {
        files.all.push_back(recipe.file.path);
        return;
    }
    const auto copy = [&](const fs::path& path) {
        PendingFile out(path);
        copyContent(recipe.file.path, out, progress);
        out.commit();
    };
    placeFile(folder, name, recipe.file.path.extension(), copy, files);
}

} // namespace

std::vector<fs::path> exportUnits(const Corpus& corpus, std::span<const Row> rows, SoundCache& cache,
                                  const UnitExport& wanted, std::vector<std::string>& warnings, Progress& progress) {
    const fs::path& folder = wanted.folder;
    for (const Row row : rows) {
        if (corpus.nodeOf(row).missing) {
            requireContent(corpus.nodeOf(row).file);
        }
    }
    std::error_code ignored; // writing the first file gives the reason
    fs::create_directories(folder, ignored);
    std::vector<fs::path> written;
    progress.begin(rows.size());
    for (const Row row : rows) {
        const Unit unit = corpus.units().unit(row);
        const Node& node = corpus.node(unit.node);
        const SharedSource source = wholeSource(corpus, unit.node, cache, wanted.rate,
                                                wanted.allChannels ? ChannelsKept::All : ChannelsKept::Two);
        const std::string name =
            fmt::format("{}{}{} {}", node.file.path.stem().string().substr(0, 180), node.effect ? " " : "",
                        node.effect ? safeFileName(node.name).substr(0, 40) : "", toNumber(unit.id));
        written.push_back(unusedPath(folder, name, "wav"));
        checkDestination(written.back(), corpus);
        const SharedSource sound = grainOf(source, fadedGrain(*source, unit.segment, progress));
        std::ranges::move(encode(*sound, written.back(), wanted.format, written.back(), progress),
                          std::back_inserter(warnings));
        progress.advance();
    }
    return written;
}

void takeOutSound(const SoundSource& sound, const fs::path& folder, const std::string& name, TakenFiles& files,
                  const Progress& progress, const SoundFormat& format) {
    const std::string suffix = '.' + format.suffix;
    const auto write = [&](const fs::path& path) {
        std::ranges::move(encode(sound, path, format.samples, name + suffix, progress),
                          std::back_inserter(files.warnings));
    };
    placeFile(folder, name, suffix, write, files);
}

TakenFiles takeOut(const Corpus& corpus, const Takeout& what, SoundCache& cache, const fs::path& folder,
                   Originals originals, Progress& progress, const SoundFormat& format) {
    TakenFiles files;
    progress.begin(what.nodes.size() + what.units.size());
    try {
        for (const NodeId id : what.nodes) {
            progress.throwIfCancelled();
            takeOutNode(corpus, id, cache, folder, originals, files, progress, format);
            progress.advance();
        }
        for (const UnitId id : what.units) {
            progress.throwIfCancelled();
            const Unit unit = corpus.units().unit(corpus.rowOf(id));
            const SharedSource source = wholeSource(corpus, unit.node, cache, format.rate);
            const bool nearlyAll = unit.segment.duration > 0.9 * corpus.node(unit.node).seconds;
            const std::string place = nearlyAll ? "" : fmt::format(" {:.2f}s", unit.segment.onset);
            takeOutSound(*cutOut(source, unit.segment, progress), folder, tellingName(corpus, unit.node, place), files,
                         progress, format);
            progress.advance();
        }
    } catch (...) {
        removeMadeFiles(files);
        throw;
    }
    return files;
}

bool isQuickToTakeOut(const Corpus& corpus, const Takeout& what) {
    constexpr std::size_t kMostFiles = 100;
    constexpr double kMostSeconds = 600;
    if (what.units.size() > kMostFiles) {
        return false;
    }
    std::set<NodeId> toRead;
    for (const NodeId id : what.nodes) {
        if (const Node& node = corpus.node(id); node.parent || node.transposition != 1) {
            toRead.insert(id);
        }
    }
    double seconds = 0;
    for (const UnitId unit : what.units) {
        const Row row = corpus.rowOf(unit);
        if (isLikelyToSeek(corpus.nodeOf(row))) {
            seconds += corpus.units().segments()[row].duration;
        } else {
            toRead.insert(corpus.units().nodes()[row]);
        }
    }
    for (const NodeId id : toRead) {
        seconds += corpus.node(id).seconds;
    }
    return toRead.size() <= kMostFiles && seconds <= kMostSeconds;
}

SharedSource cutOut(const SharedSource& source, Segment segment, const Progress& progress) {
    constexpr double kAtTheEdge = 1e-3;
    Grain grain = fadedGrain(*source, segment, progress);
    grain.fadeIn = segment.onset < kAtTheEdge ? 0 : grain.fadeIn;
    grain.fadeOut = segment.end() > source->read({}, progress)->seconds() - kAtTheEdge ? 0 : grain.fadeOut;
    return grainOf(source, grain);
}

void removeMadeFiles(const TakenFiles& files) {
    for (const fs::path& path : files.made) {
        std::error_code ignored;
        fs::remove(path, ignored);
    }
}

} // namespace smalti
