#include "core/score/sampler/ScoreSampler.h"

#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Pitch.h"
#include "core/base/Error.h"
#include "core/corpus/model/Destination.h"
#include "core/score/Mixing.h"
#include "core/score/Sources.h"
#include "core/score/sampler/MidiFile.h"
#include "core/score/sampler/Sfz.h"
#include "core/score/sampler/UnitSampler.h"
#include "core/score/session/TileSound.h"
#include "core/score/session/Tracks.h"

#include <algorithm>
#include <set>

namespace smalti {

namespace {

/// What one or more tiles sound like.
struct TileSample {
    Tile tile;
    std::string name;
    float peak = 0;
    std::optional<int> pitch; ///< as a key
    int key = 0;
    int velocity = 0;
};

/// By keyOfTileSound().
using TileSamples = std::map<std::string, TileSample>;

std::optional<int> pitchOfTile(const Tile& tile, const Corpus& corpus) {
    const std::optional<Row> row = corpus.units().rowOf(tile.unit);
    const double own = row ? corpus.units().column(Descriptor::Pitch)[*row] : 0;
    if (own <= 0) {
        return std::nullopt;
    }
    const Grain& grain = tile.grain;
    const double key = keyOfHertz(own * grain.transposition * curveAt(grain.bend, grain.length / 2));
    return std::clamp(static_cast<int>(std::lround(key)), 0, kMidiKeys - 1);
}

/// `samples` are in order of time.
void chooseKeys(const std::vector<TileSample*>& samples) {
    std::set<int> sung;
    for (const TileSample* sample : samples) {
        sung.insert(sample->pitch.value_or(-1));
    }
    std::vector<int> pads;
    for (int step = 0; step < kMidiKeys; ++step) {
        if (const int key = (kFirstKitKey + step) % kMidiKeys; !sung.contains(key) || std::ssize(sung) >= kMidiKeys) {
            pads.push_back(key);
        }
    }
    std::map<UnitId, int> padOfUnit;
    for (TileSample* sample : samples) {
        const int pad = pads[padOfUnit.size() % pads.size()];
        sample->key = sample->pitch ? *sample->pitch : padOfUnit.try_emplace(sample->tile.unit, pad).first->second;
    }
}

/// By key, and then by velocity.
using KeyMap = std::map<int, std::map<int, const TileSample*>>;

/// Takes the lowest free velocity that can reach the sample's peak; if its key has none, on the next key that has.
/// False if there is none at all.
bool takeVelocity(TileSample& sample, KeyMap& keyboard) {
    for (int tried = 0; tried < kMidiKeys; ++tried, sample.key = (sample.key + 1) % kMidiKeys) {
        for (sample.velocity = 1; sample.velocity <= kMidiVelocities; ++sample.velocity) {
            const bool reaches = placedGain(sample.velocity) >= sample.peak || sample.velocity == kMidiVelocities;
            if (reaches && keyboard[sample.key].try_emplace(sample.velocity, &sample).second) {
                return true;
            }
        }
    }
    return false;
}

float peakOfSource(const SoundSource& source, const Progress& progress) {
    constexpr std::int64_t kBlock = 1 << 20;
    const std::int64_t frames = source.read({}, progress)->wholeFrames();
    float peak = 0;
    for (std::int64_t at = 0; at < frames; at += kBlock) {
        const SharedSound sound = source.read({at, at + kBlock}, progress);
        peak = std::max({peak, peakOf(sound->channels.front()), peakOf(sound->channels.back())});
    }
    return peak;
}

/// Writes each sample at the level that its velocity will bring back to the tile's.
std::vector<SfzRegion> writeTileSamples(const KeyMap& keyboard, SfzWriter& writer, const LocatedSources& recipes,
                                        const SoundCache& cache, int rate, Progress& progress) {
    std::vector<SfzRegion> regions;
    for (const auto& [key, layers] : keyboard) {
        int low = 1;
        for (const auto& [velocity, sample] : layers) {
            const Recipe& recipe = recipes.at(sample->tile.node);
            Grain grain = sample->tile.grain;
            grain.gain /= placedGain(velocity);
            const std::filesystem::path file = writer.addSample(sample->name, keyOfTileSound(recipe, grain, rate), [&] {
                return soundOfTile(cache.source(recipe, rate), grain, progress);
            });
            const int high = velocity == layers.rbegin()->first ? kMidiVelocities : velocity;
            regions.push_back({file, {key, key}, {std::exchange(low, high + 1), high}, static_cast<double>(key)});
            progress.advance();
        }
    }
    return regions;
}

/// Each track has a channel of its own while there are enough, so that its notes cut off no other's.
int channelOfTrack(std::size_t track) {
    const auto place = static_cast<int>(track % 15);
    return place < kDrumChannel ? place : place + 1;
}

} // namespace

std::vector<std::string> writeScoreSampler(const Score& score, const Metre& metre, Grouping grouping,
                                           const Corpus& corpus, const SoundCache& cache,
                                           const std::filesystem::path& path, Progress& progress) {
    Score heard = score;
    std::erase_if(heard.tiles, std::mem_fn(&Tile::muted));
    std::ranges::transform(heard.tiles, heard.tiles.begin(), withPanForAim);
    const LocatedSources recipes = locatedSources(heard, corpus);
    const auto keyOf = [&](const Tile& tile) { return keyOfTileSound(recipes.at(tile.node), tile.grain, score.rate); };
    TileSamples samples;
    std::vector<TileSample*> distinct;
    for (const Tile& tile : heard.tiles) {
        if (const auto [entry, isNew] = samples.try_emplace(keyOf(tile)); isNew) {
            const SharedSource sound =
                soundOfTile(cache.source(recipes.at(tile.node), score.rate), tile.grain, progress);
            entry->second = {tile, heard.sources.at(tile.node).name, peakOfSource(*sound, progress),
                             pitchOfTile(tile, corpus)};
            distinct.push_back(&entry->second);
        }
        progress.throwIfCancelled();
    }
    chooseKeys(distinct);
    std::ranges::stable_sort(distinct, {}, &TileSample::peak);
    KeyMap keyboard;
    if (!std::ranges::all_of(distinct, [&keyboard](TileSample* sample) { return takeVelocity(*sample, keyboard); })) {
        throw FileError(
            path,
            phrase("MIDI has too few keys and velocities for {} different tiles; export stems or a project instead",
                   samples.size()));
    }

    const std::filesystem::path instrument = std::filesystem::path(path).replace_extension(".sfz");
    checkDestination(instrument, corpus, filesOf(score));
    if (stampOf(instrument) && !stampOf(path)) { // it is not that of an earlier export, which the user means to replace
        throw FileError(
            instrument,
            phrase("it is there already, and the MIDI file's instrument would replace it; choose another name"));
    }
    PendingFile midi(path);
    SfzWriter writer(instrument, corpus, progress);
    progress.begin(samples.size());
    const std::vector<SfzRegion> regions = writeTileSamples(keyboard, writer, recipes, cache, score.rate, progress);

    std::vector<MidiTrack> tracks;
    for (const Track& track : tracksOf(heard, corpus, grouping)) {
        MidiTrack made{track.name};
        for (const TrackTile& each : track.tiles) {
            const TileSample& sample = samples.at(keyOf(each.tile));
            made.notes.push_back({each.tile.time, each.tile.grain.length, static_cast<double>(sample.key),
                                  sample.velocity, channelOfTrack(tracks.size())});
        }
        tracks.push_back(std::move(made));
    }
    midi.write(midiFileBytes(tracks, metre, score.seconds));
    std::vector<std::string> notes = writer.finish(regions, SfzManner::Placed);
    midi.commit();
    return notes;
}

} // namespace smalti
