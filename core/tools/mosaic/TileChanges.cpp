#include "core/tools/mosaic/TileChanges.h"

namespace smalti {

double attackOf(const Tile& tile) {
    constexpr double kLongestLead = 0.025;
    return tile.time + (tile.time > 0 ? std::min(tile.grain.fadeIn, kLongestLead) : 0);
}

std::vector<GainPoint> curveWithin(const std::vector<GainPoint>& points, Segment part) {
    std::vector<GainPoint> within;
    if (!points.empty() && points.front().time < part.onset) {
        within.push_back({0, curveAt(points, part.onset)});
    }
    for (const GainPoint& point : points) {
        if (point.time >= part.onset && (within.empty() || within.back().time < part.duration)) {
            within.push_back({point.time - part.onset, point.gain});
        }
    }
    return within;
}

Tile trimmedTile(Tile tile, Segment when) {
    Grain& grain = tile.grain;
    const double onset =
        std::max({when.onset, 0.0, grain.reversed ? tile.time : tile.time - grain.offset / grain.transposition});
    const double shift = onset - tile.time;
    const double skipped = grain.reversed ? tile.time + grain.length - when.end() : shift; // of the stretch's start
    tile.time = onset;
    grain.offset = std::max(0.0, grain.offset + grain.reachAt(skipped));
    grain.length = std::max(kShortestTile, when.end() - onset);
    grain.fadeIn = std::min(grain.fadeIn, grain.length / 2);
    grain.fadeOut = std::min(grain.fadeOut, grain.length / 2);
    grain.envelope = curveWithin(grain.envelope, {shift, grain.length});
    grain.bend = curveWithin(grain.bend, {skipped, grain.length});
    return tile;
}

std::optional<std::array<Tile, 2>> splitTile(const Tile& tile, double time) {
    constexpr double kSplice = 0.004;
    const Segment whole = extentOf(tile);
    if (time - whole.onset < kShortestTile || whole.end() - time < kShortestTile) {
        return std::nullopt;
    }
    const double from = time - kSplice / 2;
    std::array parts{trimmedTile(tile, {whole.onset, from + kSplice - whole.onset}),
                     trimmedTile(tile, {from, whole.end() - from})};
    parts[0].grain.fadeIn = std::min(tile.grain.fadeIn, from - whole.onset);
    parts[0].grain.fadeOut = parts[1].grain.fadeIn = kSplice;
    parts[1].grain.fadeOut = std::min(tile.grain.fadeOut, parts[1].grain.length - kSplice);
    return parts;
}

Tile transposedTile(Tile tile, double semitones) {
    Grain& grain = tile.grain;
    const double reach = grain.reach();
    const double before = grain.transposition;
    grain.transposition = std::clamp(before * std::exp2(semitones / 12), 1 / kWidestTileRatio, kWidestTileRatio);
    if (std::abs(grain.transposition - 1) < 1e-9) {
        grain.transposition = 1; // up and down again plays the samples as they are
    }
    grain.length *= std::min(1.0, before / grain.transposition);
    grain.fadeIn = std::min(grain.fadeIn, grain.length / 2);
    grain.fadeOut = std::min(grain.fadeOut, grain.length / 2);
    if (grain.reversed) {
        grain.offset = std::max(0.0, grain.offset + reach - grain.reach()); // it still begins with the same sound
    }
    return tile;
}

Tile reversedTile(Tile tile) {
    Grain& grain = tile.grain;
    grain.reversed = !grain.reversed;
    std::swap(grain.fadeIn, grain.fadeOut);
    if (!grain.envelope.empty() && grain.envelope.back().time > grain.length) {
        const double last = curveAt(grain.envelope, grain.length);
        std::erase_if(grain.envelope, [&](const GainPoint& point) { return point.time > grain.length; });
        grain.envelope.push_back({grain.length, last});
    }
    std::ranges::reverse(grain.envelope);
    for (GainPoint& point : grain.envelope) {
        point.time = grain.length - point.time;
    }
    return tile;
}

Tile fadedTile(Tile tile, Segment when, bool in) {
    constexpr int kStepsInAFade = 16;
    Grain& grain = tile.grain;
    std::vector<double> times{0, grain.length};
    std::ranges::transform(grain.envelope, std::back_inserter(times), &GainPoint::time);
    for (int step = 0; step <= kStepsInAFade; ++step) {
        times.push_back(std::clamp(when.onset + when.duration * step / kStepsInAFade - tile.time, 0.0, grain.length));
    }
    std::ranges::sort(times);
    times.erase(std::unique(times.begin(), times.end()), times.end());
    std::vector<GainPoint> envelope;
    for (const double time : times) {
        const double way = (tile.time + time - when.onset) / std::max(when.duration, kShortestTile);
        envelope.push_back(roundedPoint(time, curveAt(grain.envelope, time) * fadeCurve(in ? way : 1 - way)));
    }
    grain.envelope = std::move(envelope);
    return tile;
}

} // namespace smalti
