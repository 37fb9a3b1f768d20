#include "app/cli/Commands.h"
#include "app/cli/Console.h"
#include "app/cli/Opening.h"

#include "app/cli/listings/References.h"
#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Limiter.h"
#include "core/audio/effects/Registry.h"
#include "core/base/system/File.h"
#include "core/corpus/model/Destination.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/score/Export.h"
#include "core/score/ScoreJson.h"
#include "core/tools/mosaic/Mosaic.h"

#include <iostream>

namespace smalti::cli {
namespace {

/// "out.wav" for number 0, and "out-3.wav" for number 3.
std::filesystem::path numbered(const std::filesystem::path& path, std::size_t number) {
    if (number == 0 || path.empty()) {
        return path;
    }
    return path.parent_path() /
           path.stem().concat("-").concat(std::to_string(number)).concat(path.extension().native());
}

} // namespace

void writeScore(const Arguments& arguments, Score score, ScoreOutput output) {
    score.rate = arguments.rate.value_or(score.rate);
    std::optional<PendingFile> scoreFile; // written first, so that a bad path fails before any audio is
    if (!output.scorePath.empty()) {
        checkDestination(output.scorePath, output.corpus, output.inUse);
        scoreFile.emplace(output.scorePath);
        scoreFile->write(scoreToJson(score));
    }
    output.inUse.push_back(output.scorePath);
    checkDestination(output.path, output.corpus, output.inUse);
    exportScore(score, output.corpus, output.cache, output.path, arguments.sampleFormat, output.progress);
    if (scoreFile) {
        scoreFile->commit();
    }
}

void checkAudioOutput(const Arguments& arguments, const Corpus& corpus) {
    checkDestination(arguments.output, corpus, std::array{arguments.corpus, arguments.input, arguments.score});
}

void writeResult(const Arguments& arguments, Sound sound) {
    if (arguments.rate.value_or(sound.rate) != sound.rate) {
        sound = resample(std::move(sound), *arguments.rate);
        limit(sound);
    }
    encode(sound, arguments.output, arguments.sampleFormat);
}

void runEffects(const Arguments& /*arguments*/) {
    std::cout << effectReference();
}

void runProcess(const Arguments& arguments) {
    checkEncodable(arguments.output, arguments.sampleFormat);
    checkAudioOutput(arguments, {});
    Sound sound = applyEffect(parseEffectStep(arguments.effect, arguments.settings), readSound(arguments.input));
    const int rate = arguments.rate.value_or(sound.rate);
    sound = resample(std::move(sound), rate);
    float peak = 0;
    for (const Samples& channel : sound.channels) {
        peak = std::max(peak, peakOf(channel));
    }
    encode(sound, arguments.output, arguments.sampleFormat);
    if (peak > 1 && arguments.sampleFormat != SampleFormat::Float) {
        say("warning: " + arguments.output.string() + " clips; lower the gain by " +
            std::to_string(std::lround(std::ceil(powerToDb(peak * peak)))) + " dB, or use --format float");
    }
}

void runMosaic(const Arguments& arguments) {
    const Corpus corpus = readCorpusAndWarn(arguments.corpus);
    checkExportable(arguments.output, arguments.sampleFormat);
    MosaicSettings settings =
        mosaicPreset(arguments.preset.empty() ? "default" : arguments.preset, corpus.usualSegmentation());
    settings.segmentation = segmentationFrom(arguments, settings.segmentation);
    applyValues(settings, kMosaicFields, arguments.numbers);
    settings.seed = arguments.seed.value_or(settings.seed);
    settings.stages = searchFrom(arguments);
    const Pool pool = poolWhere(corpus, arguments.where);
    const Sound sound = foldToStereo(readSound(arguments.input));
    const MosaicTarget target{sound, hashOfFile(arguments.input)};
    const std::shared_ptr<SoundCache> cache = SoundCache::usual();
    for (std::size_t number = std::min<std::size_t>(1, arguments.variations); number <= arguments.variations;
         ++number) {
        ShownProgress progress("making the mosaic");
        std::vector<std::string> notes;
        writeScore(arguments,
                   makeMosaic({corpus, pool, target, variationOf(settings, number), *cache, progress}, notes),
                   {corpus,
                    *cache,
                    progress,
                    {arguments.corpus, arguments.input},
                    numbered(arguments.output, number),
                    numbered(arguments.score, number)});
        sayEach(notes);
    }
}

void runRender(const Arguments& arguments) {
    const Corpus corpus = CorpusFile(arguments.corpus).corpus();
    checkAudioOutput(arguments, corpus);
    const auto stored = corpus.mosaics().find(arguments.score.string());
    Score score = stored != corpus.mosaics().end() && !stampOf(arguments.score) ? scoreFromJson(*stored->second)
                                                                                : readScore(arguments.score);
    score.rate = arguments.rate.value_or(score.rate);
    ShownProgress progress("rendering");
    exportScore(score, corpus, *SoundCache::usual(), arguments.output, arguments.sampleFormat, progress);
}

void runExportUnits(const Arguments& arguments) {
    const Corpus corpus = readCorpusAndWarn(arguments.corpus);
    const Pool pool = poolWhere(corpus, arguments.where);
    pool.requireUnits();
    ShownProgress progress("writing");
    for (const std::filesystem::path& path :
         exportUnits(corpus, pool.rows(), *SoundCache::usual(), arguments.output, progress)) {
        std::cout << path.string() << '\n';
    }
}

} // namespace smalti::cli
