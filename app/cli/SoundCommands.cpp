#include "Commands.h"
#include "Console.h"
#include "Opening.h"

#include "corpus/Destination.h"
#include "dsp/Level.h"
#include "effects/Registry.h"
#include "io/File.h"
#include "listing/EffectReference.h"
#include "mosaic/Mosaic.h"
#include "score/Render.h"
#include "score/ScoreJson.h"
#include "store/CorpusFile.h"

#include <iostream>

namespace smalti::cli {
namespace {

void checkAudioOutput(const Arguments& arguments, const Corpus& corpus) {
    checkEncodable(arguments.output, arguments.sampleFormat);
    checkDestination(arguments.output, corpus, std::array{arguments.corpus, arguments.input, arguments.score});
}

void renderToOutput(const Arguments& arguments, const Score& score, const Corpus& corpus, SoundCache& cache) {
    ShownProgress progress("rendering");
    encode(renderScore(score, corpus, cache, arguments.rate.value_or(score.rate), progress), arguments.output,
           arguments.sampleFormat);
}

} // namespace

void runEffects(const Arguments& /*arguments*/) {
    std::cout << effectReference();
}

void runProcess(const Arguments& arguments) {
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
    checkAudioOutput(arguments, corpus);
    std::optional<PendingFile> scoreFile; // opened now, so that a bad path fails before any audio is written
    if (!arguments.score.empty()) {
        checkDestination(arguments.score, corpus, std::array{arguments.corpus, arguments.input});
        scoreFile.emplace(arguments.score);
    }
    MosaicSettings settings{.segmentation = segmentationFrom(arguments, corpus.usualSegmentation())};
    applyNumbers(settings, kMosaicFields, arguments.numbers);
    settings.seed = arguments.seed.value_or(settings.seed);
    const Pool pool = poolWhere(corpus, arguments.where);
    const Sound target = foldToStereo(readSound(arguments.input));

    SoundCache cache(SoundCache::kUsualLimit, RenderStore::usual());
    Score score = [&] {
        ShownProgress progress("matching");
        return makeMosaic(corpus, pool, target, settings, cache, progress);
    }();
    score.rate = arguments.rate.value_or(score.rate);
    if (scoreFile) {
        scoreFile->write(scoreToJson(score));
    }
    renderToOutput(arguments, score, corpus, cache);
    if (scoreFile) {
        scoreFile->commit();
    }
}

void runRender(const Arguments& arguments) {
    const Corpus corpus = CorpusFile(arguments.corpus).corpus();
    checkAudioOutput(arguments, corpus);
    renderToOutput(arguments, readScore(arguments.score), corpus, *SoundCache::usual());
}

} // namespace smalti::cli
