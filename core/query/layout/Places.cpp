#include "core/query/layout/Places.h"

#include "core/audio/analysis/KMeans.h"
#include "core/base/Text.h"
#include "core/corpus/model/TagEdits.h"
#include "core/query/layout/ExtentKernel.h"
#include "core/query/neighbours/PrincipalComponents.h"

#include <numeric>

namespace smalti {
namespace {

using PlaceAxes = std::array<std::vector<float>*, 2>;

/// Shares out `cell`, a part of the unit square, among the rows, as a k-d tree would: it is halved across its longer
/// side, with the lower places in the lower half. `whole` is what the square stands for.
void shareCell(std::span<std::uint32_t> rows, std::array<PlaceRange, 2> cell, const PlaceAxes& places,
               const std::array<PlaceRange, 2>& whole) {
    constexpr double kOfTheWay = 0.7;
    if (rows.size() == 1) {
        for (std::size_t axis = 0; axis < 2; ++axis) {
            float& place = (*places[axis])[rows[0]];
            const double middle = std::midpoint(cell[axis].low, cell[axis].high);
            const double goal = std::lerp(whole[axis].low, whole[axis].high, middle);
            place = static_cast<float>(std::lerp(place, goal, kOfTheWay));
        }
        return;
    }
    const std::size_t axis = cell[0].high - cell[0].low >= cell[1].high - cell[1].low ? 0 : 1;
    const std::size_t half = rows.size() / 2;
    std::ranges::nth_element(rows, rows.begin() + static_cast<std::ptrdiff_t>(half), {},
                             [&along = *places[axis]](std::uint32_t row) { return std::pair(along[row], row); });
    const double lowerShare = static_cast<double>(half) / static_cast<double>(rows.size());
    const double border = std::lerp(cell[axis].low, cell[axis].high, lowerShare);
    std::array<PlaceRange, 2> upper = cell;
    cell[axis].high = border;
    upper[axis].low = border;
    shareCell(rows.first(half), cell, places, whole);
    shareCell(rows.subspan(half), upper, places, whole);
}

} // namespace

PlaceRange rangeToShow(std::span<const float> places, const Pool& pool) {
    if (pool.empty()) {
        return {};
    }
    const auto [low, high] = extentOf(places, pool.mask());
    const bool hasWidth = high - low > 1e-3F * std::max(1.0F, std::abs(high));
    const double margin = hasWidth ? 0.05 * (high - low) : 0.5;
    return {low - margin, high + margin};
}

PlaceRange bulkOf(std::span<const float> places, const Pool& pool) {
    constexpr std::size_t kMostSampled = 10'000;
    constexpr std::size_t kLeastToTell = 12;
    constexpr double kEverything = std::numeric_limits<float>::max();
    std::vector<float> sample;
    for (Row row = 0, stride = pool.size() / kMostSampled + 1; row < places.size(); row += stride) {
        if (pool.contains(row)) {
            sample.push_back(places[row]);
        }
    }
    if (sample.size() < kLeastToTell) {
        return {-kEverything, kEverything};
    }
    std::ranges::sort(sample);

    // From the middle nine tenths outwards, for as long as the next place is near.
    std::size_t first = std::max<std::size_t>(1, sample.size() / 20);
    std::size_t last = sample.size() - 1 - first;
    const PlaceRange middle{sample[first], sample[last]};
    const double width = middle.high - middle.low;
    const double longestGap = width * std::max(0.15, 4.0 / static_cast<double>(sample.size()));
    const double reach = std::max(0.4 * width, longestGap);
    while (first > 0 && sample[first] - sample[first - 1] <= longestGap && sample[first - 1] >= middle.low - reach) {
        --first;
    }
    while (last + 1 < sample.size() && sample[last + 1] - sample[last] <= longestGap &&
           sample[last + 1] <= middle.high + reach) {
        ++last;
    }
    const double margin = 0.04 * width; // which sets the outliers apart
    return width > 0 ? PlaceRange{sample[first] - margin, sample[last] + margin}
                     : PlaceRange{-kEverything, kEverything};
}

Places principalPlaces(const UnitTable& units) {
    const PrincipalComponents components(units);
    return {components.project(units, 0), components.project(units, 1)};
}

Places usualPlaces(const UnitTable& units) {
    Places places{std::vector<float>(units.size()),
                  {units.column(Descriptor::Power).begin(), units.column(Descriptor::Power).end()}};
    std::ranges::transform(units.column(Descriptor::Centroid), places.x.begin(),
                           [](float hertz) { return std::log10(std::max(10.0F, hertz)); });
    return places;
}

void spreadPlaces(std::vector<float>& x, std::vector<float>& y) {
    if (x.empty()) {
        return;
    }
    const auto rangeOf = [](const std::vector<float>& places) {
        const auto [low, high] = std::ranges::minmax(places);
        return high > low ? PlaceRange{low, high} : PlaceRange{low - 0.5, low + 0.5};
    };
    std::vector<std::uint32_t> rows(x.size());
    std::iota(rows.begin(), rows.end(), 0);
    shareCell(rows, {}, {&x, &y}, {rangeOf(x), rangeOf(y)});
}

Edit tagClusters(const Corpus& corpus, const Pool& pool, std::span<const float> x, std::span<const float> y,
                 std::size_t count) {
    pool.requireUnits();
    const std::vector<Row> rows = pool.rows();
    const PlaceRange across = rangeToShow(x, pool);
    const PlaceRange up = rangeToShow(y, pool);
    std::vector<float> points;
    points.reserve(2 * rows.size());
    for (const Row row : rows) {
        points.push_back(static_cast<float>(x[row] / (across.high - across.low)));
        points.push_back(static_cast<float>(y[row] / (up.high - up.low)));
    }
    Random random(1);
    const Clusters clusters = findClusters(points, 2, count, random);
    TagMaker maker(corpus);
    std::vector<TagId> tags(clusters.variances.size());
    for (std::size_t cluster = 0; cluster < tags.size(); ++cluster) {
        tags[cluster] = maker.idFor("cluster" + std::to_string(cluster + 1));
    }
    Edit edit{.putTags = maker.made()};
    std::vector<TagId> earlier; // from this or another number of clusters
    for (const auto& [id, tag] : corpus.tags()) {
        if (constexpr std::string_view kStem = "cluster";
            tag.name.starts_with(kStem) && parseNumber(tag.name.substr(kStem.size()))) {
            earlier.push_back(id);
        }
    }
    const TagList replaced(earlier);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const TagList others = corpus.units().tags()[rows[i]].without(replaced);
        edit.retags.push_back({corpus.units().ids()[rows[i]], TagList(tags[clusters.members[i]]).with(others)});
    }
    return edit;
}

} // namespace smalti
