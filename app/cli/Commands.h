#pragma once

#include "app/cli/listings/Listings.h"
#include "core/audio/io/Encoder.h"
#include "core/audio/space/SpeakerLayout.h"
#include "core/corpus/import/Import.h"
#include "core/corpus/sounds/SoundCache.h"
#include "core/score/Score.h"
#include "core/score/sampler/UnitSampler.h"
#include "core/score/session/Session.h"
#include "core/tools/mosaic/MosaicSettings.h"
#include "core/tools/piece/DirectionSettings.h"

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace smalti::cli {

/// Numbers given by flag, to be laid over a preset or the corpus's own settings.
using GivenNumbers = std::map<std::string, double>;

/// Every argument of every command. A command reads the ones that it declared.
struct Arguments {
    std::filesystem::path corpus;
    std::vector<std::filesystem::path> paths;
    std::filesystem::path input;
    std::filesystem::path output;
    std::filesystem::path score;
    std::filesystem::path soundsFolder;
    std::string where;
    std::optional<std::string> setTag;
    std::vector<std::string> addTags;
    std::vector<std::string> removeTags;
    std::optional<bool> star;
    bool byFolder = false;
    std::string weights;
    std::string alike;
    std::string preset;
    std::string effect;
    std::vector<std::string> settings; ///< the effect's, as KEY=VALUE
    std::string plugin;
    std::string group;
    std::string search;
    std::vector<std::string> stages;
    std::string meanOf;
    std::string notes; ///< a note list, or one pitch
    std::string instrument;
    std::string secondInstrument;
    std::string saveAs;
    std::string tableName; ///< of imported descriptors
    std::filesystem::path labels;
    std::string setup;
    std::string sequence;
    std::string method; ///< of a layout
    bool spread = false;
    bool store = false;
    std::optional<int> osc;
    int oscReply = 0;
    bool oscRemote = false;
    bool midi = false;
    double seconds = 1e9;
    bool onwards = false;
    bool force = false;
    bool explain = false;
    bool standardise = false;
    bool acceptChanged = false;
    bool allChannels = false;
    std::optional<ChannelChoice> channels;
    SessionOptions session;
    std::optional<Grouping> stems;
    std::optional<KeyLayout> keyLayout;
    std::size_t variations = 0;
    std::vector<double> transpositions{1};
    std::vector<std::string> referenceFilters;
    std::vector<double> startWeights;
    std::vector<double> endWeights;
    Shard shard;
    std::int64_t node = 0;
    std::string segment;
    GivenNumbers numbers;
    std::optional<std::int64_t> unit;
    std::size_t count = 10;
    std::optional<std::uint64_t> seed;
    std::optional<int> rate;
    std::optional<SampleFormat> givenFormat;
    std::string speakers = "stereo";
    std::string outputChannels;
    std::string device;
    std::string clock;

    [[nodiscard]] SampleFormat sampleFormat() const { return givenFormat.value_or(SampleFormat::Pcm24); }

    ListingFormat listing = ListingFormat::Text;
};

// Each throws if it fails, having changed nothing.

void runAdd(const Arguments& arguments);
void runAddNew(const Arguments& arguments);
void runNodes(const Arguments& arguments);
void runUnits(const Arguments& arguments);
void runTag(const Arguments& arguments);
void runSuggestTags(const Arguments& arguments);
void runAnalyse(const Arguments& arguments);
void runSearch(const Arguments& arguments);
void runGroup(const Arguments& arguments);
void runEffect(const Arguments& arguments);
void runRelink(const Arguments& arguments);
void runCollect(const Arguments& arguments);
void runMerge(const Arguments& arguments);
void runImportCorpusDb(const Arguments& arguments);
void runExportCorpusDb(const Arguments& arguments);
void runImportLabels(const Arguments& arguments);
void runExportLabels(const Arguments& arguments);
void runImportDescriptors(const Arguments& arguments);
void runRemoveDescriptors(const Arguments& arguments);
void runExportFlucoma(const Arguments& arguments);
void runExportSfz(const Arguments& arguments);
void runStages(const Arguments& arguments);
void runExportUnits(const Arguments& arguments);
void runEffects(const Arguments& arguments);
void runPlugins(const Arguments& arguments);
void runProcess(const Arguments& arguments);
void runMosaic(const Arguments& arguments);
void runRender(const Arguments& arguments);
void runPieces(const Arguments& arguments);
void runVocode(const Arguments& arguments);
void runDiffuse(const Arguments& arguments);
void runProject(const Arguments& arguments);
void runPlay(const Arguments& arguments);
void runInstrument(const Arguments& arguments);
void runTexture(const Arguments& arguments);

/// --seed takes any number, and a tool's own seed only so many.
inline double seedFrom(const Arguments& arguments, const Parameter& seed) {
    return arguments.seed ? static_cast<double>(*arguments.seed % static_cast<std::uint64_t>(seed.max + 1))
                          : seed.initial;
}

/// The preset that --preset names, or else the first, with what the flags say.
template <typename Settings, std::size_t Count, typename Fields>
Settings settingsFrom(const Arguments& arguments, const std::array<Preset<Settings>, Count>& presets,
                      const Fields& fields) {
    const auto named = std::ranges::find(presets, arguments.preset, &Preset<Settings>::name);
    Settings settings = (named != presets.end() ? *named : presets.front()).settings;
    applyValues(settings, fields, arguments.numbers);
    return settings;
}

/// `base` with what the flags say. For a layout other than stereo, grains that would have no direction take it from the
/// map.
DirectionSettings directionsFrom(const Arguments& arguments, DirectionSettings base = {});

/// Throws if the output would replace a sound of the corpus or a file that the command reads.
void checkAudioOutput(const Arguments& arguments, const Corpus& corpus);
/// What --alike or --weights says, with --standardise.
Metric metricFrom(const Arguments& arguments);

/// The stages of --search and then of --stage; empty if there are none.
Search searchFrom(const Arguments& arguments);

/// `base` with what the flags say. --unit-ms alone means fixed units.
Segmentation segmentationFrom(const Arguments& arguments, Segmentation base);

} // namespace smalti::cli
