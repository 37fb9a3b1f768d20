#include "core/score/session/Stems.h"

#include "core/base/Text.h"
#include "core/corpus/model/Destination.h"
#include "core/score/Sources.h"
#include "core/score/session/MediaFolder.h"
#include "core/score/session/Tracks.h"

#include <algorithm>

namespace smalti {

namespace fs = std::filesystem;

namespace {

using NamedStem = std::pair<std::string, Mixdown>;

std::vector<NamedStem> stemsOf(const Mixdown& mixdown, Grouping grouping, const Corpus& corpus) {
    const Score empty{.rate = mixdown.score.rate, .seconds = mixdown.score.seconds};
    std::vector<NamedStem> stems;
    for (const Track& track : tracksOf(mixdown.score, corpus, grouping)) {
        Mixdown stem{.score = empty, .blend = mixdown.blend};
        for (const TrackTile& each : track.tiles) {
            if (!each.tile.muted) {
                stem.score.tiles.push_back(each.tile);
                stem.sources.try_emplace(each.tile.node, mixdown.sources.at(each.tile.node));
            }
        }
        if (!stem.score.tiles.empty()) {
            // A sound's track is named after its file, whose suffix the stem would otherwise have twice.
            std::string name = track.name;
            const std::string suffix =
                mixdown.score.sources.at(stem.score.tiles.front().node).recipe.file.path.extension();
            if (const std::size_t at = name.find(suffix); grouping == Grouping::Sound && at != std::string::npos) {
                name.erase(at, suffix.size());
            }
            stems.emplace_back(std::move(name), std::move(stem));
        }
    }
    if (mixdown.blended) {
        stems.emplace_back("Target", Mixdown{.score = empty, .blended = mixdown.blended, .blend = mixdown.blend});
    }
    return stems;
}

} // namespace

std::vector<std::string> writeMixAndStems(const Mixdown& mixdown, Grouping grouping, const Corpus& corpus,
                                          const SoundCache& cache, const SpeakerLayout& speakers, const fs::path& path,
                                          SampleFormat format, Progress& progress) {
    const fs::path folder = path.parent_path() / path.stem().concat(" stems");
    const std::vector<NamedStem> stems = stemsOf(mixdown, grouping, corpus);
    std::vector<fs::path> files;
    for (const auto& [name, stem] : stems) {
        const std::size_t digits = std::max<std::size_t>(2, std::to_string(stems.size()).size());
        files.push_back(folder / fmt::format("{:0{}} {}{}", files.size() + 1, digits, portableName(name),
                                             path.extension().string()));
        checkDestination(files.back(), corpus, filesOf(mixdown.score));
    }

    Limiting limiting;
    std::vector<std::string> notes = writeMixdown(mixdown, cache, speakers, path, format, progress, &limiting);
    makeFolders(folder);
    progress.begin(stems.size());
    for (std::size_t i = 0; i < stems.size(); ++i) {
        std::ranges::move(writeStem(stems[i].second, limiting, cache, speakers, files[i], format, progress),
                          std::back_inserter(notes));
        progress.advance();
    }
    std::error_code ignored;
    const std::size_t others =
        std::count_if(fs::directory_iterator(folder, ignored), {}, [&](const fs::directory_entry& entry) {
            return entry.path().extension() == path.extension() && std::ranges::count(files, entry.path()) == 0;
        });
    if (others > 0) {
        notes.push_back(
            phrase("{} also holds {} from before, outside this mix", folder.string(), counted(others, "file")));
    }
    return notes;
}

} // namespace smalti
