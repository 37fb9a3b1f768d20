#include "core/corpus/exchange/CorpusDb.h"

#include "core/audio/effects/Registry.h"
#include "core/audio/effects/plugins/PluginStep.h"
#include "core/audio/io/FileScan.h"
#include "core/base/Text.h"
#include "core/base/TextFile.h"
#include "core/base/Translation.h"
#include "core/base/system/File.h"
#include "core/corpus/edits/Merge.h"
#include "core/corpus/exchange/CorpusDbReader.h"
#include "core/corpus/model/NodeEdits.h"

#include <set>

namespace smalti {
namespace {

namespace fs = std::filesystem;

/// Finds and reads each sampler node's file. CorpusDB keeps no hash, so a file must at least have the right length.
class SoundFinder {
public:
    SoundFinder(const fs::path& jsonPath, const fs::path& soundsFolder, const Progress& progress)
        : jsonFolder_(resolvedPath(jsonPath).parent_path()), progress_(progress) {
        if (!soundsFolder.empty()) {
            given_ = scanFiles(std::array{soundsFolder}, progress);
            if (given_.files.empty() && !given_.problems.empty()) {
                throw FileError(soundsFolder, given_.problems.front().reason);
            }
        }
    }

    /// Throws a FileError that says why there is none.
    SourceFile find(const CorpusDbNode& node) {
        const fs::path& wanted = node.paths.front();
        std::string reason = phrase("the sound was not found");
        for (const fs::path& candidate : candidatesFor(node)) {
            if (!stampOf(candidate)) {
                continue;
            }
            try {
                const auto& [file, seconds] = read(resolvedPath(candidate));
                if (std::abs(seconds - node.fileSeconds.value_or(seconds)) <= 0.06 + 0.005 * seconds) {
                    return file;
                }
                reason = phrase("{} lasts {:.3f} s instead of {:.3f} s, so it is another sound", candidate.string(),
                                seconds, node.fileSeconds.value_or(0));
            } catch (const FileError& error) {
                reason = error.what();
            }
        }
        throw FileError(wanted.filename(), reason);
    }

private:
    [[nodiscard]] std::vector<fs::path> candidatesFor(const CorpusDbNode& node) const {
        const fs::path& wanted = node.paths.front();
        std::vector<fs::path> candidates;
        for (const FoundFile& file : given_.files) {
            if (file.path.filename() == wanted.filename()) {
                candidates.push_back(file.path);
            }
        }
        std::stable_partition(candidates.begin(), candidates.end(), [&](const fs::path& path) {
            return path.parent_path().filename() == wanted.parent_path().filename();
        });
        candidates.insert(candidates.end(), node.paths.begin(), node.paths.end());
        for (const fs::path& near : {jsonFolder_, jsonFolder_ / "snd", jsonFolder_.parent_path() / "snd"}) {
            candidates.push_back(near / wanted.parent_path().filename() / wanted.filename());
            candidates.push_back(near / wanted.filename());
        }
        return candidates;
    }

    const std::pair<SourceFile, double>& read(const fs::path& path) {
        if (!known_.contains(path)) {
            const SourceSound source = readSource(path, progress_);
            known_[path] = {source.file, source.sound.seconds()};
        }
        return known_[path];
    }

    fs::path jsonFolder_;
    const Progress& progress_;
    FileScan given_;
    std::map<fs::path, std::pair<SourceFile, double>> known_;
};

/// A plan for each node whose sound can be had, every parent before its children.
std::vector<NodePlan> planNodes(const CorpusDbFile& file, SoundFinder& finder, std::set<std::string>& notes) {
    IdSource ids;
    std::vector<NodePlan> plans;
    std::map<std::int64_t, std::optional<Node>> made;
    const std::function<std::optional<Node>(std::int64_t)> plan = [&](std::int64_t id) -> std::optional<Node> {
        if (made.contains(id)) {
            return made[id];
        }
        const CorpusDbNode& theirs = file.nodes.at(id);
        std::optional<Node> node;
        if (theirs.parent) {
            node = plan(*theirs.parent);
        } else {
            try {
                node = Node{.file = finder.find(theirs), .transposition = theirs.transposition};
            } catch (const FileError& error) {
                notes.insert(phrase("skipped {}", error.what()));
            }
        }
        if (const auto trouble = node && theirs.effect ? troubleWith(*theirs.effect) : std::nullopt) {
            notes.insert(phrase("skipped {}", trouble->message())); // its units could not be measured
            node.reset();
        }
        if (node) {
            node->parent = theirs.parent ? std::optional(node->id) : std::nullopt;
            node->id = ids.node();
            node->effect = theirs.effect;
            node->name = theirs.name.empty() ? automaticName(*node) : theirs.name;
            plans.push_back({.node = *node, .cut = NodePlan::Cut::Given, .units = theirs.units});
        }
        if (node && theirs.effect && findEffect(theirs.effect->name) == nullptr) {
            notes.insert(
                phrase("the effect \"{}\" is unknown; it is kept, and passes its input through", theirs.effect->name));
        }
        return made[id] = node;
    };
    for (const auto& [id, node] : file.nodes) {
        plan(id);
    }
    return plans;
}

} // namespace

Edit importCorpusDb(const EditContext& context, const fs::path& path, const fs::path& soundsFolder,
                    std::vector<std::string>& notes) {
    if (const std::optional<std::string> warning = guessedEncodingWarning(path)) {
        notes.push_back(*warning);
    }

    const CorpusDbFile file = readCorpusDb(path);
    if (file.nodes.empty()) {
        throw FileError(path, phrase("its soundfiletree is empty"));
    }
    SoundFinder finder(path, soundsFolder, context.progress);
    std::set<std::string> said;
    const std::vector<NodePlan> plans = planNodes(file, finder, said);
    if (plans.empty()) {
        throw SoundsNotFound(
            path, phrase("none of its sounds could be used, so say which folder holds them ({})", *said.begin()));
    }
    notes.insert(notes.end(), said.begin(), said.end());

    Corpus imported;
    Edit contents = rework({imported, context.cache, context.progress}, plans);
    std::map<TagId, Tag> tags;
    std::size_t planned = 0;
    for (const NodePlan& plan : plans) {
        planned += plan.units.size();
    }
    for (const Unit& unit : contents.addUnits) {
        tags.try_emplace(unit.tags.first(), plainTag(unit.tags.first()));
    }
    for (const Tag& tag : file.tags) {
        tags[tag.id] = tag;
    }
    tags.erase(TagId::None);
    for (const auto& [id, tag] : tags) {
        contents.putTags.push_back(tag);
    }
    if (planned > contents.addUnits.size()) {
        notes.push_back(phrase("left out {} with no length, or beyond the end of the sound",
                               counted(planned - contents.addUnits.size(), "unit")));
    }
    imported.apply(contents);
    return mergeCorpus(context.corpus, imported, notes);
}

} // namespace smalti
