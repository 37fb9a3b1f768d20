#include "core/corpus/edits/FileEdits.h"

#include "core/audio/analysis/Describer.h"
#include "core/audio/dsp/Level.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/base/system/File.h"
#include "core/corpus/edits/PieceTransfer.h"
#include "core/corpus/edits/PluginEdits.h"
#include "core/corpus/edits/TimeMap.h"
#include "core/corpus/model/FolderEdits.h"
#include "core/corpus/model/NodeEdits.h"

#include <fmt/format.h>

#include <set>
#include <unordered_map>

namespace smalti {
namespace {

namespace fs = std::filesystem;

FileIdentity identityOf(const SourceFile& file) {
    return {file.path, file.hash};
}

std::vector<SourceFile> filesWhere(const Corpus& corpus, bool missing) {
    std::set<FileIdentity> seen;
    std::vector<SourceFile> files;
    for (const Node& node : corpus.nodes()) {
        if (lacksFile(corpus, node) == missing && seen.insert(identityOf(node.file)).second) {
            files.push_back(node.file);
        }
    }
    return files;
}

Edit repoint(const Corpus& corpus, const std::map<FileIdentity, fs::path>& moves) {
    Edit edit{.putPieces = repointPieces(corpus, moves)};
    for (const Node& node : corpus.nodes()) {
        if (const auto move = moves.find(identityOf(node.file)); move != moves.end()) {
            Node& moved = edit.putNodes.emplace_back(node);
            moved.file.path = move->second;
            moved.file.stamp = stampOf(move->second).value_or(node.file.stamp);
            moved.missing = troubleOfNode(corpus, node).has_value();
            moved.name = node.name == automaticName(node) ? automaticName(moved) : node.name;
        }
    }
    return edit;
}

/// One with the file's samples and other tags. Only those of its name, or of its kind and about its size, are decoded.
std::optional<fs::path> findRetagged(const SourceFile& file, std::span<const FoundFile> among,
                                     const Progress& progress) {
    constexpr std::int64_t kUsualTagBytes = 16 << 10;
    for (const bool byName : {true, false}) {
        for (const FoundFile& other : file.samplesHash.empty() ? among.first(0) : among) {
            const bool isLikely =
                byName
                    ? other.path.filename() == file.path.filename()
                    : other.path.extension() == file.path.extension() &&
                          std::abs(stampOf(other.path).value_or(FileStamp{}).size - file.stamp.size) < kUsualTagBytes;
            if (isLikely && samplesHashOf(other.path, progress) == file.samplesHash) {
                return other.path;
            }
        }
    }
    return std::nullopt;
}

/// The first release kept no hash of the samples. But a sound of the same length, each of whose units has the very
/// MFCCs and power that were stored, is the same sound.
bool isSoundOf(const Corpus& corpus, const Node& sampler, const SourceSound& now) {
    constexpr double kRounding = 0.01; // in dB, as both descriptors are
    const std::vector<Unit> units = unitsOf(corpus, sampler.id);
    if (units.empty() || now.file.rate != sampler.file.rate || now.file.channels != sampler.file.channels ||
        std::abs(now.sound.seconds() / sampler.transposition - sampler.seconds) > 1.0 / now.file.rate) {
        return false;
    }
    const AnalysisSignal signal(transposed(now.sound, sampler.transposition));
    return std::ranges::all_of(units, [&](const Unit& unit) {
        const DescriptorValues fresh = describeSegment(signal, unit.segment, FamilySet().set(familyCalled("mfcc")));
        const auto agree = [](double one, double other) { return std::abs(one - other) < kRounding; };
        return std::ranges::equal(fresh.ofFamily(familyCalled("mfcc")), unit.descriptors.ofFamily(familyCalled("mfcc")),
                                  agree) &&
               agree(powerToDb(meanSquare(signal.samples(unit.segment))), unit.descriptors[Descriptor::Power]);
    });
}

/// Where only the tags of a file of the first release have changed, its nodes stay as they are, with their identity.
std::vector<Node> retaggedNodes(const Corpus& corpus, const SourceSound& now) {
    const auto same = std::ranges::find_if(corpus.nodes(), [&](const Node& node) {
        return !node.parent && node.file.path == now.file.path && node.file.samplesHash.empty() &&
               isSoundOf(corpus, node, now);
    });
    std::vector<Node> nodes;
    for (const Node& node : corpus.nodes()) {
        if (same != corpus.nodes().end() && identityOf(node.file) == identityOf(same->file)) {
            Node& kept = nodes.emplace_back(node);
            kept.file.stamp = now.file.stamp;
            kept.file.samplesHash = now.file.samplesHash;
            kept.missing = troubleOfNode(corpus, node).has_value();
            kept.metadata = node.parent ? node.metadata : Shared(readMetadata(now.file.path));
            kept.traits.reset();
        }
    }
    return nodes;
}

/// How the nodes that play `path` read it. What the first release added stays untrimmed, so that it is known again.
Reading readingOf(const Corpus& corpus, const fs::path& path) {
    const auto node = std::ranges::find_if(corpus.nodes(), [&](const Node& each) { return each.file.path == path; });
    if (node == corpus.nodes().end()) {
        return kFreshReading;
    }
    return {.trimmed = !node->file.samplesHash.empty(), .channels = node->file.reading.channels};
}

/// Of the nodes that play `path`, how many tagged units lie wholly after that time in the file.
std::size_t taggedUnitsBeyond(const Corpus& corpus, const fs::path& path, double seconds) {
    std::size_t count = 0;
    for (const Node& node : corpus.nodes()) {
        if (node.file.path == path) {
            const TimeMap time = timeMapOf(corpus, node.id);
            for (const Unit& unit : unitsOf(corpus, node.id)) {
                const double start =
                    ((time.scale > 0 ? unit.segment.onset : unit.segment.end()) - time.shift) / time.scale;
                const Node& sampler = *corpus.lineage(node.id).front();
                count +=
                    !unit.tags.empty() && start >= seconds && start < sampler.seconds * sampler.transposition ? 1 : 0;
            }
        }
    }
    return count;
}

/// A changed file is taken with all of its nodes or not at all, so it must wait for any plug-in that one of them lacks.
void requirePluginsOver(const Corpus& corpus, const fs::path& path) {
    for (const Node& node : corpus.nodes()) {
        if (const auto trouble = node.effect && node.file.path == path ? troubleWith(*node.effect) : std::nullopt;
            trouble && !trouble->updated) {
            throw FileError(path, phrase("it has changed, but cannot be analysed again yet ({})", trouble->message()));
        }
    }
}

/// A copy of the file in `folder`, under its own name if that is free. One that is already there will do.
fs::path copyInto(const fs::path& folder, const SourceFile& file, const Progress& progress) {
    fs::path copy = folder / file.path.filename();
    std::error_code error;
    for (int number = 2; fs::exists(fs::symlink_status(copy, error)); ++number) {
        if (holdsContent(copy, file, progress)) {
            return copy;
        }
        copy = folder / fmt::format("{} {}{}", file.path.stem().string(), number, file.path.extension().string());
    }
    PendingFile out(copy, PendingFile::Naming::Temporary);
    copyContent(file.path, out, progress);
    if (!holdsContent(out.temporaryPath(), file, progress)) {
        throw FileError(file.path, phrase("the file has changed since it was analysed"));
    }
    out.commit();
    return copy;
}

} // namespace

std::vector<Node> surveyFiles(const Corpus& corpus, const Progress& progress) {
    std::unordered_map<std::string, std::optional<FileStamp>> found; // by hash and path
    std::vector<Node> corrected;
    for (const Node& node : corpus.nodes()) {
        progress.throwIfCancelled();
        const auto [entry, isNew] = found.try_emplace(node.file.hash + node.file.path.native());
        if (isNew) {
            const std::optional<FileStamp> now = stampOf(node.file.path);
            entry->second =
                now == node.file.stamp || holdsContent(node.file.path, node.file, progress) ? now : std::nullopt;
        }
        const FileStamp stamp = entry->second.value_or(node.file.stamp);
        const bool missing = !entry->second || troubleOfNode(corpus, node);
        if (node.missing != missing || stamp != node.file.stamp) {
            corrected.emplace_back(node).missing = missing;
            corrected.back().file.stamp = stamp;
            if (stamp != node.file.stamp && !node.parent) { // its tags may have changed
                corrected.back().metadata = Shared(readMetadata(node.file.path));
            }
        }
    }
    return corrected;
}

bool lacksFile(const Corpus& corpus, const Node& node) {
    return node.missing && (!usesPlugin(corpus, node) || corpus.lineage(node.id).front()->missing);
}

bool hasChanged(const Corpus& corpus, const Node& node) {
    return lacksFile(corpus, node) && stampOf(node.file.path);
}

std::vector<SourceFile> missingFiles(const Corpus& corpus) {
    return filesWhere(corpus, true);
}

std::vector<SourceFile> missingPieceFiles(const Corpus& corpus) {
    std::vector<SourceFile> files = filesOnlyInPieces(corpus);
    std::erase_if(files, [&](const SourceFile& file) { return canBeFound(corpus, {.file = file}); });
    return files;
}

Edit relink(const Corpus& corpus, const fs::path& folder, Progress& progress, std::vector<FileProblem>& unfound) {
    const FileScan scan = scanFiles(std::array{folder}, progress);
    if (scan.files.empty() && !scan.problems.empty()) {
        throw FileError(scan.problems.front().path, scan.problems.front().reason);
    }
    std::multimap<std::int64_t, fs::path> bySize;
    std::map<fs::path, fs::path> byName;
    for (const FoundFile& file : scan.files) {
        bySize.emplace(stampOf(file.path).value_or(FileStamp{}).size, file.path);
        byName.emplace(file.path.filename(), file.path);
    }
    std::map<fs::path, std::string> hashes; // a kit of samples may hold hundreds of one size
    const auto hashOf = [&](const fs::path& path) -> const std::string& {
        const auto [entry, isNew] = hashes.try_emplace(path);
        try {
            return isNew ? entry->second = hashOfFile(path, progress) : entry->second;
        } catch (const FileError&) {
            return entry->second;
        }
    };

    std::vector<SourceFile> missing = missingFiles(corpus);
    std::ranges::copy(missingPieceFiles(corpus), std::back_inserter(missing));
    std::map<FileIdentity, fs::path> moves;
    progress.begin(missing.size());
    for (const SourceFile& file : missing) {
        std::vector<fs::path> candidates;
        for (auto [entry, end] = bySize.equal_range(file.stamp.size); entry != end; ++entry) {
            candidates.push_back(entry->second);
        }
        std::stable_partition(candidates.begin(), candidates.end(),
                              [&](const fs::path& path) { return path.filename() == file.path.filename(); });
        const auto match = std::find_if(candidates.begin(), candidates.end(),
                                        [&](const fs::path& path) { return hashOf(path) == file.hash; });
        if (const auto found = match != candidates.end() ? *match : findRetagged(file, scan.files, progress)) {
            moves[identityOf(file)] = *found;
        } else if (const auto namesake = byName.find(file.path.filename()); namesake != byName.end()) {
            unfound.push_back(
                {file.path, phrase("not found; {} has its name but other content", namesake->second.string())});
        } else {
            unfound.push_back({file.path, phrase("not found")});
        }
        progress.advance();
    }
    Edit edit = repoint(corpus, moves);
    edit.merge(followMovedFolders(corpus, edit.putNodes));
    return edit;
}

Edit adoptChangedFiles(const EditContext& context, std::span<const fs::path> paths, std::vector<FileProblem>& unread,
                       bool evenIfTagsGo) {
    const Corpus& corpus = context.corpus;
    std::map<fs::path, std::pair<SourceFile, double>> renewed;
    Edit retagged;
    for (const fs::path& path : paths) {
        try {
            const SourceSound source = readSource(path, context.progress, readingOf(corpus, path));
            if (std::vector<Node> same = retaggedNodes(corpus, source); !same.empty()) {
                retagged.merge({.putNodes = std::move(same)});
                continue;
            }
            if (const std::size_t lost = taggedUnitsBeyond(corpus, path, source.sound.seconds());
                lost > 0 && !evenIfTagsGo) {
                throw FileError(
                    path,
                    phrase("it has changed, but is now too short for {}, so it was left as missing. Restore the file, "
                           "or have it analysed again all the same",
                           counted(lost, "tagged unit")));
            }
            requirePluginsOver(corpus, path);
            renewed[path] = {source.file, source.sound.seconds()};
        } catch (const FileError& error) {
            unread.push_back({path, error.reason()});
        }
    }
    std::vector<NodeId> samplers;
    for (const Node& node : corpus.nodes()) {
        if (const auto now = renewed.find(node.file.path);
            !node.parent && now != renewed.end() && now->second.first.hash != node.file.hash) {
            samplers.push_back(node.id);
        }
    }
    std::vector<NodePlan> plans;
    for (const NodeId id : withDescendants(corpus, samplers)) {
        const Node& sampler = *corpus.lineage(id).front();
        const auto& [file, seconds] = renewed.at(sampler.file.path);
        NodePlan& plan = plans.emplace_back(NodePlan{.node = corpus.node(id)});
        plan.node.file = file;
        plan.node.metadata = {};
        if (plan.node.effect) {
            acceptUpdatedPlugin(*plan.node.effect);
        }
        if (std::abs(seconds / sampler.transposition - sampler.seconds) > 1e-3) {
            plan.cut = plan.node.parent ? NodePlan::Cut::Borrow : NodePlan::Cut::Afresh;
            plan.donor = plan.node.parent.value_or(NodeId{});
        }
    }
    Edit edit = rework(context, plans);
    edit.merge(std::move(retagged));
    return edit;
}

Edit acceptChangesInPieces(const Corpus& corpus, const Progress& progress) {
    Edit edit;
    for (const auto& [id, original] : corpus.pieces()) {
        Piece piece = *original;
        changeFiles(piece, [&](SourceFile& file) { acceptChange(corpus, file, progress); });
        acceptUpdatedPlugins(piece);
        if (piece != *original) {
            edit.putPieces.emplace_back(std::move(piece));
        }
    }
    return edit;
}

Edit collectSounds(const Corpus& corpus, const fs::path& folder, Progress& progress,
                   std::vector<FileProblem>& uncopied) {
    std::error_code error;
    fs::create_directories(folder, error);
    if (error) {
        throw FileError(folder, phrase("it cannot be made: {}", lowered(error.message())));
    }
    for (const SourceFile& file : missingFiles(corpus)) {
        uncopied.push_back({file.path, phrase("the file is missing or has changed")});
    }
    std::vector<SourceFile> files = filesWhere(corpus, false);
    std::ranges::copy(filesOnlyInPieces(corpus), std::back_inserter(files));
    std::map<FileIdentity, fs::path> moves;
    progress.begin(files.size());
    for (const SourceFile& file : files) {
        // A piece may name a place that a file has left, while a node knows where that content is now.
        const SourceFile found = seemsPresent(file) ? file : located(corpus, {.file = file}).file;
        if (!holdsContent(found.path, found, progress)) {
            uncopied.push_back({file.path, phrase("the file is missing or has changed")});
        } else if (file.path.parent_path() != folder) {
            moves[identityOf(file)] = copyInto(folder, found, progress);
        }
        progress.advance();
    }
    Edit edit = repoint(corpus, moves);
    for (Node& node : edit.putNodes) {
        node.formerFolder = corpus.folderOf(node.id).path; // the copies lie side by side
    }
    return edit;
}

} // namespace smalti
