#include "Commands.h"
#include "Console.h"
#include "Opening.h"
#include "vocoder/Vocode.h"

namespace smalti::cli {

void runVocode(const Arguments& arguments) {
    const Corpus corpus = readCorpusAndWarn(arguments.corpus);
    checkEncodable(arguments.output, arguments.sampleFormat);
    checkAudioOutput(arguments, corpus);
    const VocoderSettings settings = settingsFrom(arguments, kVocoderPresets, kVocoderFields);
    const Sound input = foldToStereo(readSound(arguments.input));
    ShownProgress progress("vocoding");
    const PoolPalette made = makePalette(corpus, poolWhere(corpus, arguments.where), *SoundCache::usual(), kVocoderRate,
                                         layoutOf(settings), progress);
    writeResult(arguments, vocode(input, *made.palette, settings, progress).sound);
    sayEach(made.notes(settings));
}

} // namespace smalti::cli
