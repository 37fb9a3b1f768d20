#include "app/cli/Commands.h"
#include "app/cli/Console.h"
#include "app/cli/Opening.h"

#include "app/cli/listings/Listings.h"
#include "core/base/system/File.h"
#include "core/corpus/model/Destination.h"
#include "core/score/Export.h"
#include "core/score/ScoreJson.h"
#include "core/tools/instrument/Playing.h"
#include "core/tools/instrument/StoredInstrument.h"
#include "core/tools/texture/Texture.h"
#include "core/tools/vocoder/Vocode.h"

#include <iostream>

namespace smalti::cli {

namespace {

std::vector<WeightedReference> readReferences(const Arguments& arguments, const Corpus& corpus,
                                              const GrainFormat& format, SoundCache& cache, Progress& progress) {
    std::vector<WeightedReference> references;
    const auto add = [&](ReferenceFrames frames) {
        sayEach("skipped ", frames.skipped);
        const std::size_t i = references.size();
        const double weight = arguments.startWeights.empty() ? 1 : arguments.startWeights[i];
        references.push_back({std::make_shared<const ReferenceFrames>(std::move(frames)), weight,
                              arguments.endWeights.empty() ? weight : arguments.endWeights[i]});
    };
    const std::size_t together =
        arguments.startWeights.empty() && arguments.endWeights.empty() ? arguments.paths.size() : 1;
    for (std::size_t i = 0; i < arguments.paths.size(); i += together) {
        add(analyseReference(std::span(arguments.paths).subspan(i, together), format, progress));
    }
    for (const std::string& filter : arguments.referenceFilters) {
        add(analyseReference(corpus, poolWhere(corpus, filter), format, cache, progress));
    }
    return references;
}

} // namespace

void runTexture(const Arguments& arguments) {
    const Corpus corpus = readCorpusAndWarn(arguments.corpus);
    checkExportable(arguments.output, arguments.sampleFormat);
    TextureSettings settings = settingsFrom(arguments, kTexturePresets, kTextureFields);
    settings.seed = seedFrom(arguments, kTextureFields.back().parameter);
    const GrainFormat format = grainFormatOf(settings);
    const std::shared_ptr<SoundCache> cache = SoundCache::usual();
    ShownProgress progress("matching");
    const std::vector<WeightedReference> references = readReferences(arguments, corpus, format, *cache, progress);
    std::vector inUse{arguments.corpus};
    for (const WeightedReference& reference : references) {
        inUse.insert(inUse.end(), reference.frames->files.begin(), reference.frames->files.end());
    }
    const SourceGrains source = analyseSource(corpus, poolWhere(corpus, arguments.where), format, *cache, progress);
    const Texture texture = makeTexture(source, references, settings, *cache, progress);
    writeScore(arguments, texture.score, {corpus, *cache, progress, inUse, arguments.output, arguments.score});
    sayEach(texture.notes);
    std::cout << listFigures(
        {{"kl_initial", texture.curve.front()}, {"kl_grains", texture.chosenKl}, {"kl_audio", texture.heardKl}},
        arguments.listing);
}

void runInstrument(const Arguments& arguments) {
    const Corpus corpus = readCorpusAndWarn(arguments.corpus);
    checkEncodable(arguments.output, arguments.sampleFormat);
    if (corpus.instruments().contains(arguments.saveAs)) {
        throw Error("the corpus already has an instrument called \"" + arguments.saveAs + '"');
    }
    PlayingSettings settings;
    applyValues(settings, kPlayingFields, arguments.numbers);
    settings.seed = seedFrom(arguments, kPlayingFields.back().parameter);
    const ChosenNotes chosen = arguments.instrument.empty()
                                   ? chooseNotes(corpus, poolWhere(corpus, arguments.where))
                                   : ChosenNotes{instrumentCalled(corpus, arguments.instrument)};
    const std::shared_ptr<SoundCache> cache = SoundCache::usual();
    ShownProgress progress("learning");
    std::vector inUse{arguments.corpus};
    const auto learn = [&](const StoredInstrument& stored) {
        std::ranges::copy(stored.files(), std::back_inserter(inUse));
        return learnInstrument(stored, corpus, *cache, progress);
    };
    const LearnedInstrument first = learn(chosen.instrument);
    const std::optional<LearnedInstrument> second =
        arguments.secondInstrument.empty() ? std::nullopt
                                           : std::optional(learn(instrumentCalled(corpus, arguments.secondInstrument)));
    checkDestination(arguments.output, corpus, inUse);
    const std::vector<ListedNote> notes = parseNoteList(arguments.notes, settings.seconds);
    encode(playNotes({first, second ? &*second : nullptr}, notes, settings, arguments.rate.value_or(kAnalysisRate),
                     progress),
           arguments.output, arguments.sampleFormat);
    if (!arguments.saveAs.empty()) {
        GrowingCorpus stored(arguments.corpus);
        stored.apply(putInstrument(arguments.saveAs, chosen.instrument));
        stored.save();
    }
    for (const std::string& unit : chosen.leftOut) {
        say("left out " + unit);
    }
    if (const std::optional<std::string> warning = rangeWarning(first, notes)) {
        say("warning: " + *warning);
    }
}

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
