#include "corpus/Recipe.h"

#include "io/Decoder.h"

namespace smalti {

std::string Recipe::key() const {
    return file.hash;
}

Recipe recipeOf(const Corpus& corpus, NodeId node) {
    return {.file = corpus.node(node).file};
}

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

Sound renderRecipe(const Recipe& recipe, const Progress& progress) {
    const std::filesystem::path& path = recipe.file.path;
    if (!holdsContent(path, recipe.file, progress)) {
        throw FileError(path, stampOf(path) ? "the file has changed since it was analysed" : "the file is missing");
    }
    return foldToStereo(decode(path, progress).sound);
}

} // namespace smalti
