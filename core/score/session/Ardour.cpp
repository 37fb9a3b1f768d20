#include "core/score/session/Ardour.h"

#include "core/base/Error.h"
#include "core/base/Fingerprint.h"
#include "core/base/TextFile.h"
#include "core/base/Translation.h"
#include "core/base/Unicode.h"
#include "core/corpus/sounds/SourceSound.h"
#include "core/score/Mixing.h"
#include "core/score/session/ArdourXml.h"
#include "core/score/session/MediaFolder.h"
#include "core/score/session/TileSound.h"
#include "core/score/session/Tracks.h"

namespace smalti {

namespace fs = std::filesystem;

namespace {

/// Finds or makes the file that each region plays, and enters it in the session.
class ArdourRegions {
public:
    ArdourRegions(ArdourSession& session, const fs::path& folder, const SessionOptions& options, const Corpus& corpus,
                  const SoundCache& cache, const Progress& progress)
        : session_(session), media_(folder / "interchange" / session.name / "audiofiles", corpus, progress),
          withMedia_(options.withMedia), corpus_(corpus), cache_(cache), progress_(progress) {}

    ArdourRegion ofTile(const TrackTile& item, const Recipe& recipe) {
        const Tile tile = withPanForAim(item.tile);
        const Grain& grain = tile.grain;
        const SharedSource sound = cache_.source(recipe, session_.rate);
        const SharedSound shape = sound->read({}, progress_);
        const HandledGrain handled = withHandles(grain, *shape);
        ArdourRegion region{.name = item.name,
                            .position = toFrames(tile.time, session_.rate),
                            .start = toFrames(grain.offset, session_.rate),
                            .frames = handled.frames,
                            .shape = withFadesApart(grain, static_cast<double>(handled.frames) / session_.rate),
                            .muted = tile.muted};
        const bool playsAsItIs = grain.transposition == 1 && grain.bend.empty() && !grain.reversed && grain.pan == 0;
        // Of a long recording, only what is heard is worth copying.
        if (playsAsItIs && (shape->isWhole() || (!withMedia_ && canBeLinked(recipe)))) {
            region.source = wholeSound(item.name, recipe);
        } else {
            region.source = rendered(item.name, keyOfTileSound(recipe, handled.grain, session_.rate),
                                     [&] { return soundOfTile(sound, handled.grain, progress_); });
            region.start = handled.first;
        }
        return region;
    }

    ArdourRegion ofTarget(const SessionTarget& target) {
        const auto heard = soundOfTarget(target, corpus_, cache_, session_.rate);
        const std::size_t source = target.recipe ? wholeSound(target.name, located(corpus_, *target.recipe))
                                                 : rendered(target.name, heard.second, [&] { return heard.first; });
        return {.name = target.name, .source = source, .frames = session_.sources[source].frames};
    }

    void keep() { media_.keep(); }

private:
    /// Ardour does not resample a file that it links to, and its XML holds only UTF-8.
    bool canBeLinked(const Recipe& recipe) {
        const std::string& path = recipe.file.path.native();
        if (!recipe.isPlain() || recipe.file.rate != session_.rate || oneLine(path, path.size()) != path) {
            return false;
        }
        if (!plainFiles_.contains(path)) {
            plainFiles_[path] = isPlainForADaw(recipe.file, progress_);
        }
        return plainFiles_[path];
    }

    std::size_t wholeSound(const std::string& name, const Recipe& recipe) {
        const auto sound = [&] { return cache_.source(recipe, session_.rate); };
        const std::string key = hashOfText(fmt::format("{} {}", recipe.key(), session_.rate));
        if (byKey_.contains(key) || !canBeLinked(recipe)) {
            return rendered(name, key, sound);
        }
        return enter(key, withMedia_ ? media_.copied(recipe.file).filename() : recipe.file.path, *sound());
    }

    std::size_t rendered(const std::string& name, const std::string& key, const std::function<SharedSource()>& render) {
        if (byKey_.contains(key)) {
            return byKey_.at(key);
        }
        SharedSource sound = render();
        return enter(key, media_.rendered(name, key, [&] { return sound; }, std::nullopt).filename(), *sound);
    }

    std::size_t enter(const std::string& key, const fs::path& file, const SoundSource& sound) {
        const SharedSound shape = sound.read({}, progress_);
        session_.sources.push_back({file, static_cast<int>(shape->channels.size()), shape->wholeFrames()});
        return byKey_[key] = session_.sources.size() - 1;
    }

    ArdourSession& session_;
    MediaFolder media_;
    bool withMedia_;
    const Corpus& corpus_;
    const SoundCache& cache_;
    const Progress& progress_;
    std::map<std::string, std::size_t> byKey_;
    std::map<std::string, bool> plainFiles_; ///< by path
};

} // namespace

void checkArdourName(const fs::path& path) {
    const std::string name = path.stem();
    if (path.extension() != ".ardour" || name.find_first_of(R"(\:;"<>?*|)") != std::string::npos ||
        oneLine(name, name.size()) != name) {
        throw FileError(
            path,
            phrase("Ardour opens only a session whose name ends in .ardour, and has none of \\ : ; \" < > ? * |"));
    }
}

void writeArdourSession(const Score& score, const SessionExtras& extras, const SessionOptions& options,
                        const Corpus& corpus, const SoundCache& cache, const fs::path& path, Progress& progress) {
    ArdourSession session{.name = path.stem(),
                          .rate = score.rate,
                          .frames = shapeOfMix(score, score.rate, 0).wholeFrames(),
                          .metre = extras.metre};
    ArdourRegions regions(session, path.parent_path(), options, corpus, cache, progress);
    const LocatedSources recipes = locatedSources(score, corpus);
    progress.begin(score.tiles.size());
    for (const Track& track : tracksOf(score, corpus, options.tracks)) {
        ArdourTrack made{.name = track.name, .colour = track.colour};
        for (const TrackTile& item : track.tiles) {
            progress.throwIfCancelled();
            if (ArdourRegion region = regions.ofTile(item, recipes.at(item.tile.node)); region.frames > 0) {
                made.regions.push_back(std::move(region));
            }
            progress.advance();
        }
        session.tracks.push_back(std::move(made));
    }
    if (extras.target) {
        const ArdourRegion whole = regions.ofTarget(*extras.target);
        session.tracks.push_back({"Target", kTargetColour, true, {whole}});
    }
    makeFolders(path.parent_path());
    writeTextFile(path, ardourXml(session));
    regions.keep();
}

} // namespace smalti
