#include "core/query/suggestions/TagModel.h"

#include <Eigen/Cholesky>
#include <Eigen/SparseCore>
#include <algorithm>
#include <numeric>

namespace smalti {
namespace {

/// The matrix that replaces each point's value by the mean of its nearest neighbours' and of those whose neighbour it
/// is.
Eigen::SparseMatrix<float> neighbourMeans(const Eigen::ArrayXXf& apart) {
    const Eigen::Index count = apart.cols();
    const Eigen::Index neighbours = std::min<Eigen::Index>(5, count - 1);
    std::vector<Eigen::Triplet<float, Eigen::Index>> links;
    std::vector<Eigen::Index> others(count);
    for (Eigen::Index point = 0; point < count; ++point) {
        std::iota(others.begin(), others.end(), 0);
        std::ranges::partial_sort(others, others.begin() + neighbours, {},
                                  [&](Eigen::Index other) { return other == point ? HUGE_VALF : apart(other, point); });
        for (const Eigen::Index other : std::span(others).first(neighbours)) {
            // By the kernel, so that in a small corpus a unit takes little from a neighbour that is not near.
            const float strength = std::exp(-apart(other, point)) + 1e-9F;
            links.emplace_back(point, other, strength);
            links.emplace_back(other, point, strength);
        }
    }
    Eigen::SparseMatrix<float> graph(count, count);
    graph.setFromTriplets(links.begin(), links.end());
    const Eigen::VectorXf degrees = graph * Eigen::VectorXf::Ones(count);
    return degrees.cwiseMax(1e-9F).cwiseInverse().asDiagonal() * graph;
}

/// Scores for every point, of which the first have the `labels`.
Eigen::MatrixXf spreadLabels(const Eigen::ArrayXXf& apart, const Eigen::MatrixXf& kernel,
                             const Eigen::MatrixXf& labels) {
    constexpr float kRidge = 0.05F;
    constexpr float kFromNeighbours = 0.6F; // Zhou's α
    constexpr int kSpreadingSteps = 10;
    const Eigen::Index labelled = labels.rows();
    Eigen::MatrixXf gram = kernel.topLeftCorner(labelled, labelled);
    gram.diagonal().array() += kRidge;
    const Eigen::MatrixXf first = kernel.leftCols(labelled) * gram.llt().solve(labels);

    const Eigen::SparseMatrix<float> means = neighbourMeans(apart);
    Eigen::MatrixXf scores = first;
    scores.topRows(labelled) = labels;
    for (int step = 0; step < kSpreadingSteps; ++step) {
        scores = kFromNeighbours * (means * scores).eval() + (1 - kFromNeighbours) * first;
        scores.topRows(labelled) = labels;
    }
    return scores;
}

/// The coefficients with which the kernels of the points in `centres` give `scores` most nearly.
Eigen::MatrixXf fitRegressors(const Eigen::MatrixXf& kernel, const std::vector<Eigen::Index>& centres,
                              const Eigen::MatrixXf& scores) {
    constexpr double kRidge = 0.01;
    constexpr double kAgainstCopies = 1e-4; // equal units would leave it singular
    const Eigen::MatrixXd design = kernel(Eigen::all, centres).cast<double>();
    Eigen::MatrixXd normal = design.transpose() * design + kRidge * design(centres, Eigen::all);
    normal.diagonal().array() += kAgainstCopies;
    return normal.ldlt().solve(design.transpose() * scores.cast<double>()).cast<float>();
}

} // namespace

TagModel::TagModel(const Corpus& corpus, const TagExamples& examples) : examples_(examples), space_(corpus, examples) {
    const UnitTable& units = corpus.units();
    std::vector<Row> rows;
    Eigen::MatrixXf labels(examples.tagged.size(), examples.tags.size());
    for (const TagExamples::Example& example : examples.tagged) {
        for (Eigen::Index tag = 0; tag < labels.cols(); ++tag) {
            labels(std::ssize(rows), tag) = units.tags()[example.row].contains(examples.tags[tag]) ? 1 : 0;
        }
        rows.push_back(example.row);
    }
    rows.insert(rows.end(), examples.untagged.begin(), examples.untagged.end());
    const Eigen::MatrixXf points = space_.pointsOf(rows);
    const Eigen::ArrayXXf apart = separations(points, points);
    const Eigen::MatrixXf kernel = (-apart).exp();

    constexpr std::size_t kUsualCentres = 256;
    exampleCentres_ = std::min(examples.tagged.size(), std::max(kUsualCentres, examples.tags.size()));
    const std::size_t untaggedCentres =
        std::min(examples.untagged.size(), kUsualCentres - std::min(kUsualCentres, exampleCentres_));
    std::vector<Eigen::Index> regressors(exampleCentres_ + untaggedCentres);
    const auto firstUntagged = regressors.begin() + static_cast<std::ptrdiff_t>(exampleCentres_);
    std::iota(regressors.begin(), firstUntagged, 0);
    std::iota(firstUntagged, regressors.end(), labels.rows());
    coefficients_ = fitRegressors(kernel, regressors, spreadLabels(apart, kernel, labels));

    std::vector<Row> centres;
    std::ranges::transform(regressors, std::back_inserter(centres), [&](Eigen::Index point) { return rows[point]; });
    std::ranges::transform(examples.rejected, std::back_inserter(centres), &TagExamples::Example::row);
    centres_ = space_.pointsOf(centres);
}

// The product of three things: the tag's softmax among the tags; whether the unit is near any example of it, which is
// all that there is to go by for a single tag; and whether it is nearer to those than to a unit that was refused it.
Eigen::ArrayXXf TagModel::confidences(std::span<const Row> rows) const {
    constexpr float kTemperature = 0.12F;
    constexpr float kHalfAsLikelyAt = 0.35F; // a separation
    constexpr float kFarAway = 1e6;
    constexpr float kRounding = 1e-4F; // of a separation
    const Eigen::ArrayXXf apart = separations(space_.pointsOf(rows), centres_) + kRounding;
    const Eigen::Index regressors = coefficients_.rows();
    const Eigen::MatrixXf kernel = (-apart.leftCols(regressors)).exp().matrix();
    const Eigen::ArrayXXf scores = Eigen::MatrixXf(kernel * coefficients_).array();
    Eigen::ArrayXXf odds = ((scores.colwise() - scores.rowwise().maxCoeff()) / kTemperature).exp();
    odds.colwise() /= odds.rowwise().sum().eval();

    const auto nearestOf = [&](std::span<const TagExamples::Example> some, Eigen::Index firstCentre) {
        Eigen::ArrayXXf nearest = Eigen::ArrayXXf::Constant(scores.rows(), scores.cols(), kFarAway);
        for (Eigen::Index i = 0; i < std::ssize(some); ++i) {
            auto own = nearest.col(static_cast<Eigen::Index>(some[i].tag));
            own = own.min(apart.col(firstCentre + i));
        }
        return nearest;
    };
    const Eigen::ArrayXXf toExample = nearestOf(std::span(examples_.tagged).first(exampleCentres_), 0);
    const Eigen::ArrayXXf toRejected = nearestOf(examples_.rejected, regressors);
    return odds / ((1 + (toExample / kHalfAsLikelyAt).cube()) * (1 + (toExample / toRejected).cube()));
}

} // namespace smalti
