#include "core/score/Export.h"

#include "core/base/Text.h"
#include "core/base/system/File.h"
#include "core/corpus/model/Destination.h"
#include "core/score/Reaper.h"
#include "core/score/Render.h"
#include "core/score/ScoreJson.h"
#include "core/score/Sources.h"

#include <fmt/core.h>

namespace smalti {

bool isScoreFormat(const std::filesystem::path& path) {
    const std::string extension = lowered(path.extension().string());
    return extension == ".rpp" || extension == ".json";
}

void checkExportable(const std::filesystem::path& path, SampleFormat format) {
    if (!isScoreFormat(path)) {
        checkEncodable(path, format);
    }
}

void exportScore(const Score& score, const Corpus& corpus, SoundCache& cache, const std::filesystem::path& path,
                 SampleFormat format, Progress& progress) {
    checkExportable(path, format);
    checkDestination(path, corpus, filesOf(score));
    const std::string extension = lowered(path.extension().string());
    if (extension == ".rpp") {
        writeReaperProject(score, corpus, cache, path, progress);
    } else if (extension == ".json") {
        writeScore(score, path);
    } else {
        encode(renderScore(score, corpus, cache, score.rate, progress), path, format, progress);
    }
}

std::vector<std::filesystem::path> exportUnits(const Corpus& corpus, std::span<const Row> rows, SoundCache& cache,
                                               const std::filesystem::path& folder, Progress& progress) {
    for (const Row row : rows) {
        if (corpus.nodeOf(row).missing) {
            requireContent(corpus.nodeOf(row).file);
        }
    }
    std::error_code ignored; // writing the first file gives the reason
    std::filesystem::create_directories(folder, ignored);
    std::vector<std::filesystem::path> written;
    progress.begin(rows.size());
    for (const Row row : rows) {
        const Unit unit = corpus.units().unit(row);
        const Node& node = corpus.node(unit.node);
        const SharedSound source = cache.get(recipeOf(corpus, unit.node), SoundCache::kOwnRate, progress);
        const Grain grain = plainGrain(unit.segment.onset, unit.segment.duration);
        const Voice voice(*source, grain, source->rate);
        Sound sound{source->rate, std::vector<Samples>(2, Samples(std::max<std::int64_t>(1, voice.frames())))};
        voice.mixInto(0, sound.channels[0], sound.channels[1]);
        sound.channels.resize(source->channels.size());
        const std::string name =
            fmt::format("{}{}{} {}", node.file.path.stem().string().substr(0, 180), node.effect ? " " : "",
                        node.effect ? safeFileName(node.name).substr(0, 40) : "", toNumber(unit.id));
        written.push_back(unusedPath(folder, name, "wav"));
        checkDestination(written.back(), corpus);
        encode(sound, written.back(), SampleFormat::Pcm24, progress);
        progress.advance();
    }
    return written;
}

} // namespace smalti
