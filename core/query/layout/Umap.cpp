#include "core/query/layout/Umap.h"

#include "core/base/Parallel.h"
#include "core/base/Random.h"
#include "core/query/layout/UmapGradients.h"
#include "core/query/neighbours/NeighbourFinder.h"

namespace smalti {
namespace {

struct UmapEdge {
    std::uint32_t head = 0;
    std::uint32_t tail = 0;
    float weight = 0;
};

/// A unit's edges to its neighbours, with the weights exp(-(distance - ρ) / σ). ρ is the distance to the nearest that
/// differs from it, and σ makes them sum to log2 of the neighbourhood's size: the paper's smooth k-NN distance.
void addFuzzyEdges(std::uint32_t head, const std::vector<Match>& nearest, UmapEdge* edges) {
    const auto first = std::ranges::find_if(nearest, [](const Match& match) { return match.distance > 0; });
    const double rho = first != nearest.end() ? first->distance : 0;
    const auto weightOf = [rho](const Match& match, double sigma) {
        return std::exp(-std::max(0.0, match.distance - rho) / sigma);
    };
    // σ is found by bisection on a logarithmic scale, from 0.001 to 100 times the farthest distance.
    constexpr int kBisections = 16;
    const double wantedSum = std::log2(nearest.size() + 1);
    double low = 1e-3 * nearest.back().distance + 1e-20;
    double high = 1e5 * low;
    for (int round = 0; round < kBisections; ++round) {
        const double sigma = std::sqrt(low * high);
        double sum = 0;
        for (const Match& match : nearest) {
            sum += weightOf(match, sigma);
        }
        if (sum > wantedSum) {
            high = sigma;
        } else {
            low = sigma;
        }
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

using UmapPoint = std::array<float, 2>;

std::vector<UmapPoint> startingPoints(const UnitTable& units, Random& random) {
    constexpr float kExtent = 10;
    constexpr double kJitter = 0.01; // parts units that are equal
    const Places principal = principalPlaces(units);
    std::vector<UmapPoint> points(units.size());
    for (std::size_t axis = 0; axis < 2; ++axis) {
        const std::vector<float>& places = axis == 0 ? principal.x : principal.y;
        const auto [low, high] = std::ranges::minmax(places);
        for (std::size_t i = 0; i < points.size(); ++i) {
            const float scaled = kExtent * (places[i] - low) / std::max(1e-6F, high - low);
            points[i][axis] = scaled + static_cast<float>(random.between(0, kJitter));
        }
    }
    return points;
}

/// Draws an index below `count` with the 64-bit linear congruential generator of Knuth's MMIX, which is several times
/// as quick as Random. Only its high bits are good, so those are scaled to the range.
std::size_t drawQuickly(std::uint64_t& state, std::size_t count) {
    state = state * 6'364'136'223'846'793'005U + 1'442'695'040'888'963'407U;
    return ((state >> 32U) * count) >> 32U;
}

/// Stochastic gradient descent with negative sampling: an edge draws its ends together, and a few units taken by chance
/// push its head away.
void optimiseEmbedding(std::vector<UmapPoint>& points, const std::vector<UmapEdge>& edges,
                       const UmapGradients& gradients, Random& random, Progress& progress) {
    using Coefficients = UmapGradients::Coefficients;
    constexpr int kNegativeSamples = 5;
    constexpr float kGradientClip = 4;
    const int epochs = points.size() > 10'000 ? 200 : 500;
    std::uint64_t generator = random.bits();
    progress.begin(epochs);
    for (int epoch = 0; epoch < epochs; ++epoch, progress.advance()) {
        progress.throwIfCancelled();
        const auto now = static_cast<float>(epoch);
        const float learningRate = 1 - now / static_cast<float>(epochs);
        const auto stepFrom = [&](const UmapPoint& point, const UmapPoint& other, float Coefficients::* kind) {
            const UmapPoint apart{point[0] - other[0], point[1] - other[1]};
            const float coefficient = gradients.at(apart[0] * apart[0] + apart[1] * apart[1]).*kind;
            return UmapPoint{learningRate * std::clamp(coefficient * apart[0], -kGradientClip, kGradientClip),
                             learningRate * std::clamp(coefficient * apart[1], -kGradientClip, kGradientClip)};
        };
        for (const UmapEdge& edge : edges) {
            // An edge is sampled once in every 1 / weight epochs.
            const bool due = static_cast<int>((now + 1) * edge.weight) != static_cast<int>(now * edge.weight);
            if (!due) {
                continue;
            }
            UmapPoint& head = points[edge.head];
            UmapPoint& tail = points[edge.tail];
            const UmapPoint pull = stepFrom(head, tail, &Coefficients::attraction);
            tail = {tail[0] - pull[0], tail[1] - pull[1]};
            // All the pushes are measured from this one place, so that none has to wait for the one before.
            const UmapPoint pulled{head[0] + pull[0], head[1] + pull[1]};
            head = pulled;
            for (int sample = 0; sample < kNegativeSamples; ++sample) {
                const UmapPoint& other = points[drawQuickly(generator, points.size())];
                const UmapPoint push = stepFrom(pulled, other, &Coefficients::repulsion);
                head = {head[0] + push[0], head[1] + push[1]};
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
    const std::vector<UmapEdge> edges = fuzzyGraph(corpus, settings, progress);
    optimiseEmbedding(points, edges, UmapGradients(settings.closest), random, progress);
    for (std::size_t i = 0; i < size; ++i) {
        places.x[i] = points[i][0];
        places.y[i] = points[i][1];
    }
    return places;
}

} // namespace smalti
