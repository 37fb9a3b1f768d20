#include "core/score/session/Tracks.h"

#include "core/audio/space/Panner.h"
#include "core/base/Unicode.h"
#include "core/score/Sources.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace smalti {

namespace {

constexpr std::size_t kLongestTrackName = 80;

/// As the map has it when it is coloured by sound.
std::uint32_t colourOfNumber(std::int64_t number) {
    return plainTag(TagId{static_cast<std::int32_t>(std::max<std::int64_t>(1, std::abs(number) % INT32_MAX))}).colour;
}

Tag tagOfTile(const Tile& tile, const std::vector<Row>& played, const Corpus& corpus) {
    if (played.empty()) {
        return {};
    }
    const Row most = std::ranges::max(played, {}, [&](Row row) {
        const Segment unit = corpus.units().segments()[row];
        return std::min(unit.end(), tile.grain.offset + tile.grain.reach()) - std::max(unit.onset, tile.grain.offset);
    });
    return corpus.tag(corpus.units().tags()[most].first());
}

Track trackOfTag(const Tag& tag) {
    if (tag.id == TagId::None) {
        return {"Untagged", kTargetColour};
    }
    return {tag.name.empty() ? fmt::format("Tag {}", toNumber(tag.id)) : oneLine(tag.name, kLongestTrackName),
            tag.colour};
}

} // namespace

std::vector<Track> tracksOf(const Score& score, const Corpus& corpus, Grouping grouping) {
    const std::vector<std::vector<Row>> played = unitsOfTiles(score, corpus);
    std::map<NodeId, std::int64_t> entrances;
    std::map<std::int64_t, Track> byPlace;
    for (std::size_t index = 0; index < score.tiles.size(); ++index) {
        const Tile& tile = score.tiles[index];
        const Tag tag = tagOfTile(tile, played[index], corpus);
        const std::string name = oneLine(score.sources.at(tile.node).name, kLongestTrackName);
        const std::uint32_t soundColour = colourOfNumber(toNumber(tile.node));
        std::pair<std::int64_t, Track> own{tile.layer,
                                           {fmt::format("Layer {}", tile.layer + 1), colourOfNumber(tile.layer + 1)}};
        if (grouping == Grouping::Tag) {
            own = {tag.id == TagId::None ? INT64_MAX : toNumber(tag.id), trackOfTag(tag)};
        } else if (grouping == Grouping::Sound) {
            own = {entrances.try_emplace(tile.node, std::ssize(entrances)).first->second, {name, soundColour}};
        }
        Track& track = byPlace.insert(std::move(own)).first->second;
        track.tiles.push_back({tile, name, tag.id == TagId::None ? soundColour : tag.colour});
    }
    std::set<std::string> taken{"", "master", "target", "click", "monitor"}; // a DAW's own, and the target's
    std::vector<Track> tracks;
    for (auto& [place, track] : byPlace) {
        std::ranges::replace_if(
            track.name, [](char letter) { return letter == ':' || letter == '/' || letter == '\\'; }, '-');
        const std::string plain = track.name;
        for (int number = 2; !taken.insert(caseless(track.name)).second; ++number) {
            track.name = fmt::format("{} {}", plain, number);
        }
        std::ranges::stable_sort(track.tiles, {}, [](const TrackTile& each) { return each.tile.time; });
        tracks.push_back(std::move(track));
    }
    return tracks;
}

Tile withPanForAim(Tile tile) {
    if (tile.grain.aim) {
        std::array<double, 2> gains{};
        for (const Send& send : Panner().sendsFor(tile.grain, {.channels = {{}}})) {
            gains.at(send.to) = send.gain;
        }
        const double louder = std::max(gains[0], gains[1]);
        tile.grain.pan = (gains[1] - gains[0]) / louder;
        tile.grain.gain *= louder;
        tile.grain.aim.reset();
    }
    return tile;
}

} // namespace smalti
