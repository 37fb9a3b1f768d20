#include "widgets/session/LayoutUpdate.h"

namespace smalti {
namespace {

/// Rows of one table that stand for the same number of rows of another.
struct RowRun {
    Row from = 0;
    std::size_t count = 0;
    bool isNew = false; ///< they all take the one row `from`
};

/// `before` must not be empty.
std::vector<RowRun> runsBetween(std::span<const UnitId> before, std::span<const UnitId> now) {
    std::vector<RowRun> runs;
    for (Row row = 0, theirs = 0; row < now.size(); row += runs.back().count) {
        while (theirs < before.size() && before[theirs] < now[row]) {
            ++theirs;
        }
        const std::span<const UnitId> rest = now.subspan(row);
        const auto alike = std::ranges::mismatch(rest, before.subspan(theirs)).in1 - rest.begin();
        const auto unknown =
            (theirs < before.size() ? std::ranges::lower_bound(rest, before[theirs]) : rest.end()) - rest.begin();
        runs.push_back(alike > 0 ? RowRun{theirs, static_cast<std::size_t>(alike)}
                                 : RowRun{std::max<Row>(theirs, 1) - 1, static_cast<std::size_t>(unknown), true});
        theirs += alike;
    }
    return runs;
}

template <typename T>
std::vector<T> valuesOfRuns(const std::vector<T>& values, std::span<const RowRun> runs, std::size_t count) {
    std::vector<T> carried;
    if (!values.empty()) {
        carried.reserve(count);
        for (const RowRun& run : runs) {
            const auto first = values.begin() + static_cast<std::ptrdiff_t>(run.from);
            run.isNew ? carried.insert(carried.end(), run.count, *first)
                      : carried.insert(carried.end(), first, first + static_cast<std::ptrdiff_t>(run.count));
        }
    }
    return carried;
}

std::vector<float> placesOn(const MapChannel& axis, const LayoutSource& source, MapLayout& layout) {
    const UnitTable& units = source.corpus.units();
    if (axis.kind != MapChannel::Kind::Umap || !source.umap || source.umap->units.size() == 0) {
        return placesAlong(axis, source.corpus, layout.components);
    }
    const std::vector<float>& known = axis.index == 0 ? source.umap->places.x : source.umap->places.y;
    return valuesOfRuns(known, runsBetween(source.umap->units.ids(), units.ids()), units.size());
}

/// `index` is 0 for x and 1 for y.
void holdOutliers(MapLayout& layout, std::size_t index, const MapChannel& axis, const Pool& pool) {
    std::vector<float>& held = index == 0 ? layout.x : layout.y;
    held = index == 0 ? layout.truePlaces.x : layout.truePlaces.y;
    layout.heldLow.at(index) = layout.heldHigh.at(index) = std::nullopt;
    if (axis.kind == MapChannel::Kind::Umap) { // its islands are no outliers
        return;
    }
    const PlaceRange bulk = bulkOf(held, pool);
    const bool isPitch = axis == MapChannel::of(Descriptor::Pitch); // where having none is not having a low one
    const float low =
        std::min(static_cast<float>(bulk.low), isPitch ? axis.toPlace(0) : std::numeric_limits<float>::max());
    const auto high = static_cast<float>(bulk.high);
    for (Row row = 0; row < held.size(); ++row) {
        if ((held[row] < low || held[row] > high) && pool.contains(row)) {
            const bool isLow = held[row] < low;
            held[row] = isLow ? low : high;
            (isLow ? layout.heldLow : layout.heldHigh).at(index) = held[row];
        }
    }
}

} // namespace

void updateLayout(MapLayout& layout, LayoutParts parts, const LayoutSource& source, const Progress& progress) {
    const MapChannels& channels = source.channels;
    const auto isDue = [&](LayoutPart part) {
        progress.throwIfCancelled();
        return parts.testFlag(part);
    };
    if (isDue(LayoutPart::Components)) {
        layout.components.reset();
    }
    if (isDue(LayoutPart::Places)) {
        layout.truePlaces = {placesOn(channels.x, source, layout), placesOn(channels.y, source, layout)};
        layout.placed = true;
    }
    if (isDue(LayoutPart::Edges)) {
        const Pool pool = channels.spread ? Pool(source.corpus) : source.pool; // spread once, whatever the filter
        holdOutliers(layout, 0, channels.x, pool);
        holdOutliers(layout, 1, channels.y, pool);
    }
    if (isDue(LayoutPart::Spread) && channels.spread) {
        spreadPlaces(layout.x, layout.y);
    }
    if (isDue(LayoutPart::Rings)) {
        ringTaggedDots(layout, channels.colour, source.corpus, source.colours);
        hollowSuggestedDots(layout, source.suggested ? *source.suggested : std::span<const Suggestion>(), source.corpus,
                            source.colours);
    }
    if (isDue(LayoutPart::Sizes)) {
        sizeDots(layout, channels.size, source.corpus);
    }
    if (isDue(LayoutPart::Colours)) {
        layout.connectivity = source.connectivity ? *source.connectivity : std::vector<float>();
        colourDots(layout, channels.colour, source.corpus, source.colours);
    }
}

MapLayout carriedOver(const MapLayout& layout, const UnitTable& before, const UnitTable& now) {
    MapLayout carried;
    if (before.size() == 0 || !layout.placed) {
        carried.x.resize(now.size());
        carried.y.resize(now.size());
        carried.colours.assign(now.size(), theme().untagged.rgb());
        carried.sizes.resize(now.size());
        carried.placed = false;
        return carried;
    }
    const std::vector<RowRun> runs = runsBetween(before.ids(), now.ids());
    const auto carry = [&](const auto& values) { return valuesOfRuns(values, runs, now.size()); };
    static_cast<Places&>(carried) = {carry(layout.x), carry(layout.y)};
    carried.colours = carry(layout.colours);
    carried.rings = carry(layout.rings);
    carried.sizes = carry(layout.sizes);
    carried.heldLow = layout.heldLow;
    carried.heldHigh = layout.heldHigh;
    carried.colourRange = layout.colourRange;
    carried.sizeRange = layout.sizeRange;
    carried.components = layout.components;
    return carried;
}

} // namespace smalti
