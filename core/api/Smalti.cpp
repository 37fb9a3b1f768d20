#include "smalti/Smalti.h"

#include "core/audio/io/Decoder.h"
#include "core/base/Translation.h"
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
};

Corpus::Corpus(const std::filesystem::path& path) {
    if (!std::filesystem::exists(path)) {
        CorpusFile::createNew(path, {});
    }
    state_ = std::make_unique<State>(State{CorpusFile(path)});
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
    state_->file.commit(tagUnits(corpus, unitsIn(corpus, poolWhere(corpus, where)), tagFromText(corpus, tag)));
}

std::vector<Unit> Corpus::units(const std::string& where) const {
    const UnitTable& table = state_->file.corpus().units();
    const std::vector<Row> rows = poolWhere(state_->file.corpus(), where).rows();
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
    return corpus.units().column(*known)[corpus.rowOf(UnitId{unit})];
}

std::vector<Match> Corpus::nearest(std::int64_t unit, std::size_t count, const std::string& where) const {
    const smalti::Corpus& corpus = state_->file.corpus();
    const std::vector<smalti::Match> found =
        NeighbourFinder(corpus, poolWhere(corpus, where), {}).nearestTo(corpus.rowOf(UnitId{unit}), count);
    std::vector<Match> matches(found.size());
    std::ranges::transform(found, matches.begin(), [](const smalti::Match& match) {
        return Match{toNumber(match.unit), match.distance};
    });
    return matches;
}

void Corpus::mosaic(const std::filesystem::path& target, const std::filesystem::path& output, const std::string& preset,
                    const std::string& where) const {
    const smalti::Corpus& corpus = state_->file.corpus();
    checkExportable(output, SampleFormat::Pcm24);
    checkDestination(output, corpus, std::array{state_->file.path(), target});
    const Pool pool = poolWhere(corpus, where);
    const Sound sound = foldToStereo(decode(target).sound);
    const MosaicTarget aim{sound, hashOfFile(target)};
    const MosaicSettings settings = mosaicPreset(preset, corpus.usualSegmentation());
    const std::shared_ptr<SoundCache> cache = SoundCache::usual();
    Progress progress;
    std::vector<std::string> notes;
    exportScore(makeMosaic({corpus, pool, aim, settings, *cache, progress}, notes), corpus, *cache, output,
                SampleFormat::Pcm24, progress);
}

} // namespace smalti::api
