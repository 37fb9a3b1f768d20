#include "tools/ToolInput.h"

#include "io/File.h"

namespace smalti {

std::string ToolInput::resultName(const QString& word) const {
    return safeFileName(file.stem().string() + ' ' + word.toStdString());
}

Job readToolInput(Workspace& workspace, const std::filesystem::path& file, const std::function<void(ToolInput)>& done) {
    return workspace.jobs.start(
        Jobs::tr("Reading"), [file](Progress& progress) { return readSource(resolvedPath(file), progress); },
        [&workspace, done](SourceSound source) {
            for (const std::string& warning : source.warnings) {
                workspace.notices.warn(pathText(source.file.path) + ": " + toQt(warning) + '.');
            }
            done({.name = source.file.path.filename().string(),
                  .file = source.file.path,
                  .sound = std::make_shared<const Sound>(std::move(source.sound))});
        });
}

Job readToolInput(Workspace& workspace, NodeId node, const std::function<void(ToolInput)>& done) {
    const auto work = [node, name = workspace.corpus().node(node).name, recipe = recipeOf(workspace.corpus(), node),
                       cache = workspace.cache](Progress& progress) {
        return ToolInput{name, recipe.file.path, node, cache->get(recipe, SoundCache::kOwnRate, progress)};
    };
    return workspace.jobs.start(Jobs::tr("Reading"), work, done);
}

} // namespace smalti
