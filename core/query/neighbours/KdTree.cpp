#include "core/query/neighbours/BoxIndex.h"

#include "core/base/Parallel.h"
#include "core/query/neighbours/BoxKernels.h"

#include <Eigen/Eigenvalues>

#include <numeric>

namespace smalti {
namespace {

constexpr std::size_t kGroupPoints = kBoxLanes * kLeafPoints;

std::size_t wholeCount(std::size_t count, std::size_t each) {
    return (count + each - 1) / each;
}

/// Halves `order` again and again across the axis along which its points vary most, at whole groups and then leaves.
void sortIntoBoxes(std::span<std::uint32_t> order, const std::vector<std::int16_t>& points, std::size_t width) {
    constexpr std::size_t kSampled = 64;
    if (order.size() <= kLeafPoints) {
        return;
    }
    const auto wide = static_cast<Eigen::Index>(width);
    Eigen::ArrayXXf sample(wide, kSampled);
    for (Eigen::Index i = 0; i < sample.cols(); ++i) {
        sample.col(i) = Eigen::Array<std::int16_t, Eigen::Dynamic, 1>::Map(
                            &points[order[i * order.size() / kSampled] * width], wide)
                            .cast<float>();
    }
    Eigen::Index axis = 0;
    (sample.colwise() - sample.rowwise().mean().eval()).square().rowwise().sum().maxCoeff(&axis);
    const std::size_t unit = order.size() > kGroupPoints ? kGroupPoints : kLeafPoints;
    const std::size_t half = wholeCount(order.size(), unit) / 2 * unit;
    {
        std::vector<std::int64_t> keyed(order.size());
        std::ranges::transform(order, keyed.begin(), [&](std::uint32_t point) {
            return points[point * width + axis] * (std::int64_t{1} << 32) + point;
        });
        std::ranges::nth_element(keyed, keyed.begin() + static_cast<std::ptrdiff_t>(half));
        std::ranges::transform(keyed, order.begin(), [](std::int64_t key) { return static_cast<std::uint32_t>(key); });
    }
    const auto sortHalf = [&](std::size_t side) {
        sortIntoBoxes(side == 0 ? order.first(half) : order.subspan(half), points, width);
    };
    if (order.size() > 16 * kGroupPoints) {
        parallelFor(2, sortHalf);
    } else {
        sortHalf(0);
        sortHalf(1);
    }
}

/// Boxes that hold nothing, and so are infinitely far from everything.
std::vector<float> emptyBoxes(std::size_t count, std::size_t width) {
    std::vector<float> boxes(wholeCount(count, kBoxLanes) * width * 2 * kBoxLanes);
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        boxes[i] = i / kBoxLanes % 2 == 0 ? HUGE_VALF : -HUGE_VALF;
    }
    return boxes;
}

void widenBox(std::vector<float>& boxes, std::size_t box, std::size_t width, std::size_t axis, float low, float high) {
    float* ends = &boxes[(box / kBoxLanes * width + axis) * 2 * kBoxLanes + box % kBoxLanes];
    ends[0] = std::min(ends[0], low);
    ends[kBoxLanes] = std::max(ends[kBoxLanes], high);
}

} // namespace

BoxIndex::BoxIndex(std::span<const ScanTerm> terms, std::span<const std::uint8_t> mask) : width_(terms.size()) {
    for (std::uint32_t row = 0; row < mask.size(); ++row) {
        if (mask[row] != 0) {
            rows_.push_back(row);
        }
    }
    findAxes(terms);
    const std::vector<std::int16_t> points = turnedPoints(terms);
    std::vector<std::uint32_t> order(rows_.size());
    std::iota(order.begin(), order.end(), 0);
    sortIntoBoxes(order, points, width_);
    packLeaves(points, order);
    std::ranges::transform(order, order.begin(), [this](std::uint32_t point) { return rows_[point]; });
    rows_ = std::move(order);
}

void BoxIndex::findAxes(std::span<const ScanTerm> terms) {
    const std::size_t count = std::min<std::size_t>(rows_.size(), 4096);
    Eigen::MatrixXd sample(count, width_);
    Eigen::VectorXd scales(width_);
    for (Eigen::Index k = 0; k < sample.cols(); ++k) {
        for (Eigen::Index i = 0; i < sample.rows(); ++i) {
            sample(i, k) = terms[k].column[rows_[i * rows_.size() / count]];
        }
        mean_.push_back(static_cast<float>(sample.col(k).mean()));
        scales[k] = std::sqrt(terms[k].weight);
        sample.col(k) = (sample.col(k).array() - mean_[k]) * scales[k];
    }
    // No point lies further from the mean than this, so none overflows.
    std::vector<double> squares(rows_.size());
    for (std::size_t k = 0; k < width_; ++k) {
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            const double difference = terms[k].column[rows_[i]] - mean_[k];
            squares[i] += difference * difference * terms[k].weight;
        }
    }
    step_ = std::max(1e-18, std::sqrt(std::ranges::max(squares)) / 32'000);
    const Eigen::MatrixXd axes =
        Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd>(sample.transpose() * sample).eigenvectors().rowwise().reverse();
    const Eigen::MatrixXf turn = (scales.asDiagonal() * axes / step_).transpose().cast<float>();
    turn_.assign(turn.data(), turn.data() + turn.size());
}

std::vector<std::int16_t> BoxIndex::turnedPoints(std::span<const ScanTerm> terms) {
    const auto wide = static_cast<Eigen::Index>(width_);
    std::vector<std::int16_t> points(rows_.size() * width_);
    parallelFor(wholeCount(rows_.size(), kGroupPoints), [&](std::size_t part) {
        const std::size_t first = part * kGroupPoints;
        Eigen::MatrixXf centred(std::min(kGroupPoints, rows_.size() - first), wide);
        for (Eigen::Index k = 0; k < wide; ++k) {
            for (Eigen::Index i = 0; i < centred.rows(); ++i) {
                centred(i, k) = terms[k].column[rows_[first + i]] - mean_[k];
            }
        }
        const Eigen::MatrixXf turned = Eigen::MatrixXf::Map(turn_.data(), wide, wide) * centred.transpose();
        std::transform(turned.data(), turned.data() + turned.size(), &points[first * width_],
                       [](float value) { return static_cast<std::int16_t>(value + std::copysign(0.5F, value)); });
    });
    return points;
}

void BoxIndex::packLeaves(const std::vector<std::int16_t>& points, const std::vector<std::uint32_t>& order) {
    const std::size_t leaves = wholeCount(order.size(), kLeafPoints);
    leaves_.resize(leaves * width_ * kLeafPoints);
    leafBoxes_ = emptyBoxes(leaves, width_);
    groupBoxes_ = emptyBoxes(wholeCount(leaves, kBoxLanes), width_);
    for (std::size_t leaf = 0; leaf < leaves; ++leaf) {
        std::int16_t* values = &leaves_[leaf * width_ * kLeafPoints];
        for (std::size_t i = 0; i < kLeafPoints; ++i) {
            const std::size_t point = order[std::min(leaf * kLeafPoints + i, order.size() - 1)];
            for (std::size_t axis = 0; axis < width_; ++axis) {
                values[axis * kLeafPoints + i] = points[point * width_ + axis];
            }
        }
        for (std::size_t axis = 0; axis < width_; ++axis) {
            const auto [low, high] = std::ranges::minmax(std::span(values + axis * kLeafPoints, kLeafPoints));
            widenBox(leafBoxes_, leaf, width_, axis, low, high);
            widenBox(groupBoxes_, leaf / kBoxLanes, width_, axis, low, high);
        }
    }
}

std::vector<ScanHit> BoxIndex::nearest(std::span<const ScanTerm> terms, std::size_t count) const {
    std::vector<float> point(width_);
    for (std::size_t k = 0; k < width_; ++k) {
        for (std::size_t axis = 0; axis < width_; ++axis) {
            point[axis] += (terms[k].target - mean_[k]) * turn_[k * width_ + axis];
        }
    }
    // In steps, more than rounding can have moved the distance between two points.
    const auto margin =
        static_cast<float>(0.6 * std::sqrt(width_) +
                           1e-4 * std::sqrt(std::transform_reduce(point.begin(), point.end(), point.begin(), 1e9)));
    std::vector<float> groups(groupBoxes_.size() / std::max<std::size_t>(1, 2 * width_));
    distancesToBoxes(point, groupBoxes_.data(), groups);
    std::vector<std::pair<float, std::uint32_t>> queue(wholeCount(rows_.size(), kGroupPoints));
    for (std::uint32_t group = 0; group < queue.size(); ++group) {
        queue[group] = {-groups[group], group};
    }
    std::ranges::make_heap(queue);

    Shortlist rounded(count, {});
    std::vector<ScanHit> candidates;
    float bound = std::numeric_limits<float>::max();
    std::array<float, kBoxLanes> leaves{};
    std::array<float, kLeafPoints> distances{};
    for (; !queue.empty() && -queue.front().first <= bound; queue.pop_back()) {
        std::ranges::pop_heap(queue);
        const std::size_t group = queue.back().second;
        distancesToBoxes(point, &leafBoxes_[group * width_ * 2 * kBoxLanes], leaves);
        const std::size_t closest = std::ranges::min_element(leaves) - leaves.begin();
        for (std::size_t turn = 0; turn < kBoxLanes; ++turn) {
            const std::size_t lane = turn ^ closest; // it comes first, and then its kin in the tree
            const std::size_t first = (group * kBoxLanes + lane) * kLeafPoints;
            if (leaves[lane] > bound || !distancesInLeaf(point, &leaves_[first * width_], bound, distances)) {
                continue;
            }
            for (std::size_t i = 0; i < std::min(kLeafPoints, rows_.size() - first); ++i) {
                if (distances[i] <= bound) {
                    rounded.offer(candidates.emplace_back(ScanHit{distances[i], rows_[first + i]}));
                    const float reach = std::sqrt(rounded.bound()) + 2 * margin;
                    bound = std::min(bound, reach * reach);
                }
            }
        }
    }
    Shortlist best(count, {});
    for (const ScanHit& candidate : candidates) {
        if (candidate.squaredDistance <= bound) {
            best.offer({squaredDistanceOf(terms, candidate.row), candidate.row});
        }
    }
    return std::move(best).sorted();
}

} // namespace smalti
