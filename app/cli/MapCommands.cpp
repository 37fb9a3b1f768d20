#include "app/cli/Commands.h"
#include "app/cli/Console.h"
#include "app/cli/Opening.h"
#include "app/cli/PieceOutput.h"
#include "core/audio/playback/AudioOutput.h"
#include "core/base/system/File.h"
#include "core/base/system/Process.h"
#include "core/corpus/model/Destination.h"
#include "core/corpus/model/PieceEdits.h"
#include "core/query/layout/StoredLayout.h"
#include "core/score/Export.h"
#include "core/tools/perform/MidiInput.h"
#include "core/tools/perform/OscServer.h"
#include "core/tools/perform/PerformancePieces.h"
#include "core/tools/perform/TakeJournal.h"
#include "core/tools/piece/PieceSettings.h"
#include "core/tools/piece/ScoreResults.h"

#include <iostream>
#include <semaphore>

namespace smalti::cli {
namespace {

void warnOfMidiPorts(const std::vector<MidiInput::Port>& ports) {
    if (ports.empty()) {
        say("warning: no MIDI device was found");
    }
    for (const auto& [name, problem] : ports) {
        if (!problem.empty()) {
            say(fmt::format("warning: the MIDI input \"{}\" cannot be opened: {}", name, problem));
        }
    }
}

Places placesFrom(const Arguments& arguments, const Corpus& corpus) {
    UmapSettings settings{.metric = metricFrom(arguments)};
    applyValues(settings, kUmapFields, arguments.numbers);
    settings.seed = seedFrom(arguments, kUmapFields.back().parameter);
    ShownProgress progress("laying out");
    std::optional<Places> places;
    if (arguments.method != "umap") {
        places = arguments.method == "pca" ? principalPlaces(corpus.units()) : usualPlaces(corpus.units());
    } else if (!arguments.store && (settings == UmapSettings() && !arguments.seed)) {
        places = storedPlaces(corpus, progress);
    }
    if (!places) {
        places = layOutByUmap(corpus, settings, progress);
        if (arguments.store) {
            GrowingCorpus stored(arguments.corpus);
            stored.apply(putLayout(corpus, *places, settings));
            stored.save();
        }
    }
    if (arguments.spread) {
        spreadPlaces(places->x, places->y);
    }
    return *places;
}

/// The one that --setup names, or else one made of the preset; with what the flags say.
Piece setupFrom(const Arguments& arguments, const Corpus& corpus) {
    Piece setup = blankPiece(setupKind());
    if (arguments.setup.empty()) {
        Arguments chosen = arguments;
        chosen.preset = arguments.preset.empty() && !arguments.osc && !arguments.midi ? "wander" : arguments.preset;
        setSettings(setup, settingsFrom(chosen, kPerformPresets, kPerformFields), kPerformFields);
        return setup;
    }
    const Piece* stored = pieceOfKind(corpus, setup.kind, arguments.setup);
    if (stored == nullptr) {
        throw Error("the corpus has no set-up called \"" + arguments.setup + '"');
    }
    setup = *stored;
    for (const auto& [key, value] : arguments.numbers) {
        setup.settings.numbers[key] = value;
    }
    return setup;
}

/// Starts to record, into a journal beside the output or else the corpus. Returns the journal's path.
std::filesystem::path startTake(const Arguments& arguments, GrainVoices& voices, int rate) {
    const std::filesystem::path beside = arguments.output.empty() ? arguments.corpus : arguments.output;
    std::filesystem::path path = unusedPath(beside.parent_path(), beside.stem().string(), kTakeSuffix);
    voices.startRecording([journal = std::make_shared<TakeJournal>(path, rate)](std::size_t number, const Tile& tile,
                                                                                const NamedRecipe& source) mutable {
        try {
            if (journal) {
                journal->write(number, tile, source);
            }
        } catch (const FileError& error) {
            journal.reset();
            say(std::string("warning: ") + error.what() + "; the take goes on in memory");
        }
    });
    return path;
}

void waitForDevice(const AudioOutput& output) {
    while (output.status().state == OutputStatus::State::Connecting) {
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
    if (const OutputStatus status = output.status(); status.state == OutputStatus::State::Unavailable) {
        throw Error(status.problem);
    }
}

} // namespace

void runProject(const Arguments& arguments) {
    const Corpus corpus = readCorpusFor(arguments);
    const Pool pool = poolWhere(corpus, arguments.where);
    const Places places = placesFrom(arguments, corpus);
    listPlaces(std::cout, corpus, pool.rows(), places.x, places.y, arguments.listing);
}

void runPlay(const Arguments& arguments) {
    const Corpus corpus = readCorpusFor(arguments);
    Piece take = PieceOutput(arguments, corpus, "checking").begin(performanceKind());
    const Piece setup = setupFrom(arguments, corpus);
    const auto places = std::make_shared<const Places>(placesFrom(arguments, corpus));
    const auto fieldWhere = [&](const std::string& filter) {
        Pool pool = poolWhere(corpus, arguments.where);
        pool.applyFilter(corpus, parseFilter(filter));
        pool.dropMissing(corpus);
        return PlayField(corpus, pool, places);
    };
    fieldWhere({}).pool().requireUnits();
    const std::shared_ptr<SoundCache> cache = SoundCache::usual();
    std::counting_semaphore<> woken(0);
    ControlQueue queue([&] { woken.release(); });
    std::optional<OscServer> osc;
    Player player;
    const AudioOutput output(player, {});
    waitForDevice(output);
    Performer performer(player,
                        {[&](const Recipe& recipe, int rate) { return cache->get(recipe, rate); },
                         [&](const StartedGrain& grain) {
                             std::cout << toNumber(grain.unit) << std::endl;
                             if (osc) {
                                 osc->report(grain.unit, performer.field().pointOf(corpus.rowOf(grain.unit)));
                             }
                         }},
                        arguments.seed.value_or(1));
    performer.setField(fieldWhere(setup.pool.name));
    performer.setSettings(settingsOf(setup, kPerformFields));
    performer.setPaths(pathsOf(setup));
    const bool controlled = arguments.osc || arguments.midi || !pathsOf(setup).empty();
    const bool recorded = !arguments.output.empty() || !arguments.saveAs.empty();
    const std::filesystem::path journal = recorded ? startTake(arguments, performer.voices(), player.rate()) : "";

    catchInterrupts();
    MidiMap map;
    map.setBindings(bindingsOf(setup).value_or(MidiMap::Bindings()));
    const auto midi = arguments.midi ? std::make_unique<MidiInput>(map, queue, [] {}) : nullptr;
    if (midi) {
        warnOfMidiPorts(midi->ports());
    }
    if (arguments.osc) {
        osc.emplace(OscSettings{*arguments.osc, arguments.oscReply, arguments.oscRemote}, queue);
        say("listening for OSC on port " + std::to_string(osc->port()));
    } else if (!controlled) {
        performer.touch(Performer::kPointer, {});
    }
    const auto end = std::chrono::steady_clock::now() + std::chrono::duration<double>(arguments.seconds);
    while (!wasInterrupted() && std::chrono::steady_clock::now() < end) {
        woken.try_acquire_for(std::chrono::milliseconds(4));
        try {
            for (const Control& control : queue.take()) {
                control.kind == Control::Kind::Filter ? performer.setField(fieldWhere(control.text))
                                                      : applyControl(performer, control);
            }
            performer.advance();
        } catch (const Error& error) {
            say(std::string("warning: ") + error.what());
        }
        player.poll();
    }
    performer.stop();
    std::this_thread::sleep_for(std::chrono::milliseconds(100)); // for the fades
    if (recorded) {
        take.result = resultOf(performer.voices().finishRecording());
        try {
            PieceOutput(arguments, corpus, "writing").finish(take);
        } catch (const Error&) {
            say("the take is kept in " + journal.string() + ", which render reads");
            throw;
        }
        std::filesystem::remove(journal);
    }
}

} // namespace smalti::cli
