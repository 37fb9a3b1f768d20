#include "app/cli/Commands.h"
#include "app/cli/Console.h"
#include "app/cli/Opening.h"

#include "app/cli/listings/PluginListings.h"
#include "app/cli/listings/References.h"
#include "core/audio/effects/Registry.h"
#include "core/audio/effects/plugins/Catalogue.h"
#include "core/audio/effects/plugins/PluginFolders.h"
#include "core/audio/effects/plugins/PluginStep.h"
#include "core/corpus/model/Destination.h"
#include "core/corpus/store/CorpusFile.h"
#include "core/score/Export.h"
#include "core/score/UnitFiles.h"

#include <iostream>

namespace smalti::cli {

void checkAudioOutput(const Arguments& arguments, const Corpus& corpus) {
    checkDestination(arguments.output, corpus, std::array{arguments.corpus, arguments.input, arguments.score});
}

DirectionSettings directionsFrom(const Arguments& arguments, DirectionSettings base) {
    applyValues(base, kDirectionFields, arguments.numbers);
    if (!arguments.numbers.contains("direction")) {
        for (const auto& [key, value] : arguments.numbers) {
            base.heed(key);
        }
        if (base.directionSource() == DirectionSource::None && arguments.speakers != "stereo" &&
            arguments.setup.empty()) {
            base.direction = static_cast<double>(DirectionSource::Map);
        }
    }
    return base;
}

void runEffects(const Arguments& /*arguments*/) {
    std::cout << effectReference();
}

void runPlugins(const Arguments& arguments) {
    if (!arguments.plugin.empty()) {
        describePlugin(std::cout, requirePlugin({.name = arguments.plugin}), arguments.listing);
        return;
    }
    const std::vector<const Plugin*> plugins = installedPlugins();
    if (plugins.empty()) {
        say("there is no LV2 plug-in in " + pluginSearchPath());
    }
    listPlugins(std::cout, plugins, arguments.listing);
}

void runProcess(const Arguments& arguments) {
    checkEncodable(arguments.output, arguments.sampleFormat());
    checkAudioOutput(arguments, {});
    Sound sound = applyEffect(parseEffectStep(arguments.effect, arguments.settings), readSound(arguments.input).sound);
    const int rate = arguments.rate.value_or(sound.rate);
    sound = resample(std::move(sound), rate);
    for (const std::string& warning : encode(sound, arguments.output, arguments.sampleFormat())) {
        say("warning: " + warning);
    }
}

void runExportUnits(const Arguments& arguments) {
    const Corpus corpus = readCorpusFor(arguments);
    const Pool pool = poolWhere(corpus, arguments.where);
    pool.requireUnits();
    ShownProgress progress("writing");
    std::vector<std::string> warnings;
    const UnitExport wanted{arguments.output, arguments.givenFormat, arguments.rate, arguments.allChannels};
    for (const std::filesystem::path& path :
         exportUnits(corpus, pool.rows(), *SoundCache::usual(), wanted, warnings, progress)) {
        std::cout << path.string() << '\n';
    }
    for (const std::string& warning : warnings) {
        say("warning: " + warning);
    }
}

} // namespace smalti::cli
