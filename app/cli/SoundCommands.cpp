#include "app/cli/Commands.h"
#include "app/cli/Console.h"
#include "app/cli/Opening.h"

#include "app/cli/listings/References.h"
#include "core/audio/dsp/Level.h"
#include "core/audio/effects/Registry.h"
#include "core/corpus/model/Destination.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/score/Export.h"
#include "core/score/UnitFiles.h"

#include <iostream>

namespace smalti::cli {

void checkAudioOutput(const Arguments& arguments, const Corpus& corpus) {
    checkDestination(arguments.output, corpus, std::array{arguments.corpus, arguments.input, arguments.score});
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

void runExportUnits(const Arguments& arguments) {
    const Corpus corpus = readCorpusFor(arguments);
    const Pool pool = poolWhere(corpus, arguments.where);
    pool.requireUnits();
    ShownProgress progress("writing");
    for (const std::filesystem::path& path :
         exportUnits(corpus, pool.rows(), *SoundCache::usual(), arguments.output, progress)) {
        std::cout << path.string() << '\n';
    }
}

} // namespace smalti::cli
