#include "tests/bench/Bench.h"

#include "core/corpus/store/CorpusFile.h"
#include "core/query/neighbours/NeighbourFinder.h"
#include "core/query/neighbours/Shortlist.h"
#include "core/query/neighbours/Statistics.h"

#include <faiss/IndexFlat.h>
#include <fmt/format.h>
#include <nanoflann.hpp>

extern "C" void omp_set_num_threads(int threads); // NOLINT(readability-identifier-naming)

namespace smalti::bench {
namespace {

constexpr std::size_t kNeighbours = 10;

/// Sums every column for every row, a block at a time, in the best vectors that the processor has.
__attribute__((target_clones("avx512f", "avx2", "default"))) void
plainVectorScan(std::span<const ScanTerm> terms, const RowMask& mask, std::size_t count) {
    constexpr std::size_t kBlock = 1024;
    Shortlist best(count, mask);
    for (std::size_t first = 0; first + kBlock <= mask.size(); first += kBlock) {
        std::array<float, kBlock> sums{};
        for (const ScanTerm term : terms) {
            for (std::size_t i = 0; i < kBlock; ++i) {
                sums[i] +=
                    (term.column[first + i] - term.target) * (term.column[first + i] - term.target) * term.weight;
            }
        }
        for (std::size_t i = 0; i < kBlock; ++i) {
            if (sums[i] <= best.bound()) {
                best.offer({sums[i], first + i});
            }
        }
    }
}

/// MFCCs, a row for each unit, as the peers want them.
struct PeerPoints {
    std::vector<float> values;

    PeerPoints(const Corpus& corpus, const Corpus& scale, bool standardise)
        : values(corpus.units().size() * kMfccCount) {
        for (std::size_t k = 0; k < kMfccCount; ++k) {
            const Moments moments = momentsOf(scale.units().column(mfcc(k)), Pool(scale));
            for (Row row = 0; row < corpus.units().size(); ++row) {
                values[row * kMfccCount + k] = static_cast<float>((corpus.units().column(mfcc(k))[row] - moments.mean) /
                                                                  (standardise ? std::sqrt(moments.variance) : 1));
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

constexpr std::size_t kQueries = 200;
constexpr std::size_t kStride = 15;

/// Building the index is counted, and FAISS gets the queries as one matrix.
void raceBatch(const Corpus& corpus, const Corpus& queries, const faiss::IndexFlatL2& flat, const PeerPoints& targets) {
    constexpr std::size_t kBatch = 1000;
    const auto ours = [&] {
        const NeighbourFinder finder(corpus, Pool(corpus), {.standardise = true});
        finder.expect(kBatch);
        for (Row row = 0; row < kBatch; ++row) {
            static_cast<void>(finder.nearest(queries.units().descriptors(row), kNeighbours));
        }
    };
    std::vector<float> squares(kBatch * kNeighbours);
    std::vector<std::int64_t> rows(squares.size());
    const std::vector<double> seconds =
        race(1, {ours, [&] { flat.search(kBatch, targets.values.data(), kNeighbours, squares.data(), rows.data()); }});
    printRatio("  1,000 at once, index built too", seconds[0], "FAISS flat", seconds[1], 2.5);
}

/// Each query has weights and a filter that the last did not.
void raceFreshSearches(const Corpus& corpus, const Corpus& queries) {
    const Pool pool = poolWhere(corpus, "power>-40");
    const auto ours = [&] {
        for (std::size_t query = 0; query < 20; ++query) {
            Metric metric;
            metric.weights[mfcc(query)] = 2;
            static_cast<void>(NeighbourFinder(corpus, pool, metric)
                                  .nearest(queries.units().descriptors(query * kStride), kNeighbours));
        }
    };
    const auto plain = [&] {
        for (std::size_t query = 0; query < 20; ++query) {
            std::vector<ScanTerm> terms;
            terms.reserve(kMfccCount);
            for (std::size_t k = 0; k < kMfccCount; ++k) {
                terms.push_back({corpus.units().column(mfcc(k)).data(),
                                 queries.units().column(mfcc(k))[query * kStride], k == query ? 2.0F : 1.0F});
            }
            plainVectorScan(terms, pool.mask(), kNeighbours);
        }
    };
    const std::vector<double> seconds = race(5, {ours, plain});
    printRatio("  with new weights and a filter", seconds[0] / 20, "plain vector scan", seconds[1] / 20, 1);
}

/// The ten nearest, one query at a time, for units that are not among them.
void raceSearches(const Corpus& corpus, const Corpus& queries, bool standardise) {
    const PeerPoints points(corpus, corpus, standardise);
    const PeerPoints targets(queries, corpus, standardise);
    const NeighbourFinder finder(corpus, Pool(corpus), {.standardise = standardise});
    finder.expect(1000);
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
        return finder.nearest(queries.units().descriptors(row), kNeighbours).back().distance;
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
    const std::vector<double> seconds = race(5, {eachQuery(0, ours), eachQuery(1, byFaiss), eachQuery(2, byTree)});
    for (std::size_t query = 0; query < kQueries; ++query) {
        if (std::abs(furthest[0][query] - furthest[1][query]) > 1e-3 ||
            std::abs(furthest[0][query] - furthest[2][query]) > 1e-3) {
            throw Error("the searches disagree");
        }
    }
    const bool treeWins = seconds[2] < seconds[1];
    printRatio(fmt::format("one query, {} units, {}", corpus.units().size(), standardise ? "standardised" : "unscaled"),
               seconds[0] / kQueries, treeWins ? "nanoflann" : "FAISS flat",
               std::min(seconds[1], seconds[2]) / kQueries, standardise ? 10 : 3);
    standardise ? raceBatch(corpus, queries, flat, targets) : raceFreshSearches(corpus, queries);
}

} // namespace

void benchSearch() {
    const Corpus queries = realUnits(kQueries * kStride, 2.83);
    for (const std::size_t units : {100'000, 1'000'000}) {
        const Corpus corpus = CorpusFile(largeCorpus(units)).corpus();
        raceSearches(corpus, queries, true);
        raceSearches(corpus, queries, false);
    }
}

} // namespace smalti::bench
