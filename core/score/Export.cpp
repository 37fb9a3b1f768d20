#include "core/score/Export.h"

#include "core/base/Text.h"
#include "core/base/system/File.h"
#include "core/corpus/model/Destination.h"
#include "core/score/Reaper.h"
#include "core/score/Render.h"
#include "core/score/ScoreJson.h"
#include "core/score/Sources.h"

#include <fmt/format.h>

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

} // namespace smalti
