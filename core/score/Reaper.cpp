#include "core/score/Reaper.h"

#include "core/audio/effects/Registry.h"
#include "core/audio/io/Encoder.h"
#include "core/audio/space/Panner.h"
#include "core/base/Text.h"
#include "core/base/system/File.h"
#include "core/corpus/model/Destination.h"
#include "core/score/ScoreJson.h"
#include "core/score/Sources.h"

#include <fmt/format.h>

namespace smalti {
namespace {

namespace fs = std::filesystem;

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

struct Medium {
    std::string file; ///< quoted
    const char* kind = "WAVE";
    double pace = 1; ///< the file's seconds in each of the node's
};

/// `key` stands for all that the sound is made from, so a file that is already there is this very sound.
Medium renderedMedium(const std::string& name, const std::string& key, const Corpus& corpus, const fs::path& project,
                      const std::function<SharedSource()>& render, const Progress& progress) {
    const fs::path relative = fs::path(safeFileName(project.stem().string()) + " media") /
                              fmt::format("{} {}.wav", safeFileName(name), key.substr(0, 12));
    const fs::path path = project.parent_path() / relative;
    if (!stampOf(path)) {
        std::error_code ignored; // writing the file gives the reason
        fs::create_directories(path.parent_path(), ignored);
        checkDestination(path, corpus);
        encode(*render(), path, SampleFormat::Float, path, progress);
    }
    return {reaperLabel(relative.string())};
}

Medium mediumFor(const NamedRecipe& source, const Corpus& corpus, SoundCache& cache, const fs::path& project,
                 const Progress& progress) {
    const Recipe recipe = located(corpus, source.recipe);
    requireContent(recipe.file, progress);
    // Decoders of lossy formats disagree on where the first sample is, so those are rendered too.
    const std::string magic = InputFile(recipe.file.path).read(4);
    const std::string extension = lowered(recipe.file.path.extension().string());
    const bool flac = magic == "fLaC" && extension == ".flac";
    const bool pcm = (magic == "RIFF" && extension == ".wav") || (magic == "FORM" && extension.starts_with(".aif"));
    if (const auto quoted = reaperQuoted(recipe.file.path.string());
        quoted && recipe.effects.empty() && recipe.file.channels <= 2 && (flac || pcm)) {
        return {*quoted, flac ? "FLAC" : "WAVE", recipe.transposition};
    }
    const auto render = [&] { return cache.source(recipe, SoundCache::kOwnRate); };
    return renderedMedium(source.name, recipe.key(), corpus, project, render, progress);
}

/// An item has one playback rate, and cannot run backwards. So a tile that is bent or still reversed gets a file of its
/// own, and is changed to play that as it is.
Medium mediumOfItsOwn(Tile& tile, const Score& score, const Corpus& corpus, SoundCache& cache, const fs::path& project,
                      const Progress& progress) {
    Grain& grain = tile.grain;
    const Tile bare{.grain = {.offset = std::exchange(grain.offset, 0),
                              .length = grain.length,
                              .transposition = std::exchange(grain.transposition, 1),
                              .reversed = std::exchange(grain.reversed, false),
                              .bend = std::exchange(grain.bend, {})}};
    const NamedRecipe& source = score.sources.at(tile.node);
    const auto render = [&] {
        const SharedSound sound =
            cache.around(located(corpus, source.recipe), score.rate, {bare.grain.offset, bare.grain.reach()}, progress);
        return sourceOfSound(std::make_shared<const Sound>(soundOfGrain(*sound, bare.grain, score.rate)));
    };
    const std::string key =
        hashOfText(fmt::format("{} {} {}", source.recipe.key(), score.rate, toJsonText(tileToJson(bare))));
    return renderedMedium(source.name, key, corpus, project, render, progress);
}

/// A render starts each tile on a whole frame, of the output and of its sound. Off them, overlapping items would add
/// up in another phase.
Tile onWholeFrames(Tile tile, int rate) {
    for (double* seconds : {&tile.time, &tile.grain.offset, &tile.grain.length}) {
        *seconds = static_cast<double>(toFrames(*seconds, rate)) / rate;
    }
    return tile;
}

/// The pan and the gain that put a tile where its direction does in a stereo render.
Tile withPanForAim(Tile tile) {
    if (tile.grain.aim) {
        std::array<double, 2> gains{};
        for (const Send& send : Panner().sendsFor(tile.grain, {.channels = {{}}})) {
            gains.at(send.to) = send.gain;
        }
        const double louder = std::max(gains[0], gains[1]);
        tile.grain.pan = (gains[1] - gains[0]) / louder;
        tile.grain.gain *= louder;
    }
    return tile;
}

/// The same Score, in which a reversed tile plays a reversed copy of its sound forwards, unless the tile is bent or the
/// sound is long.
Score playingForwards(Score score, const Corpus& corpus, SoundCache& cache, const Progress& progress) {
    for (Tile& tile : score.tiles) {
        if (Grain& grain = tile.grain; grain.bend.empty() && grain.reversed) {
            NamedRecipe source = score.sources.at(tile.node);
            const SharedSound sound =
                cache.source(located(corpus, source.recipe), SoundCache::kOwnRate)->read({}, progress);
            if (!sound->isWhole()) {
                continue;
            }
            grain.reversed = false;
            source.recipe.effects.push_back(stepOf(*findEffect("reverse")));
            tile.node = enterSource(score, tile.node, std::move(source));
            grain.offset = std::max(0.0, sound->seconds() - grain.offset - grain.length * grain.transposition);
        }
    }
    tidy(score);
    return score;
}

std::string reaperItem(const Tile& tile, const std::string& name, const Medium& medium) {
    constexpr int kSmoothFade = 5; // slow at both ends, the nearest to a raised cosine
    const Grain& grain = tile.grain;
    const double rate = grain.transposition * medium.pace;
    std::string text = fmt::format(
        "    <ITEM\n      POSITION {:.9f}\n      LENGTH {:.9f}\n      LOOP 0\n      FADEIN {} {:.9f} 0\n      FADEOUT "
        "{} {:.9f} 0\n"
        "      MUTE {}\n      NAME {}\n      VOLPAN {:.9f} {:.4f} 1 -1\n      SOFFS {:.9f}\n      PLAYRATE {:.12f} 0 0 "
        "-1\n"
        "      <SOURCE {}\n        FILE {}\n      >\n",
        tile.time, grain.length, kSmoothFade, grain.fadeIn, kSmoothFade, grain.fadeOut, tile.muted ? 1 : 0,
        reaperLabel(name), grain.gain, grain.pan, grain.offset * medium.pace, rate, medium.kind, medium.file);
    if (!grain.envelope.empty()) {
        text += "      <VOLENV\n        ACT 1\n        VIS 1 1 1\n        ARM 0\n        DEFSHAPE 0 -1 -1\n";
        for (const GainPoint& point : grain.envelope) { // a take's envelope runs in the take's own time
            text += fmt::format("        PT {:.9f} {:.6f} 0\n", point.time * rate, point.gain);
        }
        text += "      >\n";
    }
    return text + "    >\n";
}

} // namespace

void writeReaperProject(const Score& score, const Corpus& corpus, SoundCache& cache, const fs::path& path,
                        Progress& progress) {
    PendingFile project(path);
    std::map<NodeId, Medium> media;
    const Score ordered = playingForwards(score, corpus, cache, progress);
    progress.begin(ordered.sources.size());
    for (const auto& [key, source] : ordered.sources) {
        progress.throwIfCancelled();
        media[key] = mediumFor(source, corpus, cache, path, progress);
        progress.advance();
    }

    std::vector<std::pair<double, std::string>> tracks; // when each is free again, and its items
    for (const Tile& exact : ordered.tiles) {
        Tile tile = withPanForAim(onWholeFrames(exact, score.rate));
        const Medium medium = tile.grain.bend.empty() && !tile.grain.reversed
                                  ? media.at(tile.node)
                                  : mediumOfItsOwn(tile, ordered, corpus, cache, path, progress);
        auto track = std::find_if(tracks.begin(), tracks.end(),
                                  [&](const auto& each) { return each.first <= tile.time - 1e-8; });
        track = track != tracks.end() ? track : tracks.emplace(track);
        track->first = tile.time + tile.grain.length;
        track->second += reaperItem(tile, ordered.sources.at(tile.node).name, medium);
    }
    project.write(fmt::format("<REAPER_PROJECT 0.1 \"6.0\" 0\n  SAMPLERATE {} 1 0\n  PANLAW 1\n", score.rate));
    for (std::size_t i = 0; i < tracks.size(); ++i) {
        project.write(fmt::format("  <TRACK\n    NAME \"Mosaic {}\"\n{}  >\n", i + 1, tracks[i].second));
    }
    project.write(">\n");
    project.commit();
}

} // namespace smalti
