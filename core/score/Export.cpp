#include "core/score/Export.h"

#include "core/audio/dsp/Level.h"
#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/corpus/model/Destination.h"
#include "core/corpus/sounds/SourceSound.h"
#include "core/score/Mixdown.h"
#include "core/score/ScoreJson.h"
#include "core/score/Sources.h"
#include "core/score/sampler/ScoreSampler.h"
#include "core/score/session/Ardour.h"
#include "core/score/session/Reaper.h"
#include "core/score/session/Stems.h"
#include <set>

namespace smalti {

namespace {

std::string suffixOf(const std::filesystem::path& path) {
    return lowered(path.extension().string());
}

/// A DAW or a sampler only adds the tiles up, so it is given the limiter's work in their envelopes.
Score asItIsHeard(const Score& score, const Corpus& corpus, const SoundCache& cache, Progress& progress,
                  std::vector<std::string>& notes) {
    constexpr double kWorthAWord = 1; // dB
    const GainTape tape = limitingOf(mixdownOf(score, corpus), cache, progress).master;
    if (const double decibels = -2 * powerToDb(tape.least()); decibels >= kWorthAWord) {
        notes.push_back(phrase("where the mix would clip, the tiles' envelopes turn it down by up to {:.1f} dB, as "
                               "Smalti's limiter does",
                               decibels));
    }
    Score heard = withGainsInEnvelopes(score, tape);
    // A muted tile stays in a project, to be switched on there, unless its file is gone.
    const std::set<NodeId> gone = missingSources(score, corpus);
    std::erase_if(heard.tiles, [&gone](const Tile& tile) { return tile.muted && gone.contains(tile.node); });
    return heard;
}

std::vector<std::string> exportForADaw(const Score& score, const Corpus& corpus, const SoundCache& cache,
                                       const std::filesystem::path& path, Progress& progress,
                                       const ScoreExport& wanted) {
    std::vector<std::string> notes;
    const Score heard = asItIsHeard(score, corpus, cache, progress, notes);
    if (suffixOf(path) == ".rpp") {
        writeReaperProject(heard, wanted.extras, wanted.options, corpus, cache, path, progress);
    } else if (suffixOf(path) == ".ardour") {
        writeArdourSession(heard, wanted.extras, wanted.options, corpus, cache, path, progress);
    } else {
        std::ranges::move(
            writeScoreSampler(heard, wanted.extras.metre, wanted.options.tracks, corpus, cache, path, progress),
            std::back_inserter(notes));
    }
    return notes;
}

} // namespace

bool isForADaw(const std::filesystem::path& path) {
    const std::string suffix = suffixOf(path);
    return suffix == ".rpp" || suffix == ".ardour" || suffix == ".mid" || suffix == ".midi";
}

bool isScoreFormat(const std::filesystem::path& path) {
    return isForADaw(path) || suffixOf(path) == ".json";
}

void checkExportable(const std::filesystem::path& path, SampleFormat format, const SpeakerLayout& speakers) {
    if (suffixOf(path) == ".ardour") {
        checkArdourName(path);
    } else if (!isScoreFormat(path)) {
        checkEncodable(path, format, speakers.channels());
    }
}

std::vector<std::string> exportScore(const Score& score, const Corpus& corpus, SoundCache& cache,
                                     const std::filesystem::path& path, SampleFormat format, Progress& progress,
                                     const SpeakerLayout& speakers, const ScoreExport& wanted) {
    checkExportable(path, format, speakers);
    checkDestination(path, corpus, filesOf(score));
    if (wanted.stems && isScoreFormat(path)) {
        throw FileError(path, phrase("stems are sound files, so its name must end in .wav, .flac or .aiff"));
    }
    if (isForADaw(path)) {
        std::vector<std::string> notes = exportForADaw(score, corpus, cache, path, progress, wanted);
        if (!speakers.isStereo()) {
            notes.push_back(phrase("this format is stereo, so the tiles' directions have become pans"));
        }
        return notes;
    }
    if (isScoreFormat(path)) {
        writeScore(score, path);
        return {};
    }
    const Mixdown mixdown = mixdownOf(score, corpus);
    return wanted.stems ? writeMixAndStems(mixdown, *wanted.stems, corpus, cache, speakers, path, format, progress)
                        : writeMixdown(mixdown, cache, speakers, path, format, progress);
}

} // namespace smalti
