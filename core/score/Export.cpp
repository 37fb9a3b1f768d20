#include "core/score/Export.h"

#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/base/system/File.h"
#include "core/corpus/model/Destination.h"
#include "core/score/Mixdown.h"
#include "core/score/Reaper.h"
#include "core/score/ScoreJson.h"
#include "core/score/Sources.h"

#include <fmt/format.h>

namespace smalti {

bool isScoreFormat(const std::filesystem::path& path) {
    const std::string extension = lowered(path.extension().string());
    return extension == ".rpp" || extension == ".json";
}

void checkExportable(const std::filesystem::path& path, SampleFormat format, const SpeakerLayout& speakers) {
    if (!isScoreFormat(path)) {
        checkEncodable(path, format, speakers.channels());
    }
}

std::vector<std::string> exportScore(const Score& score, const Corpus& corpus, SoundCache& cache,
                                     const std::filesystem::path& path, SampleFormat format, Progress& progress,
                                     const SpeakerLayout& speakers) {
    checkExportable(path, format, speakers);
    checkDestination(path, corpus, filesOf(score));
    const std::string extension = lowered(path.extension().string());
    if (extension == ".json") {
        writeScore(score, path);
        return {};
    }
    if (extension != ".rpp") {
        return writeMixdown(mixdownOf(score, corpus), cache, speakers, path, format, progress);
    }
    writeReaperProject(score, corpus, cache, path, progress);
    if (speakers.isStereo()) {
        return {};
    }
    return {phrase("a Reaper project is stereo, so its tiles' directions have become pans")};
}

} // namespace smalti
