#include "core/query/layout/StoredLayout.h"

#include "core/base/Json.h"
#include "core/base/Parallel.h"
#include "core/base/Random.h"
#include "core/base/Translation.h"
#include "core/query/neighbours/NeighbourFinder.h"

#include <fmt/format.h>

#include <charconv>

namespace smalti {
namespace {

/// The weighted mean of the neighbours that lie in the same clump as the nearest, since between clumps there is
/// nothing.
std::array<float, 2> placeAmong(const std::vector<Match>& nearest, const Places& places, UnitId unit) {
    constexpr double kClump = 1;
    constexpr double kScatter = 0.03;
    const Row anchor = nearest.front().row;
    std::array<double, 3> sums{};
    for (const Match& match : nearest) {
        if (std::hypot(places.x[match.row] - places.x[anchor], places.y[match.row] - places.y[anchor]) < kClump) {
            const double weight = 1 / (match.distance * match.distance + 1e-9);
            sums = {sums[0] + weight * places.x[match.row], sums[1] + weight * places.y[match.row], sums[2] + weight};
        }
    }
    Random random(toNumber(unit));
    return {static_cast<float>(sums[0] / sums[2] + random.between(-kScatter, kScatter)),
            static_cast<float>(sums[1] / sums[2] + random.between(-kScatter, kScatter))};
}

template <typename Number>
Number takeLayoutNumber(std::string_view& text) {
    Number number{};
    const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
    if (error != std::errc() || end == text.end() || !std::isfinite(static_cast<double>(number))) {
        throw Error(phrase("the stored UMAP layout is damaged; lay the units out again"));
    }
    text.remove_prefix(end + 1 - text.begin());
    return number;
}

} // namespace

Edit putLayout(const Corpus& corpus, const Places& places, const UmapSettings& settings) {
    nlohmann::ordered_json json{{"weights", metricText(settings.metric)}, {"standardise", settings.metric.standardise}};
    for (const auto& [parameter, member] : kUmapFields) {
        json[parameter.key] = settings.*member;
    }
    std::string text = toJsonText(json) + '\n';
    for (Row row = 0; row < places.x.size(); ++row) {
        fmt::format_to(std::back_inserter(text), "{} {} {}\n", toNumber(corpus.units().ids()[row]), places.x[row],
                       places.y[row]);
    }
    return {.layouts = {{kUmapLayout, Shared(std::move(text))}}};
}

UmapSettings storedUmapSettings(const Corpus& corpus) {
    UmapSettings settings;
    if (corpus.layouts().contains(kUmapLayout)) {
        const std::string_view text = *corpus.layouts().at(kUmapLayout);
        const JsonDocument document(text.substr(0, text.find('\n')));
        settings.metric = parseMetric(document.root()["weights"].text(), document.root()["standardise"].flag());
        for (const auto& [parameter, member] : kUmapFields) {
            settings.*member = document.root()[parameter.key].number(parameter.min, parameter.max);
        }
    }
    return settings;
}

std::optional<Places> storedPlaces(const Corpus& corpus, Progress& progress) {
    if (!corpus.layouts().contains(kUmapLayout)) {
        return std::nullopt;
    }
    const UnitTable& units = corpus.units();
    Places places{std::vector<float>(units.size()), std::vector<float>(units.size())};
    RowMask known(units.size());
    std::string_view text = *corpus.layouts().at(kUmapLayout);
    for (text.remove_prefix(text.find('\n') + 1); !text.empty();) {
        const std::optional<Row> row = units.rowOf(UnitId{takeLayoutNumber<std::int64_t>(text)});
        const std::array place{takeLayoutNumber<float>(text), takeLayoutNumber<float>(text)};
        if (row) {
            known[*row] = 1;
            places.x[*row] = place[0];
            places.y[*row] = place[1];
        }
    }
    Pool placed(corpus);
    placed.narrow(known, {});
    if (placed.empty()) {
        return std::nullopt;
    }
    constexpr std::size_t kNeighbours = 5;
    const NeighbourFinder finder(corpus, placed, withoutUnknown(storedUmapSettings(corpus).metric, corpus));
    parallelFor(placed.size() < units.size() ? units.size() : 0, [&](Row row) {
        if (known[row] == 0) {
            progress.throwIfCancelled();
            const auto [x, y] = placeAmong(finder.nearestTo(row, kNeighbours), places, units.ids()[row]);
            places.x[row] = x;
            places.y[row] = y;
        }
    });
    return places;
}

} // namespace smalti
