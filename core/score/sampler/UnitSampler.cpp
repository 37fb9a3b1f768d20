#include "core/score/sampler/UnitSampler.h"

#include "core/audio/dsp/Pitch.h"
#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/corpus/model/Destination.h"
#include "core/score/UnitFiles.h"
#include "core/score/sampler/Sfz.h"
#include "core/score/session/TileSound.h"

#include <algorithm>

namespace smalti {

namespace {

using RowsByKey = std::map<int, std::vector<Row>>;

std::optional<double> keyOfUnit(const Corpus& corpus, Row row) {
    const double hertz = corpus.units().column(Descriptor::Pitch)[row];
    const double key = hertz > 0 ? keyOfHertz(hertz) : -1;
    return key >= 0 && key <= kMidiKeys - 1 ? std::optional(key) : std::nullopt;
}

RowsByKey pitchedKeys(const Corpus& corpus, std::span<const Row> rows, std::vector<std::string>& notes) {
    RowsByKey keys;
    std::size_t unpitched = 0;
    for (const Row row : rows) {
        if (const std::optional<double> key = keyOfUnit(corpus, row)) {
            keys[static_cast<int>(std::lround(*key))].push_back(row);
        } else {
            ++unpitched;
        }
    }
    if (keys.empty()) {
        throw Error(phrase("none of the units has a pitch; make a kit of them instead"));
    }
    if (unpitched > 0) {
        notes.push_back(phrase("left out {} with no pitch", counted(unpitched, "unit")));
    }
    return keys;
}

RowsByKey kitKeys(const Corpus& corpus, std::span<const Row> rows, bool byTag) {
    std::vector<std::vector<Row>> pads;
    std::map<TagId, std::size_t> padOfTag;
    for (const Row row : rows) {
        const TagId tag = byTag ? corpus.units().tags()[row].first() : TagId::None;
        const std::size_t pad = tag == TagId::None ? pads.size() : padOfTag.try_emplace(tag, pads.size()).first->second;
        pads.resize(std::max(pads.size(), pad + 1));
        pads[pad].push_back(row);
    }
    if (std::ssize(pads) > kMidiKeys) {
        throw Error(phrase("the kit would need {} keys, and there are {}; choose fewer units", pads.size(), kMidiKeys));
    }
    RowsByKey keys;
    int key = std::min(kFirstKitKey, kMidiKeys - static_cast<int>(pads.size()));
    for (std::vector<Row>& pad : pads) {
        keys[key++] = std::move(pad);
    }
    return keys;
}

/// From the quietest up. Of more than a player could tell apart, some are taken evenly.
std::vector<Row> layersOfKey(const Corpus& corpus, std::vector<Row> rows) {
    constexpr std::size_t kMostLayers = 16;
    std::ranges::stable_sort(rows, {},
                             [level = corpus.units().column(Descriptor::PowerMax)](Row row) { return level[row]; });
    if (rows.size() <= kMostLayers) {
        return rows;
    }
    std::vector<Row> layers;
    layers.reserve(kMostLayers);
    for (std::size_t layer = 0; layer < kMostLayers; ++layer) {
        layers.push_back(rows[layer * (rows.size() - 1) / (kMostLayers - 1)]);
    }
    return layers;
}

} // namespace

KeyLayout suitedLayout(const Corpus& corpus, std::span<const Row> rows) {
    constexpr float kClearlyPitched = 0.8F;
    std::map<long, std::size_t> unitsOnKey;
    std::size_t notes = 0;
    for (const Row row : rows) {
        if (const std::optional<double> key = keyOfUnit(corpus, row);
            key && corpus.units().column(Descriptor::Periodicity)[row] >= kClearlyPitched) {
            ++unitsOnKey[std::lround(*key)];
            ++notes;
        }
    }
    return 4 * notes >= 3 * rows.size() && unitsOnKey.size() > 1 ? KeyLayout::Pitched : KeyLayout::Kit;
}

std::vector<std::string> writeUnitSampler(const Corpus& corpus, std::span<const Row> rows, KeyLayout layout,
                                          const SoundCache& cache, const std::filesystem::path& path,
                                          Progress& progress) {
    if (lowered(path.extension().string()) != ".sfz") {
        throw FileError(path, phrase("the name of an SFZ instrument must end in .sfz"));
    }
    checkDestination(path, corpus);
    std::vector<std::string> notes;
    const bool pitched = layout == KeyLayout::Pitched;
    const RowsByKey keys =
        pitched ? pitchedKeys(corpus, rows, notes) : kitKeys(corpus, rows, layout == KeyLayout::Tags);
    std::vector<int> roots;
    std::ranges::transform(keys, std::back_inserter(roots), &RowsByKey::value_type::first);
    const std::vector<MidiRange> ranges = keysAround(roots);

    SfzWriter writer(path, corpus, progress);
    std::vector<SfzRegion> regions;
    std::size_t surplus = 0;
    progress.begin(keys.size());
    for (std::size_t place = 0; place < roots.size(); ++place) {
        const int key = roots[place];
        const std::vector<Row> layers = layersOfKey(corpus, keys.at(key));
        surplus += keys.at(key).size() - layers.size();
        for (std::size_t layer = 0; layer < layers.size(); ++layer) {
            const Unit unit = corpus.units().unit(layers[layer]);
            const Recipe recipe = recipeOf(corpus, unit.node);
            const std::filesystem::path sample = writer.addSample(
                fmt::format("{:03} {}", key, recipe.file.path.stem().string()),
                keyOfTileSound(recipe, plainGrain(unit.segment.onset, unit.segment.duration), recipe.file.rate),
                [&] { return cutOut(cache.source(recipe, SoundCache::kOwnRate), unit.segment, progress); });
            regions.push_back({sample, pitched ? ranges[place] : MidiRange{key, key},
                               velocitiesOfLayer(layer, layers.size()),
                               pitched ? keyOfUnit(corpus, layers[layer]).value_or(key) : key});
        }
        progress.advance();
    }
    if (surplus > 0) {
        notes.push_back(phrase("left out {}, since a key has at most 16 layers", counted(surplus, "unit")));
    }
    std::ranges::move(writer.finish(regions, pitched ? SfzManner::Held : SfzManner::Struck), std::back_inserter(notes));
    return notes;
}

} // namespace smalti
