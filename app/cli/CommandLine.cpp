#include "app/cli/CommandLine.h"
#include "app/cli/Command.h"

#include "app/cli/ExchangeFlags.h"
#include "core/audio/effects/Registry.h"
#include "core/audio/effects/diffusion/DiffusionSettings.h"
#include "core/audio/playback/DeviceSettings.h"
#include "core/query/layout/Umap.h"
#include "core/tools/instrument/Playing.h"
#include "core/tools/mosaic/MosaicPiece.h"
#include "core/tools/perform/PerformSettings.h"
#include "core/tools/texture/TextureSettings.h"
#include "core/tools/vocoder/VocoderSettings.h"

namespace smalti::cli {
namespace {

/// As CLI11 wants them. It would read a folder called "[a,b]" as a list, so such a path gets a "./" in front.
std::vector<std::string> reversedWords(int argc, const char* const* argv) {
    std::vector<std::string> words;
    for (int i = argc - 1; i > 0; --i) {
        std::string& word = words.emplace_back(argv[i]);
        if (std::error_code error;
            word.starts_with('[') && word.ends_with(']') && std::filesystem::exists(word, error)) {
            word = std::filesystem::path(".") / word;
        }
    }
    return words;
}

void checkEffect(const Arguments& arguments) {
    try {
        if (!arguments.effect.empty()) {
            parseEffectStep(arguments.effect, arguments.settings);
        }
    } catch (const Error& error) {
        throw CLI::ValidationError(error.what());
    }
}

void declareTagCommand(CLI::App& app, Invocation& invocation) {
    Arguments& arguments = invocation.arguments;
    Command tag(app, invocation, "tag", "Tag the units that pass a filter", runTag);
    CLI::App* change = tag.corpus().where(true)->add_option_group("Change")->require_option();
    change->add_option("--set", arguments.setTag, "Leave them with this tag alone, by number or name; 0 takes all away")
        ->type_name("TAG");
    change->add_option("--add", arguments.addTags, "Give them this tag as well")
        ->type_name("TAG")
        ->allow_extra_args(false);
    change->add_option("--remove", arguments.removeTags, "Take this tag away")
        ->type_name("TAG")
        ->allow_extra_args(false);
    change->add_flag("--by-folder", arguments.byFolder, "Give each a tag that is named after its folder");
    change->add_flag_callback("--star", [&arguments] { arguments.star = true; }, "Mark them as favourites");
    change->add_flag_callback("--unstar", [&arguments] { arguments.star = false; }, "Take the star away");
}

void declareCorpusCommands(CLI::App& app, Invocation& invocation) {
    Arguments& arguments = invocation.arguments;
    Command add(app, invocation, "add", "Add sound files and folders; creates CORPUS if need be", runAdd);
    add->add_option_function<std::string>(
           "--shard", [&arguments](const std::string& text) { arguments.shard = parseShard(text); },
           "Take only the Ith of N parts of the files; merge joins the parts")
        ->type_name("I/N")
        ->check(accepting(parseShard));
    add->add_option_function<std::string>(
           "--channels", [&arguments](const std::string& key) { arguments.channels = parseChannelChoice(key); },
           "What the channels of files with over two are: file, ambix, fuma, surround, film, pairs or mono")
        ->type_name("LAYOUT")
        ->check(accepting(parseChannelChoice));
    add.corpus()
        .paths("PATH", "Sound files, and folders to search")
        .transpositions()
        .segmentation()
        ->add_flag("--force", arguments.force,
                   "Analyse a changed file again even if it is now too short for some tagged units");
    Command(app, invocation, "nodes", "List the sounds", runNodes).corpus().listing();
    Command(app, invocation, "units", "List the units and their descriptors", runUnits).corpus().where().listing(true);
    Command(app, invocation, "add-new", "Add the files that are new in the folders that were added before", runAddNew)
        .corpus();
    declareTagCommand(app, invocation);
    Command(app, invocation, "suggest-tags",
            "List the likeliest tag for each unit that has none, learned from those that have", runSuggestTags)
        .corpus()
        .where()
        .listing();
    Command(app, invocation, "analyse", "Measure and store the descriptors that an older corpus lacks", runAnalyse)
        .corpus();

    Command search(app, invocation, "search", "List the units nearest to a unit or a sound", runSearch);
    search.corpus().where().listing().search();
    search->add_flag("--onwards", arguments.onwards, "Make each result the next target");
    search->add_flag("--explain", arguments.explain, "Say how many candidates survive each stage");
    Command(app, invocation, "stages", "Print the reference of all search stages", runStages);
    CLI::App* target = search->add_option_group("Target")->require_option(1);
    target->add_option("--mean", arguments.meanOf, "The mean of the units that pass a filter")->type_name("EXPR");
    target->add_option("--sequence", arguments.sequence, "Each unit that passes a filter, in order of time")
        ->type_name("EXPR");
    target->add_option("--unit", arguments.unit, "A unit's id");
    Command::optionalPath(*target, "--sound", arguments.input, "A sound file, described as one unit");
    search->add_option("-n", arguments.count, "How many (default 10)")
        ->check(CLI::Range(1, std::numeric_limits<int>::max()));
    search.metric();
}

void declareEditingCommands(CLI::App& app, Invocation& invocation) {
    Arguments& arguments = invocation.arguments;
    Command(app, invocation, "group", "Put the units that pass a filter in a group", runGroup)
        .corpus()
        .where(true)
        ->add_option("--add", arguments.group, "The group's name")
        ->required();
    Command(app, invocation, "effect",
            "Hang an effect under a node, and print its id. It inherits the boundaries and tags unless told how to cut",
            runEffect)
        .corpus()
        .node()
        .effect()
        .segmentation();
    Command(app, invocation, "relink", "Find missing sounds by their content", runRelink)
        .corpus()
        .path("FOLDER", arguments.input, "Where to search")
        .acceptChanged();
    Command(app, invocation, "collect", "Copy the sounds into a folder beside the corpus, and use the copies",
            runCollect)
        .corpus();
    Command(app, invocation, "merge", "Add other corpora; creates CORPUS if need be", runMerge)
        .corpus()
        .paths("OTHER", "The corpora to add");
}

void declareSoundCommands(CLI::App& app, Invocation& invocation) {
    Arguments& arguments = invocation.arguments;
    Command(app, invocation, "effects", "Print the reference of all effects", runEffects);
    Command(app, invocation, "plugins", "List the installed LV2 effects, or the ports and presets of one", runPlugins)
        .listing()
        ->add_option("URI", arguments.plugin, "The plug-in to describe");
    Command(app, invocation, "process", "Apply one effect to one file", runProcess)
        .path("IN", arguments.input, "The sound to process")
        .audioOutput()
        .effect();
    Command mosaic(app, invocation, "mosaic", "Rebuild a target sound from the corpus's units", runMosaic);
    mosaic.corpus().path("TARGET", arguments.input, "The sound to rebuild, or a MIDI file").audioOutput().where();
    mosaic->add_option("--preset", arguments.preset, "The settings to start from")
        ->check(CLI::IsMember(std::vector<std::string>(kMosaicPresets.begin(), kMosaicPresets.end())));
    mosaic->add_option("--variations", arguments.variations, "Write this many, numbered, each with another seed")
        ->check(CLI::Range(1, 1000));
    Command::optionalPath(*mosaic.operator->(), "--score", arguments.score, "Also write the Score, as JSON");
    mosaic.numbers(kMosaicFields)
        .number(kBlend)
        .session()
        .speakers()
        .numbers(kDirectionFields)
        .segmentation()
        .search()
        .save();
    Command(app, invocation, "export-units", "Write each unit as a WAV file", runExportUnits)
        .corpus()
        .where()
        .path("-o,--output", arguments.output, "The folder to write into")
        .audioFormat("pcm24, or float for a unit that would clip", "that of each file")
        ->add_flag("--all-channels", arguments.allChannels, "Keep more than two channels, rather than fold them down");

    Command(app, invocation, "pieces", "List the mosaics, textures and other pieces", runPieces).corpus().listing();
    Command(app, invocation, "render", "Render a piece or a Score to a sound file", runRender)
        .corpus()
        .path("SCORE", arguments.score, "The name or id of a piece, or the file of a Score or a take")
        .acceptChanged()
        .audioOutput()
        .session()
        .speakers();
}

void declareToolCommands(CLI::App& app, Invocation& invocation) {
    Arguments& arguments = invocation.arguments;
    Command(app, invocation, "vocode", "Rebuild a target band by band, with the corpus as the palette", runVocode)
        .corpus()
        .path("TARGET", arguments.input, "The sound to rebuild")
        .audioOutput()
        .where()
        .presets(kVocoderPresets)
        .numbers(kVocoderFields)
        .save();

    Command(app, invocation, "diffuse", "Scatter a sound's phases, as the Diffusion tab does", runDiffuse)
        .corpus()
        .path("IN", arguments.input, "The sound to diffuse")
        .audioOutput()
        .presets(kDiffusionPresets)
        .numbers(kDiffusionFields)
        .save();

    Command instrument(app, invocation, "instrument",
                       "Learn the pitched units as an instrument, and play notes with it", runInstrument);
    instrument.corpus().audioOutput().where().numbers(kPlayingFields).save();
    CLI::App* what = instrument->add_option_group("Notes")->require_option(0, 1);
    instrument->parse_complete_callback([&arguments, what] {
        if (what->count_all() == 0 && lowered(arguments.output.extension().string()) != ".sfz") {
            throw CLI::RequiredError("--frequency, --notes or --midi");
        }
    });
    Command::optionalPath(*what, "--midi", arguments.input, "A MIDI file, whose notes are played");
    what->add_option("--frequency", arguments.notes, "One pitch, in Hz or by name")
        ->type_name("HZ")
        ->check(accepting(parsePitch));
    what->add_option("--notes", arguments.notes, R"(A note list, such as "C4 E4:0.5 -:1 G4+C5:2")")
        ->check(accepting([](const std::string& text) { parseNoteList(text, kNoteSeconds.min); }));
    instrument->add_option("--name", arguments.instrument, "Play a stored instrument instead of learning one")
        ->excludes("--where");
    instrument->add_option("--blend-with", arguments.secondInstrument, "A stored instrument to blend it with");

    Command texture(app, invocation, "texture",
                    "Build a texture of the corpus's grains whose timbres are distributed like a reference's",
                    runTexture);
    texture->alias("match-distribution");
    texture.corpus().paths("REFERENCE", "Sound files and folders. Without weights they are one reference", false);
    texture.audioOutput()
        .where()
        .presets(kTexturePresets)
        .numbers(kTextureFields)
        .session()
        .speakers()
        .numbers(kDirectionFields)
        .listing()
        .save();
    Command::optionalPath(*texture.operator->(), "--score", arguments.score, "Also write the Score, as JSON");
    texture
        ->add_option("--reference-where", arguments.referenceFilters,
                     "One more reference: the units that pass a filter")
        ->type_name("EXPR")
        ->allow_extra_args(false)
        ->check(accepting([](const std::string& text) { parseFilter(text); }));
    for (const auto& [flag, weights, help] :
         {std::tuple("--weights", &arguments.startWeights, "How much each reference counts; paths first, then filters"),
          {"--end-weights", &arguments.endWeights, "The weights that these glide to"}}) {
        texture->add_option(flag, *weights, help)
            ->type_name("W,...")
            ->delimiter(',')
            ->allow_extra_args(false)
            ->check(accepting([](const std::string& text) { static_cast<void>(kReferenceWeight.parse(text)); }));
    }
    texture->parse_complete_callback([&arguments] {
        const std::size_t references = arguments.paths.size() + arguments.referenceFilters.size();
        if (references == 0) {
            throw CLI::RequiredError("REFERENCE or --reference-where");
        }
        for (const std::size_t weights : {arguments.startWeights.size(), arguments.endWeights.size()}) {
            if (weights != 0 && weights != references) {
                throw CLI::ValidationError("there must be one weight for each reference");
            }
        }
    });
}

void declareMapCommands(CLI::App& app, Invocation& invocation) {
    Arguments& arguments = invocation.arguments;
    Command project(app, invocation, "project", "List each unit's place on a map", runProject);
    project.corpus().layout(true).where().listing().numbers(kUmapFields).metric();
    project->add_flag("--store", arguments.store, "Lay out with UMAP afresh, and keep that in the corpus");

    Command play(app, invocation, "play", "Play the map until Ctrl+C, and print each unit that sounds; -o records it",
                 runPlay);
    play.corpus().where().layout(false).presets(kPerformPresets).numbers(kControlledFields).audioOutput(false).save();
    play.speakers()
        ->add_option("--device", arguments.device, "The output's name, as in Audio Settings (default: the system's)")
        ->type_name("NAME");
    play->add_option("--output-channels", arguments.outputChannels,
                     "The device's channel for each speaker, such as 3 or 1-4,7,8")
        ->type_name("LIST")
        ->check(accepting(parseOutputChannels));
    play->add_option("--setup", arguments.setup, "Begin with a stored set-up: its settings, filter, paths and bindings")
        ->type_name("NAME")
        ->excludes("--preset");
    Command::optionalPath(*play.operator->(), "--score", arguments.score, "Also write the recording's Score")
        ->needs("--output");
    play->add_option("--osc", arguments.osc, "Listen for OSC on this UDP port, on loopback; 0 takes any")
        ->check(CLI::Range(0, 65'535));
    play->add_option("--osc-reply", arguments.oscReply, "The port to report to (default: the sender's)")
        ->check(CLI::Range(0, 65'535));
    play->add_flag("--osc-remote", arguments.oscRemote, "Take OSC from other computers too");
    play->add_flag("--midi", arguments.midi, "Play units by pitch from every MIDI input");
    play->add_option(
            "--clock", arguments.clock,
            "Where the tempo and the beat come from (default: the set-up's, or own; Link only when named here)")
        ->check(CLI::IsMember({"own", "link", "jack", "midi"}));
    play->add_option("--duration", arguments.seconds, "Stop after this many seconds")->check(CLI::Range(0.0, 1e9));
}

} // namespace

std::variant<Invocation, int> parseCommandLine(int argc, const char* const* argv) {
    Invocation invocation;
    CLI::App app("Smalti without a window: build, search and tag a corpus, and make mosaics.", "smalti-cli");
    app.set_version_flag("--version", "smalti-cli " SMALTI_VERSION);
    app.require_subcommand(1);
    app.add_option("--threads", invocation.threads, "The most threads to use; results do not depend on it")
        ->check(CLI::Range(1, 4096));
    app.add_option("--seed", invocation.arguments.seed, "The seed for whatever is random")
        ->check(CLI::NonNegativeNumber.description(""));
    declareCorpusCommands(app, invocation);
    declareEditingCommands(app, invocation);
    declareExchangeCommands(app, invocation);
    declareSoundCommands(app, invocation);
    declareToolCommands(app, invocation);
    declareMapCommands(app, invocation);
    try {
        app.parse(reversedWords(argc, argv));
        checkEffect(invocation.arguments);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? kDone : kWrongUsage;
    }
    return invocation;
}

} // namespace smalti::cli
