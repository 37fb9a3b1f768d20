#include "app/cli/Commands.h"
#include "app/cli/Console.h"
#include "app/cli/Opening.h"

#include "core/base/Text.h"
#include "core/base/system/File.h"
#include "core/corpus/edits/FileEdits.h"
#include "core/corpus/edits/PluginEdits.h"
#include "core/corpus/edits/Remeasure.h"
#include "core/corpus/edits/TreeEdits.h"
#include "core/corpus/import/Import.h"
#include "core/corpus/model/FolderEdits.h"
#include "core/corpus/model/Groups.h"
#include "core/corpus/model/OwnFolders.h"
#include "core/corpus/model/TagEdits.h"
#include "core/corpus/store/CorpusFile.h"

#include <iostream>
#include <utility>

namespace smalti::cli {

Segmentation segmentationFrom(const Arguments& arguments, Segmentation base) {
    const SegmentMethod implied = arguments.numbers.contains(kUnitLength.key) ? SegmentMethod::Fixed : base.method;
    base.method = findSegmentMethod(arguments.segment).value_or(implied);
    applyValues(base, kSegmentationFields, arguments.numbers);
    return base;
}

namespace {

/// Keeps new sounds in stretches, so that an import that is killed can go on from there. They are measured in sounds
/// and their seconds, not by the clock, which would make the file differ from run to run.
class Checkpoints {
public:
    explicit Checkpoints(GrowingCorpus& growing) : growing_(growing) {}

    void take(NewSound sound) {
        constexpr std::size_t kMostSounds = 2'000;
        constexpr double kMostSeconds = 1'200;
        if (waiting_.size() == kMostSounds || seconds_ >= kMostSeconds) {
            save();
        }
        units += sound.units.size();
        seconds_ += sound.node.seconds;
        waiting_.push_back(std::move(sound));
    }

    void save() {
        const std::size_t count = waiting_.size();
        try {
            growing_.apply(addSounds(growing_.corpus(), std::exchange(waiting_, {})));
            growing_.save();
        } catch (const Error&) {
            if (saved_ > 0) {
                say("the first " + counted(saved_, "sound") + " had been kept; the same command carries on from there");
            }
            throw;
        }
        saved_ += count;
        seconds_ = 0;
    }

    std::size_t units = 0;

private:
    GrowingCorpus& growing_;
    std::vector<NewSound> waiting_;
    double seconds_ = 0;
    std::size_t saved_ = 0;
};

std::vector<NodeId> nodesUnder(const Corpus& corpus, std::span<const std::filesystem::path> paths) {
    std::vector<NodeId> nodes;
    for (const std::filesystem::path& given : paths) {
        const std::filesystem::path path = resolvedPath(given);
        for (const Node& node : corpus.nodes()) {
            if (!node.missing && (node.file.path == path || liesIn(node.file.path.native(), path.native()))) {
                nodes.push_back(node.id);
            }
        }
    }
    return nodes;
}

void addTo(GrowingCorpus& growing, const Arguments& arguments, const ImportSettings& settings) {
    const std::size_t copiesBefore = growing.corpus().copies().size();
    Checkpoints checkpoints(growing);
    std::vector<FileProblem> unread;
    const ImportReport report = [&] {
        ShownProgress progress("analysing");

        ImportReport outcome = importSounds(Corpus(growing.corpus()), arguments.paths, settings, progress,
                                            [&](NewSound sound) { checkpoints.take(std::move(sound)); });
        growing.apply(adoptChangedFiles({growing.corpus(), *SoundCache::usual(), progress}, outcome.changed, unread,
                                        arguments.force));
        if (arguments.channels) { // for the sounds that were there already
            growing.apply(setChannels({growing.corpus(), *SoundCache::usual(), progress},
                                      nodesUnder(growing.corpus(), arguments.paths), *arguments.channels));
        }
        return outcome;
    }();
    sayEach("warning: ", report.warnings);
    sayEach("skipped ", report.skipped);
    sayEach("skipped ", unread);
    const std::size_t renewed = report.changed.size() - unread.size();
    if (report.added + report.alreadyThere + renewed == 0 && !settings.onlyNewOutside &&
        (arguments.shard.count == 1 ||
         !std::ranges::all_of(arguments.paths, [](const auto& path) { return std::filesystem::exists(path); }))) {
        throw Error("no sound could be read from " + arguments.paths.front().string() +
                    (arguments.paths.size() > 1 ? " or the other paths" : ""));
    }
    if (report.alreadyThere > 0 && (!arguments.segment.empty() || !arguments.numbers.empty())) {
        say("sounds that are already in the corpus keep the way that they were cut");
    }
    checkpoints.save();
    if (const std::size_t copies = growing.corpus().copies().size(); copies > copiesBefore) {
        say(counted(copies - copiesBefore, "sound") + " had the same content as another; nodes --json tells which");
    }
    std::cout << "added " << counted(report.added, "sound") << ", " << counted(checkpoints.units, "unit");
    if (report.alreadyThere > 0) {
        std::cout << "; " << report.alreadyThere << " already in the corpus";
    }
    if (renewed > 0) {
        std::cout << "; analysed " << counted(renewed, "changed file") << " again";
    }
    std::cout << '\n';
}

} // namespace

void runAdd(const Arguments& arguments) {
    GrowingCorpus growing(arguments.corpus, static_cast<std::int64_t>(arguments.shard.index) * Shard::kIds + 1);
    growing.apply(rememberFolders(growing.corpus(), arguments.paths));
    addTo(growing, arguments,
          {segmentationFrom(arguments, {}), arguments.transpositions, arguments.shard, std::nullopt,
           arguments.channels.value_or(ChannelChoice::AsTheFileSays)});
}

void runAddNew(const Arguments& arguments) {
    GrowingCorpus growing(arguments.corpus);
    Arguments folders = arguments;
    folders.paths = foldersInUse(growing.corpus());
    if (folders.paths.empty()) {
        throw FileError(arguments.corpus, "no folder has been added to it yet");
    }
    addTo(growing, folders,
          {.segmentation = growing.corpus().usualSegmentation(),
           .onlyNewOutside = ownFolders(resolvedPath(arguments.corpus))});
}

void runNodes(const Arguments& arguments) {
    listNodes(std::cout, readCorpusFor(arguments, {.traits = arguments.listing == ListingFormat::Json}),
              arguments.listing);
}

void runUnits(const Arguments& arguments) {
    const Corpus corpus = readCorpusFor(arguments);
    const Pool pool = poolWhere(corpus, arguments.where);
    if (pool.empty()) {
        say(pool.whyEmpty());
    }
    const Needs listed{.families = arguments.listing == ListingFormat::Text ? FamilySet() : kAllFamilies};
    listUnits(std::cout, measured(corpus, listed, &pool), pool.rows(), arguments.listing);
}

void runAnalyse(const Arguments& arguments) {
    CorpusFile file(arguments.corpus);
    if (!troublesOfNodes(file.corpus()).empty()) {
        ShownProgress progress("analysing");
        std::vector<std::string> notes;
        file.commit(adoptUpdatedPlugins({file.corpus(), *SoundCache::usual(), progress}, notes));
        sayEach(notes);
    }
    const Corpus corpus = file.corpus();
    const std::vector<OutdatedSound> sounds = outdatedSounds(corpus, kAllNeeds);
    std::vector<FileProblem> unread;
    // A stretch at a time, so that a run that is killed can go on from there.
    for (std::span<const OutdatedSound> left = sounds; !left.empty();) {
        const std::span<const OutdatedSound> batch = firstBatchOf(corpus, left);
        ShownProgress progress("measuring, with " + counted(left.size(), "sound") + " to go");
        file.commit(remeasure({corpus, *SoundCache::usual(), progress}, batch, kAllNeeds, unread));
        left = left.subspan(batch.size());
    }
    sayEach("skipped ", unread);
    if (const std::size_t missing = missingFiles(corpus).size(); missing > 0) {
        say("skipped " + counted(missing, "missing file") + "; relink can find what has moved");
    }
    std::cout << "measured " << counted(sounds.size() - unread.size(), "sound") << '\n';
}

void runTag(const Arguments& arguments) {
    CorpusFile file(arguments.corpus);
    Corpus corpus = file.corpus();
    const Pool pool = poolFrom(arguments, corpus);
    const std::vector<UnitId> units = unitsIn(corpus, pool);
    std::vector<Edit> edits;
    std::string report;
    const auto make = [&](const Edit& edit, const std::string& done) {
        corpus.apply(edits.emplace_back(edit));
        report += counted(units.size(), "unit") + ' ' + done + '\n';
    };
    if (arguments.setTag) {
        const Tag tag = tagFromText(corpus, *arguments.setTag);
        make(tagUnits(corpus, units, tag), fmt::format("given tag {}", toNumber(tag.id)));
    }
    for (const std::string& name : arguments.removeTags) {
        const std::optional<TagId> tag = lookUpTag(corpus, name);
        if (!tag) {
            throw Error("no tag is called \"" + name + '"');
        }
        make(takeTagAway(corpus, units, *tag), fmt::format("left without tag {}", toNumber(*tag)));
    }
    for (const std::string& name : arguments.addTags) {
        const Tag tag = tagFromText(corpus, name);
        make(addTag(corpus, units, tag), fmt::format("given tag {}", toNumber(tag.id)));
    }
    if (arguments.byFolder) {
        make(tagByFolder(corpus, units), "tagged by folder");
    }
    if (const std::optional<bool> star = arguments.star) {
        make(*star ? addTag(corpus, units, {TagId::Star}) : takeTagAway(corpus, units, TagId::Star),
             *star ? "starred" : "left without a star");
    }
    if (pool.empty()) {
        say(pool.whyEmpty());
    }
    file.commit(edits);
    std::cout << report;
}

void runGroup(const Arguments& arguments) {
    CorpusFile file(arguments.corpus);
    const Pool pool = poolFrom(arguments, file.corpus());
    if (pool.empty()) {
        say(pool.whyEmpty());
    }
    file.commit(joinGroup(file.corpus(), arguments.group, unitsIn(file.corpus(), pool)));
    std::cout << counted(pool.size(), "unit") << " put in the group\n";
}

} // namespace smalti::cli
