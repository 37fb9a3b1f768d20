#include "core/score/session/Reaper.h"

#include "core/audio/effects/Registry.h"
#include "core/base/Text.h"
#include "core/corpus/sounds/SourceSound.h"
#include "core/score/session/MediaFolder.h"
#include "core/score/session/TileSound.h"
#include "core/score/session/Tracks.h"

#include <algorithm>

namespace smalti {

namespace fs = std::filesystem;

namespace {

/// The format has no escapes, only a choice of three quotes. Nothing for text that none of them can hold.
std::optional<std::string> reaperQuoted(std::string_view text) {
    for (const char quote : {'"', '\'', '`'}) {
        if (text.find(quote) == std::string_view::npos && text.find_first_of("\r\n") == std::string_view::npos) {
            return fmt::format("{0}{1}{0}", quote, text);
        }
    }
    return std::nullopt;
}

std::string reaperLabel(std::string text) {
    if (!reaperQuoted(text)) {
        std::replace_if(
            text.begin(), text.end(), [](char letter) { return letter == '`' || letter == '\n' || letter == '\r'; },
            '\'');
    }
    return reaperQuoted(text).value_or("\"\"");
}

/// A project holds a colour as 0xBBGGRR, under a bit that says that it is set.
std::uint32_t reaperColour(std::uint32_t rgb) {
    return 0x1000000U | (rgb & 0xFFU) << 16U | (rgb & 0xFF00U) | rgb >> 16U;
}

struct ReaperSource {
    std::string file; ///< quoted
    const char* kind = "WAVE";
    double pace = 1; ///< the file's seconds in each of the node's
};

/// Finds or makes the file that each item plays.
class ReaperSources {
public:
    ReaperSources(const fs::path& project, const SessionOptions& options, const Corpus& corpus, const SoundCache& cache,
                  const Progress& progress)
        : folderName_(portableName(project.stem()) + " media"),
          media_(project.parent_path() / folderName_, corpus, progress), withMedia_(options.withMedia), corpus_(corpus),
          cache_(cache), progress_(progress) {}

    ReaperSource ofSound(const NamedRecipe& source) {
        const Recipe recipe = located(corpus_, source.recipe);
        const auto [known, isNew] = bySound_.try_emplace(recipe.key());
        if (!isNew) {
            return known->second;
        }
        const std::optional<std::string> original = reaperQuoted(recipe.file.path.string());
        if (isPlainForADaw(recipe.file, progress_) && recipe.effects.empty()) {
            const bool isFlac = lowered(recipe.file.path.extension().string()) == ".flac";
            return known->second = {original && !withMedia_ ? *original : inFolder(media_.copied(recipe.file)),
                                    isFlac ? "FLAC" : "WAVE", recipe.transposition};
        }
        return known->second =
                   rendered(source.name, recipe.key(), [&] { return cache_.source(recipe, SoundCache::kOwnRate); });
    }

    /// An item has one playback rate, and cannot run backwards. The grain is changed to play whatever file makes up for
    /// that: a reversed copy of a short sound, or else the tile's own stretch.
    ReaperSource ofGrain(Grain& grain, NamedRecipe source, int rate) {
        if (grain.bend.empty() && !grain.reversed) {
            return ofSound(source);
        }
        const SharedSource sound = cache_.source(located(corpus_, source.recipe), rate);
        const SharedSound shape = sound->read({}, progress_);
        if (grain.bend.empty() && shape->isWhole()) {
            source.recipe.effects.push_back(stepOf(*findEffect("reverse")));
            grain.offset = std::max(0.0, shape->seconds() - grain.offset - grain.reach());
            return ofSound(source);
        }
        HandledGrain handled = withHandles(grain, *shape);
        handled.grain.pan = 0;
        grain.offset = static_cast<double>(handled.first) / rate;
        grain.transposition = 1;
        return rendered(source.name, keyOfTileSound(source.recipe, handled.grain, rate),
                        [&] { return soundOfTile(sound, handled.grain, progress_); });
    }

    /// With its seconds.
    std::pair<ReaperSource, double> ofTarget(const SessionTarget& target, int rate) {
        const auto heard = soundOfTarget(target, corpus_, cache_, rate);
        const double seconds = heard.first->read({}, progress_)->seconds();
        return {target.recipe ? ofSound({target.name, *target.recipe})
                              : rendered(target.name, heard.second, [&] { return heard.first; }),
                seconds};
    }

    void keep() { media_.keep(); }

private:
    [[nodiscard]] std::string inFolder(const fs::path& file) const {
        return reaperLabel(folderName_ / file.filename());
    }

    ReaperSource rendered(const std::string& name, const std::string& key,
                          const std::function<SharedSource()>& render) {
        return {inFolder(media_.rendered(name, key, render, SampleFormat::Float))};
    }

    fs::path folderName_;
    MediaFolder media_;
    bool withMedia_;
    const Corpus& corpus_;
    const SoundCache& cache_;
    const Progress& progress_;
    std::map<std::string, ReaperSource> bySound_;
};

/// A render starts each tile on a whole frame, of the output and of its sound. Off them, overlapping items would add
/// up in another phase.
Tile onWholeFrames(Tile tile, int rate) {
    for (double* seconds : {&tile.time, &tile.grain.offset, &tile.grain.length}) {
        *seconds = static_cast<double>(toFrames(*seconds, rate)) / rate;
    }
    return tile;
}

std::string reaperItem(const TrackTile& item, const ReaperSource& source) {
    constexpr int kSmoothFade = 5; // slow at both ends, the nearest to a raised cosine
    const Grain& grain = item.tile.grain;
    const double rate = grain.transposition * source.pace;
    std::string text = fmt::format("    <ITEM\n      POSITION {:.9f}\n      LENGTH {:.9f}\n      LOOP 0\n",
                                   item.tile.time, grain.length);
    text += fmt::format("      FADEIN {0} {1:.9f} 0\n      FADEOUT {0} {2:.9f} 0\n", kSmoothFade, grain.fadeIn,
                        grain.fadeOut);
    text += fmt::format("      MUTE {}\n      COLOR {} B\n      NAME {}\n", item.tile.muted ? 1 : 0,
                        reaperColour(item.colour), reaperLabel(item.name));
    text += fmt::format("      VOLPAN {:.9f} {:.4f} 1 -1\n", grain.gain, grain.pan);
    text += fmt::format("      SOFFS {:.9f}\n      PLAYRATE {:.12f} 0 0 -1\n", grain.offset * source.pace, rate);
    text += fmt::format("      <SOURCE {}\n        FILE {}\n      >\n", source.kind, source.file);
    if (!grain.envelope.empty()) {
        text += "      <VOLENV\n        ACT 1\n        VIS 1 1 1\n        ARM 0\n        DEFSHAPE 0 -1 -1\n";
        for (const GainPoint& point : grain.envelope) { // a take's envelope runs in the take's own time
            text += fmt::format("        PT {:.9f} {:.6f} 0\n", point.time * rate, point.gain);
        }
        text += "      >\n";
    }
    return text + "    >\n";
}

std::string reaperTrack(const std::string& name, std::uint32_t colour, bool muted, const std::string& items) {
    return fmt::format("  <TRACK\n    NAME {}\n    PEAKCOL {}\n    MUTESOLO {} 0 0\n{}  >\n", reaperLabel(name),
                       reaperColour(colour), muted ? 1 : 0, items);
}

std::string reaperTempo(const Metre& metre) {
    const std::vector<TempoSection> sections = tempoMapOf(metre);
    std::string text = fmt::format("  TEMPO {:.9f} {} 4\n", sections.back().tempo, sections.back().beatsInABar);
    if (sections.size() > 1) {
        constexpr int kQuarterNotes = 4 << 16; // a time signature's lower number, above its upper one
        text += "  <TEMPOENVEX\n    ACT 1\n    DEFSHAPE 1 -1 -1\n";
        for (const auto& [time, tempo, beats] : sections) {
            text += fmt::format("    PT {:.9f} {:.9f} 1 {} 0 1\n", time, tempo, kQuarterNotes + beats);
        }
        text += "  >\n";
    }
    return text;
}

} // namespace

void writeReaperProject(const Score& score, const SessionExtras& extras, const SessionOptions& options,
                        const Corpus& corpus, const SoundCache& cache, const fs::path& path, Progress& progress) {
    PendingFile project(path);
    ReaperSources sources(path, options, corpus, cache, progress);
    project.write(fmt::format("<REAPER_PROJECT 0.1 \"6.0\" 0\n  SAMPLERATE {} 1 0\n  PANLAW 1\n", score.rate));
    project.write(reaperTempo(extras.metre));
    progress.begin(score.tiles.size());
    for (const Track& track : tracksOf(score, corpus, options.tracks)) {
        std::vector<std::pair<double, std::string>> lanes; // when each is free again, and its items
        for (TrackTile item : track.tiles) {
            progress.throwIfCancelled();
            Tile& tile = item.tile = withPanForAim(onWholeFrames(item.tile, score.rate));
            tile.grain = withFadesApart(tile.grain, tile.grain.length);
            const ReaperSource source = sources.ofGrain(tile.grain, score.sources.at(tile.node), score.rate);
            auto lane = std::ranges::find_if(lanes, [&](const auto& each) { return each.first <= tile.time - 1e-8; });
            lane = lane != lanes.end() ? lane : lanes.emplace(lane);
            lane->first = tile.time + tile.grain.length;
            lane->second += reaperItem(item, source);
            progress.advance();
        }
        for (std::size_t i = 0; i < lanes.size(); ++i) {
            const std::string name = i == 0 ? track.name : fmt::format("{} ({})", track.name, i + 1);
            project.write(reaperTrack(name, track.colour, false, lanes[i].second));
        }
    }
    if (const std::optional<SessionTarget>& target = extras.target) {
        const auto [source, seconds] = sources.ofTarget(*target, score.rate);
        const TrackTile whole{{.grain = {.length = seconds}}, target->name, kTargetColour};
        project.write(reaperTrack("Target", kTargetColour, true, reaperItem(whole, source)));
    }
    project.write(">\n");
    project.commit();
    sources.keep();
}

} // namespace smalti
