#include "Bench.h"

#include "search/Searcher.h"
#include "search/Statistics.h"

#include <faiss/IndexFlat.h>
#include <nanoflann.hpp>

extern "C" void omp_set_num_threads(int threads); // NOLINT(readability-identifier-naming)

namespace smalti::bench {
namespace {

constexpr std::size_t kNeighbours = 10;

/// Standardised MFCCs, a row for each unit, as the peers want them.
struct PeerPoints {
    std::vector<float> values;

    PeerPoints(const Corpus& corpus, const Corpus& scale) : values(corpus.units().size() * kMfccCount) {
        for (std::size_t k = 0; k < kMfccCount; ++k) {
            const Moments moments = momentsOf(scale.units().column(mfcc(k)), Pool(scale));
            for (Row row = 0; row < corpus.units().size(); ++row) {
                values[row * kMfccCount + k] = static_cast<float>((corpus.units().column(mfcc(k))[row] - moments.mean) /
                                                                  std::sqrt(moments.variance));
            }
        }
    }

    // NOLINTBEGIN(readability-identifier-naming): nanoflann's names
    [[nodiscard]] std::size_t kdtree_get_point_count() const { return values.size() / kMfccCount; }
    [[nodiscard]] float kdtree_get_pt(std::size_t row, std::size_t k) const { return values[row * kMfccCount + k]; }
    template <typename Box>
    bool kdtree_get_bbox(Box& /*box*/) const {
        return false;
    }
    // NOLINTEND(readability-identifier-naming)
};

} // namespace

/// The ten nearest of 100,000 units, one query at a time, for units that are not among them.
void benchSearch() {
    constexpr std::size_t kQueries = 300;
    constexpr std::size_t kStride = 10;
    const Corpus& corpus = hundredThousandUnits();
    const Corpus queries = realUnits(kQueries * kStride, 2.8);
    const PeerPoints points(corpus, corpus);
    const PeerPoints targets(queries, corpus);

    const Searcher searcher(corpus, Pool(corpus), {.standardise = true});
    omp_set_num_threads(1);
    faiss::IndexFlatL2 flat(kMfccCount);
    flat.add(static_cast<std::int64_t>(corpus.units().size()), points.values.data());
    const nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Adaptor<float, PeerPoints>, PeerPoints, kMfccCount> tree(
        kMfccCount, points);

    std::array<std::array<float, kQueries>, 3> furthest{};
    std::array<float, kNeighbours> squares{};
    const auto eachQuery = [&](std::size_t contestant, const std::function<float(Row)>& search) {
        return [&furthest, contestant, search] {
            for (std::size_t query = 0; query < kQueries; ++query) {
                furthest[contestant][query] = search(query * kStride);
            }
        };
    };
    const auto ours = [&](Row row) {
        return searcher.nearest(queries.units().descriptors(row), kNeighbours).back().distance;
    };
    const auto byFaiss = [&](Row row) {
        std::array<std::int64_t, kNeighbours> rows{};
        flat.search(1, &targets.values[row * kMfccCount], kNeighbours, squares.data(), rows.data());
        return std::sqrt(squares.back());
    };
    const auto byTree = [&](Row row) {
        std::array<std::uint32_t, kNeighbours> rows{};
        tree.knnSearch(&targets.values[row * kMfccCount], kNeighbours, rows.data(), squares.data());
        return std::sqrt(squares.back());
    };
    const std::vector<double> seconds = race(7, {eachQuery(0, ours), eachQuery(1, byFaiss), eachQuery(2, byTree)});
    for (std::size_t query = 0; query < kQueries; ++query) {
        if (std::abs(furthest[0][query] - furthest[1][query]) > 1e-3 ||
            std::abs(furthest[0][query] - furthest[2][query]) > 1e-3) {
            throw Error("the searches disagree");
        }
    }
    const char* work = "one query, 100,000 standardised units";
    printRatio(work, seconds[0] / kQueries, "FAISS flat", seconds[1] / kQueries, 4);
    printRatio(work, seconds[0] / kQueries, "nanoflann", seconds[2] / kQueries, 4);
}

} // namespace smalti::bench
