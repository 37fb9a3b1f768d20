#include "Commands.h"
#include "Console.h"

#include "corpus/Destination.h"
#include "io/File.h"
#include "mosaic/Mosaic.h"
#include "score/Render.h"
#include "score/ScoreJson.h"
#include "store/CorpusFile.h"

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

void warnOfMissingFiles(const Corpus& corpus) {
    for (const Node& node : corpus.nodes()) {
        if (node.missing) {
            say("warning: " + node.file.path.string() + ": the file is missing or has changed, so it is left out");
        }
    }
}

} // namespace

void runMosaic(const Arguments& arguments) {
    const Corpus corpus = CorpusFile(arguments.corpus).corpus();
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
    const Sound target = readSound(arguments.input);
    warnOfMissingFiles(corpus);

    SoundCache cache;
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
    SoundCache cache;
    renderToOutput(arguments, readScore(arguments.score), corpus, cache);
}

} // namespace smalti::cli
