#include "app/cli/Commands.h"
#include "app/cli/Console.h"
#include "app/cli/Opening.h"
#include "core/audio/playback/AudioOutput.h"
#include "core/base/system/Process.h"
#include "core/corpus/model/Destination.h"
#include "core/query/layout/StoredLayout.h"
#include "core/score/Export.h"
#include "core/tools/perform/Midi.h"
#include "core/tools/perform/OscServer.h"

#include <iostream>
#include <semaphore>

namespace smalti::cli {
namespace {

Places placesFrom(const Arguments& arguments, const Corpus& corpus) {
    UmapSettings settings{.metric = {parseWeights(arguments.weights), arguments.standardise}};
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
    const Corpus corpus = readCorpusAndWarn(arguments.corpus);
    const Pool pool = poolWhere(corpus, arguments.where);
    const Places places = placesFrom(arguments, corpus);
    listPlaces(std::cout, corpus, pool.rows(), places.x, places.y, arguments.listing);
}

void runPlay(const Arguments& arguments) {
    const Corpus corpus = readCorpusAndWarn(arguments.corpus);
    if (!arguments.output.empty()) {
        checkExportable(arguments.output, arguments.sampleFormat);
        checkAudioOutput(arguments, corpus);
    }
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
    performer.setField(fieldWhere({}));
    const bool controlled = arguments.osc || arguments.midi;
    Arguments chosen = arguments;
    chosen.preset = arguments.preset.empty() && !controlled ? "wander" : arguments.preset;
    performer.setSettings(settingsFrom(chosen, kPerformPresets, kPerformFields));
    if (!arguments.output.empty()) {
        performer.voices().startRecording();
    }
    catchInterrupts();
    MidiMap map;
    const auto midi = arguments.midi ? std::make_unique<MidiInput>(map, queue) : nullptr;
    if (midi && midi->ports().empty()) {
        say("warning: no MIDI device was found");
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
    if (performer.voices().recording()) {
        Progress progress;
        writeScore(arguments, performer.voices().finishRecording(),
                   {corpus, *cache, progress, {arguments.corpus}, arguments.output, arguments.score});
    }
}

} // namespace smalti::cli
