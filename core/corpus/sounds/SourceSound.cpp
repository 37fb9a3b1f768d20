#include "core/corpus/sounds/SourceSound.h"

#include "core/audio/io/Decoder.h"
#include "core/base/Translation.h"

#include <unordered_map>

namespace smalti {

bool holdsContent(const std::filesystem::path& path, const SourceFile& file, const Progress& progress) {
    const std::optional<FileStamp> stamp = stampOf(path);
    if (!stamp || stamp->size != file.stamp.size) {
        return false;
    }
    try {
        return (path == file.path && *stamp == file.stamp) || hashOfFile(path, progress) == file.hash;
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
    return stamp && stamp->size == file.stamp.size;
}

Recipe located(const Corpus& corpus, Recipe recipe, NodeId likely) {
    const auto holdsIt = [&](const Node& node) {
        return node.file.stamp.size == recipe.file.stamp.size && !node.missing && node.file.hash == recipe.file.hash;
    };
    if (const Node* node = corpus.findNode(likely); node != nullptr && holdsIt(*node)) {
        recipe.file = node->file;
    } else if (const auto found = std::ranges::find_if(corpus.nodes(), holdsIt); found != corpus.nodes().end()) {
        recipe.file = found->file;
    }
    return recipe;
}

bool canBeFound(const Corpus& corpus, const Recipe& recipe, NodeId likely) {
    return seemsPresent(recipe.file) || seemsPresent(located(corpus, recipe, likely).file);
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

void copyContent(const std::filesystem::path& path, PendingFile& out, const Progress& progress) {
    constexpr std::size_t kBlock = 1U << 20U;
    InputFile in(path);
    for (std::string block = in.read(kBlock); !block.empty(); block = in.read(kBlock)) {
        progress.throwIfCancelled();
        out.write(block);
    }
}

SourceSound readSource(const std::filesystem::path& path, const Progress& progress) {
    // The stamp is taken first, so that a file that is still being written will be seen to have changed.
    const FileStamp stamp = stampOf(path).value_or(FileStamp{});
    Decoded decoded = decode(path, progress);
    SourceFile file{.path = path,
                    .hash = hashOfFile(path, progress),
                    .stamp = stamp,
                    .rate = decoded.sound.rate,
                    .channels = static_cast<int>(decoded.sound.channels.size())};
    return {std::move(file), foldToStereo(std::move(decoded.sound)), std::move(decoded.warnings)};
}

} // namespace smalti
