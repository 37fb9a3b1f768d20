#include "widgets/tools/common/ToolInput.h"

#include "core/base/system/File.h"

namespace smalti {

std::string ToolInput::resultName(const QString& word) const {
    return safeFileName(std::filesystem::path(safeFileName(name)).stem().string() + ' ' + word.toStdString());
}

void ToolInput::play(Workspace& workspace, double from, const SharedSound& processed) const {
    const double stretch = processed ? processed->seconds() / sound->seconds() : 1;
    if (isIn(workspace.corpus())) {
        const SharedSound& heard = processed ? processed : sound;
        workspace.audition.playExcerpt(std::make_shared<const Sound>(excerpt(*heard, from * stretch, heard->seconds())),
                                       {.node = *node, .from = from, .pace = 1 / stretch});
        return;
    }
    std::vector<Cue> stretched = cues;
    for (Cue& cue : stretched) {
        cue.when = {cue.when.onset * stretch, cue.when.duration * stretch};
    }
    workspace.audition.playSound(processed ? processed : sound, from * stretch, std::move(stretched));
}

std::optional<double> ToolInput::playhead(const Workspace& workspace, const Sound* processed) const {
    if (const std::optional<double> now =
            processed != nullptr ? workspace.audition.playhead(processed) : std::nullopt) {
        return *now * sound->seconds() / processed->seconds();
    }
    return workspace.audition.playhead(isIn(workspace.corpus()) ? Timeline(*node) : Timeline(sound.get()));
}

Job readToolInput(Workspace& workspace, const std::filesystem::path& file, const std::function<void(ToolInput)>& done) {
    return workspace.jobs.start(
        Jobs::tr("Reading"), [file](Progress& progress) { return readSource(resolvedPath(file), progress); },
        [&workspace, done](SourceSound source) {
            for (const std::string& warning : source.warnings) {
                workspace.notices.warn(pathText(source.file.path) + ": " + toQt(warning) + '.');
            }
            done({.name = source.file.path.filename().string(),
                  .files = {source.file.path},
                  .sound = std::make_shared<const Sound>(std::move(source.sound))});
        });
}

Job readToolInput(Workspace& workspace, NodeId node, const std::function<void(ToolInput)>& done) {
    const auto work = [node, name = workspace.corpus().lineage(node).front()->name,
                       recipe = recipeOf(workspace.corpus(), node), cache = workspace.cache](Progress& progress) {
        return ToolInput{name, {recipe.file.path}, node, cache->get(recipe, SoundCache::kOwnRate, progress)};
    };
    return workspace.jobs.start(Jobs::tr("Reading"), work, done);
}

} // namespace smalti
