#include "core/corpus/model/Destination.h"

#include "core/base/Translation.h"
#include "core/base/system/File.h"

namespace smalti {

void checkDestination(const std::filesystem::path& path, const Corpus& corpus,
                      std::span<const std::filesystem::path> alsoInUse) {
    const std::filesystem::path resolved = resolvedPath(path);
    const bool exists = stampOf(path).has_value();
    const auto isSame = [&](const std::filesystem::path& other) {
        std::error_code error;
        return other == resolved || (exists && std::filesystem::equivalent(other, resolved, error));
    };
    if (std::any_of(corpus.nodes().begin(), corpus.nodes().end(),
                    [&](const Node& node) { return isSame(node.file.path); })) {
        throw FileError(path,
                        phrase("it is one of the corpus's sounds, which are never overwritten; choose another name"));
    }
    for (const auto& [id, piece] : corpus.pieces()) {
        if (std::ranges::any_of(filesOf(*piece), isSame, &SourceFile::path)) {
            throw FileError(
                path, phrase("the piece \"{}\" uses it, so it is never overwritten; choose another name", piece->name));
        }
    }
    if (std::any_of(alsoInUse.begin(), alsoInUse.end(),
                    [&](const auto& other) { return isSame(resolvedPath(other)); })) {
        throw FileError(path, phrase("it is one of the files that this work uses; choose another name"));
    }
}

} // namespace smalti
