#include "core/corpus/sounds/SourceSound.h"

#include "core/audio/effects/plugins/PluginStep.h"
#include "core/audio/io/Decoder.h"
#include "core/base/Translation.h"

#include <map>
#include <mutex>
#include <unordered_map>

namespace smalti {

std::string samplesHashOf(const std::filesystem::path& path, const Progress& progress) {
    // A file that has changed is looked at every few seconds, and is not to be decoded each time.
    static std::mutex mutex;
    static std::map<std::filesystem::path, std::pair<FileStamp, std::string>> known;
    const FileStamp stamp = stampOf(path).value_or(FileStamp{});
    if (const std::scoped_lock lock(mutex); known.contains(path) && known[path].first == stamp) {
        return known[path].second;
    }
    std::string hash;
    try {
        hash = decodeInBlocks(path, [](const Sound&, std::size_t) {}, progress).samplesHash;
    } catch (const FileError&) {
        hash.clear();
    }
    const std::scoped_lock lock(mutex);
    known[path] = {stamp, hash};
    return hash;
}

bool holdsContent(const std::filesystem::path& path, const SourceFile& file, const Progress& progress) {
    const std::optional<FileStamp> stamp = stampOf(path);
    if (!stamp || (path == file.path && *stamp == file.stamp)) {
        return stamp.has_value();
    }
    try {
        // The bytes come first: they are quicker, and another version of a lossy decoder may give other samples.
        return (stamp->size == file.stamp.size && hashOfFile(path, progress) == file.hash) ||
               (!file.samplesHash.empty() && samplesHashOf(path, progress) == file.samplesHash);
    } catch (const FileError&) {
        return false;
    }
}

void requireContent(const SourceFile& file, const Progress& progress) {
    if (!holdsContent(file.path, file, progress)) {
        throw FileError(file.path, stampOf(file.path) ? phrase("the file has changed since it was analysed")
                                                      : phrase("the file is missing"));
    }
}

bool seemsPresent(const SourceFile& file) {
    const std::optional<FileStamp> stamp = stampOf(file.path);
    return stamp && (stamp->size == file.stamp.size || holdsContent(file.path, file));
}

Recipe located(const Corpus& corpus, Recipe recipe, NodeId likely) {
    const auto holdsIt = [&](const Node& node) { return !node.missing && node.file.hash == recipe.file.hash; };
    const Reading reading = recipe.file.reading;
    if (const Node* node = corpus.findNode(likely); node != nullptr && holdsIt(*node)) {
        recipe.file = node->file;
    } else if (const auto found = std::ranges::find_if(corpus.nodes(), holdsIt); found != corpus.nodes().end()) {
        recipe.file = found->file;
    }
    recipe.file.reading = reading;
    return recipe;
}

bool canBeFound(const Corpus& corpus, const Recipe& recipe, NodeId likely) {
    return !troubleWith(recipe.effects) &&
           (seemsPresent(recipe.file) || seemsPresent(located(corpus, recipe, likely).file));
}

std::vector<Node> readUnreadMetadata(const Corpus& corpus, const Progress& progress) {
    std::unordered_map<std::string_view, Shared<Metadata>> byContent;
    std::vector<Node> read;
    for (const Node& node : corpus.nodes()) {
        if (!node.metadata && !node.parent && !node.missing) {
            progress.throwIfCancelled();
            Shared<Metadata>& known = byContent[node.file.hash];
            known = known ? known : Shared(readMetadata(node.file.path));
            read.emplace_back(node).metadata = known;
        }
    }
    return read;
}

void takeMetadata(Node& node, const Shared<Metadata>& metadata) {
    if (node.metadata && *node.metadata != *metadata) {
        node.traits.reset();
    }
    node.metadata = metadata;
}

Edit takeInSurvey(const Corpus& corpus, std::span<const Node> surveyed) {
    Edit edit;
    for (const Node& seen : surveyed) {
        const Node* known = corpus.findNode(seen.id);
        if (known == nullptr || known->file.path != seen.file.path || known->file.hash != seen.file.hash) {
            continue;
        }
        Node& node = edit.putNodes.emplace_back(*known);
        node.missing = seen.missing;
        node.file.stamp = seen.file.stamp;
        if (seen.metadata && (!known->metadata || known->file.stamp != seen.file.stamp)) {
            takeMetadata(node, seen.metadata);
        }
    }
    return edit;
}

void copyContent(const std::filesystem::path& path, PendingFile& out, const Progress& progress) {
    constexpr std::size_t kBlock = 1U << 20U;
    InputFile in(path);
    for (std::string block = in.read(kBlock); !block.empty(); block = in.read(kBlock)) {
        progress.throwIfCancelled();
        out.write(block);
    }
}

bool acceptChange(const Corpus& corpus, SourceFile& file, const Progress& progress) {
    const SourceFile best = located(corpus, {.file = file}).file;
    if (!stampOf(file.path) || holdsContent(best.path, best, progress)) {
        return false;
    }
    try {
        file = readSource(file.path, progress, file.reading).file;
        return true;
    } catch (const FileError&) {
        return false;
    }
}

SourceSound readSource(const std::filesystem::path& path, const Progress& progress, Reading reading) {
    // The stamp is taken first, so that a file that is still being written will be seen to have changed.
    const FileStamp stamp = stampOf(path).value_or(FileStamp{});
    Decoded decoded = decode(path, progress, reading);
    SourceFile file{.path = path,
                    .hash = hashOfFile(path, progress),
                    .stamp = stamp,
                    .rate = decoded.sound.rate,
                    .channels = static_cast<int>(decoded.sound.channels.size()),
                    .samplesHash = decoded.samplesHash,
                    .reading = decoded.reading};
    return {std::move(file), foldToStereo(std::move(decoded.sound)), std::move(decoded.warnings)};
}

} // namespace smalti
