#include "app/cli/ClockReport.h"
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
#include "core/tools/perform/PerformerThread.h"
#include "core/tools/perform/TakeJournal.h"
#include "core/tools/piece/PieceDirections.h"
#include "core/tools/piece/PieceSettings.h"
#include "core/tools/piece/ScoreResults.h"

#include <iostream>
#include <semaphore>
#include <set>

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
std::filesystem::path startTake(const Arguments& arguments, PerformerThread& thread, int rate) {
    const std::filesystem::path beside = arguments.output.empty() ? arguments.corpus : arguments.output;
    std::filesystem::path path = unusedPath(beside.parent_path(), beside.stem().string(), kTakeSuffix);
    thread.startRecording([journal = std::make_shared<TakeJournal>(path, rate)](std::size_t number, const Tile& tile,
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
    const OutputStatus status = output.status();
    if (status.state == OutputStatus::State::Unavailable) {
        throw Error(status.problem);
    }
    if (!status.speakersProblem.empty()) {
        throw Error(status.speakersProblem);
    }
}

PerformSettings playSettingsFrom(const Arguments& arguments, const Piece& setup) {
    PerformSettings settings = settingsOf(setup, kControlledFields);
    static_cast<DirectionSettings&>(settings) = directionsFrom(arguments, settings);
    applyValues(settings, kClockFields, arguments.numbers);
    return settings;
}

/// The one that --clock names, or else the set-up's. Link uses the network, so only the flag can ask for that.
ClockSource clockSourceFrom(const Arguments& arguments, const Piece& setup) {
    if (!arguments.clock.empty()) {
        return clockSourceCalled(arguments.clock);
    }
    const ClockSource stored = clockChoicesOf(setup).source;
    if (stored == ClockSource::Link) {
        say("warning: the set-up follows Link, which stays off without --clock link");
        return ClockSource::Own;
    }
    return stored;
}

void finishTake(const Arguments& arguments, const Corpus& corpus, const Piece& take,
                const std::filesystem::path& journal) {
    try {
        PieceOutput(arguments, corpus, "writing").finish(take);
    } catch (const Error&) {
        say("the take is kept in " + journal.string() + ", which render reads");
        throw;
    }
    std::filesystem::remove(journal);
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
    Player player;
    const AudioOutput output(player, {.device = arguments.device,
                                      .speakers = speakerLayoutCalled(arguments.speakers),
                                      .outputChannels = parseOutputChannels(arguments.outputChannels)});
    waitForDevice(output);

    std::counting_semaphore<> woken(0);
    std::optional<PerformerThread> thread;
    const auto filter = [&](const std::optional<std::string>& text) {
        try {
            thread->setField(fieldWhere(text.value_or(setup.pool.name)));
        } catch (const Error& error) {
            say(std::string("warning: ") + error.what());
        }
    };
    const auto print = [](const StartedGrain& grain) { std::cout << toNumber(grain.unit) << '\n' << std::flush; };
    thread.emplace(
        player, *SoundCache::usual(), PerformerThread::Events{print, [] {}, [] {}, filter}, [&] { woken.release(); },
        arguments.seed.value_or(1));
    thread->setField(fieldWhere(setup.pool.name));
    thread->with([&](Performer& performer) { performer.setSettings(playSettingsFrom(arguments, setup)); });
    const ClockSource source = clockSourceFrom(arguments, setup);
    thread->clock().setSource(source);
    ClockReport clockReport(thread->clock(), source);
    clockReport.awaitClock();
    const bool controlled = arguments.osc || arguments.midi || !pathsOf(setup).empty();
    const bool recorded = !arguments.output.empty() || !arguments.saveAs.empty();
    const std::filesystem::path journal = recorded ? startTake(arguments, *thread, player.rate()) : "";
    thread->with([&](Performer& performer) {
        performer.clock().restart();
        performer.setDirectionPath(directionsOf(setup).path);
        performer.setPaths(pathsOf(setup));
    });
    catchInterrupts();
    MidiMap map;
    map.setBindings(bindingsOf(setup).value_or(MidiMap::Bindings()));
    auto midi = arguments.midi ? std::make_unique<MidiInput>(map, thread->queue(), [] {}) : nullptr;
    if (midi) {
        warnOfMidiPorts(midi->ports());
    }
    std::shared_ptr<OscServer> osc;
    if (arguments.osc) {
        osc = std::make_shared<OscServer>(OscSettings{*arguments.osc, arguments.oscReply, arguments.oscRemote},
                                          thread->queue());
        thread->setListener([osc](const StartedGrain& grain) { osc->report(grain.unit, grain.point); });
        say("listening for OSC on port " + std::to_string(osc->port()));
    } else if (!controlled) {
        thread->with([](Performer& performer) { performer.touch(Performer::kPointer, {}); });
    }

    std::set<std::string> said;
    const auto end = std::chrono::steady_clock::now() + std::chrono::duration<double>(arguments.seconds);
    while (!wasInterrupted() && std::chrono::steady_clock::now() < end) {
        woken.try_acquire_for(std::chrono::milliseconds(10));
        thread->deliver();
        player.poll();
        clockReport.follow();
        for (const ReadProblem& problem : player.takeProblems()) {
            if (said.insert(problem.text).second) {
                say("warning: " + problem.text);
            }
        }
    }
    thread->setListener({});
    osc.reset();
    midi.reset();
    thread->stop();
    std::this_thread::sleep_for(std::chrono::milliseconds(100)); // for the fades
    thread->deliver();
    if (recorded) {
        take.result = resultOf(thread->finishRecording());
        setTakeGrid(take, thread->with(std::mem_fn(&Performer::metreOfTake)));
        finishTake(arguments, corpus, take, journal);
    }
}

} // namespace smalti::cli
