#include "core/query/layout/Umap.h"

#include "core/base/Parallel.h"
#include "core/base/Random.h"
#include "core/query/neighbours/NeighbourFinder.h"

#include <bit>

namespace smalti {
namespace {

struct UmapEdge {
    std::uint32_t head = 0;
    std::uint32_t tail = 0;
    float weight = 0;
};

/// A unit's edges to its neighbours: 1 for the nearest, and falling so that they sum to log2 of their number.
void addFuzzyEdges(std::uint32_t head, const std::vector<Match>& nearest, UmapEdge* edges) {
    const auto first = std::ranges::find_if(nearest, [](const Match& match) { return match.distance > 0; });
    const double rho = first != nearest.end() ? first->distance : 0;
    const auto weightOf = [rho](const Match& match, double sigma) {
        return std::exp(-std::max(0.0, match.distance - rho) / sigma);
    };
    double low = 1e-3 * nearest.back().distance + 1e-20;
    double high = 1e5 * low;
    for (int round = 0; round < 16; ++round) {
        const double sigma = std::sqrt(low * high);
        double sum = 0;
        for (const Match& match : nearest) {
            sum += weightOf(match, sigma);
        }
        (sum > std::log2(nearest.size() + 1) ? high : low) = sigma;
    }
    for (const Match& match : nearest) {
        *edges++ = {head, static_cast<std::uint32_t>(match.row), static_cast<float>(weightOf(match, high))};
    }
}

/// The fuzzy union of each edge with its opposite, in both directions, head by head.
std::vector<UmapEdge> fuzzyGraph(const Corpus& corpus, const UmapSettings& settings, Progress& progress) {
    const std::size_t size = corpus.units().size();
    const std::size_t count =
        std::min(size, static_cast<std::size_t>(settings.neighbours)) - 1; // a unit is its own first
    const NeighbourFinder finder(corpus, Pool(corpus), settings.metric);
    finder.expect(size);
    std::vector<UmapEdge> directed(size * count);
    progress.begin(size);
    parallelFor(size, [&](Row row) {
        progress.throwIfCancelled();
        addFuzzyEdges(static_cast<std::uint32_t>(row), finder.nearestTo(row, count), &directed[row * count]);
        progress.advance();
    });
    std::vector<UmapEdge> edges;
    for (const UmapEdge& edge : directed) {
        const std::span theirs = std::span(directed).subspan(edge.tail * count, count);
        const auto back = std::ranges::find(theirs, edge.head, &UmapEdge::tail);
        const float other = back != theirs.end() ? back->weight : 0;
        edges.push_back({edge.head, edge.tail, edge.weight + other - edge.weight * other});
        if (back == theirs.end()) {
            edges.push_back({edge.tail, edge.head, edge.weight});
        }
    }
    std::ranges::stable_sort(edges, {}, &UmapEdge::head);
    return edges;
}

/// The forces at a squared distance, looked up by the leading bits of the float, since a power is slow.
class UmapForces {
public:
    explicit UmapForces(double closest) {
        // a and b make 1 / (1 + a d^2b) most like a curve that is 1 up to `closest` and then falls exponentially.
        const auto misfit = [closest](double a, double b) {
            double sum = 0;
            for (int i = 1; i < 300; ++i) {
                sum += std::pow(1 / (1 + a * std::pow(i / 100.0, 2 * b)) - std::exp(std::min(0.0, closest - i / 100.0)),
                                2);
            }
            return sum;
        };
        std::array<double, 3> best{misfit(1, 1), 1, 1};
        for (double step = 0.5; step > 1e-3;) {
            const auto [fit, a, b] = best;
            for (const auto& [tryA, tryB] :
                 {std::pair(a * (1 + step), b), {a / (1 + step), b}, {a, b * (1 + step)}, {a, b / (1 + step)}}) {
                best = std::min(best, {misfit(tryA, tryB), tryA, tryB});
            }
            step /= best[0] < fit ? 1 : 2;
        }
        const auto [fit, a, b] = best;
        for (std::uint32_t entry = 1; entry < kEntries; ++entry) {
            const double squared = std::bit_cast<float>(((entry + kFirst) << kDropped) | (1U << (kDropped - 1)));
            const double power = a * std::pow(squared, b);
            table_[entry] = {static_cast<float>(-2 * b * power / squared / (1 + power)),
                             static_cast<float>(2 * b / (0.001 + squared) / (1 + power))};
        }
    }

    /// The pull, which is negative, and the push.
    [[nodiscard]] const std::array<float, 2>& at(float squared) const {
        return table_[std::clamp(std::bit_cast<std::uint32_t>(squared) >> kDropped, kFirst, kFirst + kEntries - 1) -
                      kFirst];
    }

private:
    static constexpr std::uint32_t kDropped = 18;
    static constexpr std::uint32_t kFirst = std::bit_cast<std::uint32_t>(1e-9F) >> kDropped;
    static constexpr std::uint32_t kEntries = 1600;

    std::array<std::array<float, 2>, kEntries> table_{};
};

using UmapPoint = std::array<float, 2>;

std::vector<UmapPoint> startingPoints(const UnitTable& units, Random& random) {
    const Places principal = principalPlaces(units);
    std::vector<UmapPoint> points(units.size());
    for (std::size_t axis = 0; axis < 2; ++axis) {
        const std::vector<float>& places = axis == 0 ? principal.x : principal.y;
        const auto [low, high] = std::ranges::minmax(places);
        for (std::size_t i = 0; i < points.size(); ++i) {
            points[i][axis] =
                10 * (places[i] - low) / std::max(1e-6F, high - low) + static_cast<float>(random.between(0, 0.01));
        }
    }
    return points;
}

/// Stochastic gradient descent: each edge is drawn as often as it is heavy, and five units of chance push back.
void settlePoints(std::vector<UmapPoint>& points, const std::vector<UmapEdge>& edges, const UmapForces& forces,
                  Random& random, Progress& progress) {
    constexpr int kPushes = 5;
    constexpr float kMostStep = 4;
    const int epochs = points.size() > 10'000 ? 200 : 500;
    std::uint64_t chance = random.bits();
    progress.begin(epochs);
    for (int epoch = 0; epoch < epochs; ++epoch, progress.advance()) {
        progress.throwIfCancelled();
        const auto now = static_cast<float>(epoch);
        const float rate = 1 - now / static_cast<float>(epochs);
        const auto stepFrom = [&](const UmapPoint& point, const UmapPoint& other, std::size_t force) {
            const UmapPoint apart{point[0] - other[0], point[1] - other[1]};
            const float size = forces.at(apart[0] * apart[0] + apart[1] * apart[1])[force];
            return UmapPoint{rate * std::clamp(size * apart[0], -kMostStep, kMostStep),
                             rate * std::clamp(size * apart[1], -kMostStep, kMostStep)};
        };
        for (const UmapEdge& edge : edges) {
            if (static_cast<int>((now + 1) * edge.weight) == static_cast<int>(now * edge.weight)) {
                continue;
            }
            UmapPoint& head = points[edge.head];
            UmapPoint& tail = points[edge.tail];
            UmapPoint step = stepFrom(head, tail, 0);
            tail = {tail[0] - step[0], tail[1] - step[1]};
            const UmapPoint pulled{head[0] + step[0], head[1] + step[1]};
            head = pulled;
            for (int push = 0; push < kPushes; ++push) {
                chance = chance * 6'364'136'223'846'793'005U + 1'442'695'040'888'963'407U;
                step = stepFrom(pulled, points[(chance >> 32U) * points.size() >> 32U], 1);
                head = {head[0] + step[0], head[1] + step[1]};
            }
        }
    }
}

} // namespace

Places layOutByUmap(const Corpus& corpus, const UmapSettings& settings, Progress& progress) {
    checkFields(settings, kUmapFields);
    const std::size_t size = corpus.units().size();
    Places places{std::vector<float>(size), std::vector<float>(size)};
    if (size < 2) {
        return places;
    }
    Random random(static_cast<std::uint64_t>(settings.seed));
    std::vector<UmapPoint> points = startingPoints(corpus.units(), random);
    settlePoints(points, fuzzyGraph(corpus, settings, progress), UmapForces(settings.closest), random, progress);
    for (std::size_t i = 0; i < size; ++i) {
        places.x[i] = points[i][0];
        places.y[i] = points[i][1];
    }
    return places;
}

} // namespace smalti
