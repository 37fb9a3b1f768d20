#include "smalti/Smalti.h"

#include "core/audio/io/Decoder.h"
#include "core/base/Translation.h"
#include "core/corpus/edits/PluginEdits.h"
#include "core/corpus/edits/Remeasure.h"
#include "core/corpus/import/Import.h"
#include "core/corpus/model/Destination.h"
#include "core/corpus/model/FolderEdits.h"
#include "core/corpus/model/TagEdits.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/query/neighbours/NeighbourFinder.h"
#include "core/score/Export.h"
#include "core/tools/mosaic/Mosaic.h"

namespace smalti::api {

struct Corpus::State {
    CorpusFile file;

    /// The corpus, with what is needed measured if it is an older one.
    const smalti::Corpus& corpusWith(const Needs& needs) {
        const smalti::Corpus& corpus = file.corpus();
        if (const std::vector<OutdatedSound> sounds = outdatedSounds(corpus, needs); !sounds.empty()) {
            Progress progress;
            std::vector<FileProblem> unread; // their units keep what they have
            file.noteMeasured(remeasure({corpus, *SoundCache::usual(), progress}, sounds, needs, unread));
        }
        return corpus;
    }

    Pool pool(const std::string& where) { return poolWhere(corpusWith(needsOf(parseFilter(where))), where); }
};

Corpus::Corpus(const std::filesystem::path& path) {
    if (!std::filesystem::exists(path)) {
        CorpusFile::createNew(path, {});
    }
    state_ = std::make_unique<State>(State{CorpusFile(path)});
    state_->file.noteFiles(nodesLackingPlugins(state_->file.corpus()));
}

Corpus::~Corpus() = default;

std::vector<std::string> Corpus::add(const std::filesystem::path& sounds) {
    const smalti::Corpus& corpus = state_->file.corpus();
    Progress progress;
    std::vector<NewSound> found;
    const ImportReport report = importSounds(corpus, std::array{sounds}, {}, progress,
                                             [&](NewSound sound) { found.push_back(std::move(sound)); });
    Edit edit = addSounds(corpus, std::move(found));
    edit.merge(report.added + report.alreadyThere > 0 ? rememberFolders(corpus, std::array{sounds}) : Edit());
    state_->file.commit(edit);
    std::vector<std::string> skipped(report.skipped.size());
    std::ranges::transform(report.skipped, skipped.begin(),
                           [](const FileProblem& problem) { return problem.path.string() + ": " + problem.reason; });
    for (const std::filesystem::path& changed : report.changed) {
        skipped.push_back(changed.string() + ": " + phrase("the file has changed since it was analysed"));
    }
    return skipped;
}

void Corpus::tag(const std::string& where, const std::string& tag) {
    const smalti::Corpus& corpus = state_->file.corpus();
    state_->file.commit(tagUnits(corpus, unitsIn(corpus, state_->pool(where)), tagFromText(corpus, tag)));
}

std::vector<Unit> Corpus::units(const std::string& where) const {
    const UnitTable& table = state_->file.corpus().units();
    const std::vector<Row> rows = state_->pool(where).rows();
    std::vector<Unit> listed(rows.size());
    std::ranges::transform(rows, listed.begin(), [&](Row row) {
        return Unit{toNumber(table.ids()[row]), toNumber(table.nodes()[row]), table.segments()[row].onset,
                    table.segments()[row].duration, static_cast<int>(toNumber(table.tags()[row].first()))};
    });
    return listed;
}

double Corpus::descriptor(std::int64_t unit, const std::string& name) const {
    const smalti::Corpus& corpus = state_->file.corpus();
    const std::optional<Descriptor> known = findDescriptor(name);
    if (!known) {
        throw Error(phrase("no descriptor is called \"{}\"", name));
    }
    const Row row = corpus.rowOf(UnitId{unit});
    if (const std::size_t family = infoOf(*known).family;
        corpus.units().outdated()[row][family] && !corpus.nodeOf(row).missing) {
        state_->corpusWith({.families = FamilySet().set(family)});
    }
    return corpus.units().column(*known)[row];
}

std::vector<Match> Corpus::nearest(std::int64_t unit, std::size_t count, const std::string& where) const {
    return nearestIn(Alike::Timbre, unit, count, where);
}

std::vector<Match> Corpus::nearestIn(Alike alike, std::int64_t unit, std::size_t count,
                                     const std::string& where) const {
    constexpr std::array kNames{"timbre", "sound", "pitch"};
    const Metric metric = alikeIn(kNames.at(static_cast<std::size_t>(alike)));
    const smalti::Corpus& corpus = state_->corpusWith({.families = familiesOf(metric)});
    const std::vector<smalti::Match> found =
        NeighbourFinder(corpus, state_->pool(where), metric).nearestTo(corpus.rowOf(UnitId{unit}), count);
    std::vector<Match> matches(found.size());
    std::ranges::transform(found, matches.begin(),
                           [](const smalti::Match& match) { return Match{toNumber(match.unit), match.distance}; });
    return matches;
}

void Corpus::mosaic(const std::filesystem::path& target, const std::filesystem::path& output, const std::string& preset,
                    const std::string& where) const {
    const smalti::Corpus& corpus = state_->file.corpus();
    checkExportable(output, SampleFormat::Pcm24);
    checkDestination(output, corpus, std::array{state_->file.path(), target});
    const Pool pool = state_->pool(where);
    const Sound sound = decode(target).folded();
    const MosaicTarget aim{sound, hashOfFile(target)};
    const MosaicSettings settings = mosaicPreset(preset, corpus.usualSegmentation());
    const std::shared_ptr<SoundCache> cache = SoundCache::usual();
    Progress progress;
    std::vector<std::string> notes;
    exportScore(makeMosaic({corpus, pool, aim, settings, *cache, progress}, notes), corpus, *cache, output,
                SampleFormat::Pcm24, progress);
}

} // namespace smalti::api
