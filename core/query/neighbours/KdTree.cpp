#include "core/query/neighbours/KdTree.h"

#include "core/audio/analysis/Descriptors.h"
#include "core/audio/analysis/Pca.h"
#include "core/base/Parallel.h"
#include "core/query/neighbours/KdTreeKernels.h"

#include <numeric>

namespace smalti {
namespace {

constexpr std::size_t kGroupPoints = kBoxLanes * kLeafPoints;
/// How many steps of the quantiser the farthest point lies from the mean. No coordinate can be larger, whatever the
/// rotation, so all fit in 16 bits.
constexpr double kRadiusInSteps = 32'000;

std::size_t divideRoundingUp(std::size_t count, std::size_t each) {
    return (count + each - 1) / each;
}

/// In steps, a bound on how far the tree's distance from `target` to any point can lie from scanNearest's. A rotation
/// keeps distances, so there are only two errors. With w axes, a point p and the target t:
///
/// - Quantising moves each coordinate of p by at most half a step, and so p by at most 0.5 √w.
/// - Floats round by u = 2⁻²⁴. A rotated coordinate of x is a sum of w products, and is off by at most (w + 2) u |x|,
///   which moves x by √w times that. The sums of squares, the tree's and the scan's, together change a distance by
///   about (w + 3) u of itself, and it is at most |p| + |t|. For w ≤ 128 all this is under 1e-4 (|p| + |t|), and so
///   under 1.5e-4 √(|p|² + |t|²), where |p|² is at most kRadiusInSteps², or about 1e9.
///
/// Both factors are rounded up, since a wider margin only costs a few more candidates.
float distanceMargin(std::span<const float> target) {
    static_assert(kDescriptorCount <= KdTree::kMostTerms && KdTree::kMostTerms <= 128);
    constexpr double kQuantisingError = 0.6;
    constexpr double kFloatError = 2e-4;
    constexpr double kSquaredRadius = 1e9;
    const double squaredLengths = std::transform_reduce(target.begin(), target.end(), target.begin(), kSquaredRadius);
    return static_cast<float>(kQuantisingError * std::sqrt(target.size()) + kFloatError * std::sqrt(squaredLengths));
}

/// The axis with the most variance, judged by an even sample of the points in `order`.
std::size_t widestAxis(std::span<const std::uint32_t> order, const std::vector<std::int16_t>& points,
                       std::size_t width) {
    using Point = Eigen::Array<std::int16_t, Eigen::Dynamic, 1>;
    constexpr std::size_t kSampled = 64;
    Eigen::ArrayXXf sample(static_cast<Eigen::Index>(width), kSampled);
    for (Eigen::Index i = 0; i < sample.cols(); ++i) {
        const std::size_t point = order[i * order.size() / kSampled];
        sample.col(i) = Point::Map(&points[point * width], sample.rows()).cast<float>();
    }
    const Eigen::ArrayXf mean = sample.rowwise().mean();
    Eigen::Index axis = 0;
    (sample.colwise() - mean).square().rowwise().sum().maxCoeff(&axis);
    return axis;
}

/// Moves the `count` points that are lowest along `axis` to the front of `order`.
void partitionAlong(std::size_t axis, std::size_t count, std::span<std::uint32_t> order,
                    const std::vector<std::int16_t>& points, std::size_t width) {
    // A key holds the coordinate above the point's number, so that the selection reads nothing else.
    std::vector<std::int64_t> keys(order.size());
    std::ranges::transform(order, keys.begin(), [&](std::uint32_t point) {
        return points[point * width + axis] * (std::int64_t{1} << 32) + point;
    });
    std::ranges::nth_element(keys, keys.begin() + static_cast<std::ptrdiff_t>(count));
    std::ranges::transform(keys, order.begin(), [](std::int64_t key) { return static_cast<std::uint32_t>(key); });
}

/// Builds the tree, as an order of the points: each split is across the widest axis, and as near the median as leaves
/// whole groups, or within a group whole leaves, on its lower side.
void splitIntoLeaves(std::span<std::uint32_t> order, const std::vector<std::int16_t>& points, std::size_t width) {
    constexpr std::size_t kMostForOneThread = 16 * kGroupPoints;
    if (order.size() <= kLeafPoints) {
        return;
    }
    const std::size_t nodeSize = order.size() > kGroupPoints ? kGroupPoints : kLeafPoints;
    const std::size_t half = divideRoundingUp(order.size(), nodeSize) / 2 * nodeSize;
    partitionAlong(widestAxis(order, points, width), half, order, points, width);
    const auto splitSide = [&](std::size_t side) {
        splitIntoLeaves(side == 0 ? order.first(half) : order.subspan(half), points, width);
    };
    if (order.size() > kMostForOneThread) {
        parallelFor(2, splitSide);
    } else {
        splitSide(0);
        splitSide(1);
    }
}

/// Boxes that hold nothing, and so are infinitely far from everything.
std::vector<float> emptyBoxes(std::size_t count, std::size_t width) {
    std::vector<float> boxes(divideRoundingUp(count, kBoxLanes) * width * 2 * kBoxLanes);
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        const bool isLowEnd = i / kBoxLanes % 2 == 0;
        boxes[i] = isLowEnd ? HUGE_VALF : -HUGE_VALF;
    }
    return boxes;
}

void widenBox(std::vector<float>& boxes, std::size_t box, std::size_t width, std::size_t axis, float low, float high) {
    const std::size_t block = box / kBoxLanes;
    const std::size_t lane = box % kBoxLanes;
    float* ends = &boxes[(block * width + axis) * 2 * kBoxLanes + lane];
    ends[0] = std::min(ends[0], low);
    ends[kBoxLanes] = std::max(ends[kBoxLanes], high);
}

} // namespace

KdTree::KdTree(std::span<const ScanTerm> terms, std::span<const std::uint8_t> mask) : width_(terms.size()) {
    for (std::uint32_t row = 0; row < mask.size(); ++row) {
        if (mask[row] != 0) {
            rows_.push_back(row);
        }
    }
    findRotation(terms);
    const std::vector<std::int16_t> points = quantisedPoints(terms);
    std::vector<std::uint32_t> order(rows_.size());
    std::iota(order.begin(), order.end(), 0);
    splitIntoLeaves(order, points, width_);
    packLeaves(points, order);
    std::ranges::transform(order, order.begin(), [this](std::uint32_t point) { return rows_[point]; });
    rows_ = std::move(order);
}

void KdTree::findRotation(std::span<const ScanTerm> terms) {
    // Any rotation gives the right answer, so a sample will do.
    constexpr std::size_t kMostSampled = 4096;
    const std::size_t count = std::min(rows_.size(), kMostSampled);
    Eigen::MatrixXd sample(count, width_);
    Eigen::VectorXd scales(width_); // they make the weighted distance a plain one
    for (Eigen::Index k = 0; k < sample.cols(); ++k) {
        for (Eigen::Index i = 0; i < sample.rows(); ++i) {
            sample(i, k) = terms[k].column[rows_[i * rows_.size() / count]];
        }
        mean_.push_back(static_cast<float>(sample.col(k).mean()));
        scales[k] = std::sqrt(terms[k].weight);
        sample.col(k) = (sample.col(k).array() - mean_[k]) * scales[k];
    }

    // The radius, on the other hand, must hold for every point.
    std::vector<double> squaredRadii(rows_.size());
    for (std::size_t k = 0; k < width_; ++k) {
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            const double difference = terms[k].column[rows_[i]] - mean_[k];
            squaredRadii[i] += difference * difference * terms[k].weight;
        }
    }
    constexpr double kLeastStep = 1e-18; // for points that are all equal
    const double step = std::max(kLeastStep, std::sqrt(std::ranges::max(squaredRadii)) / kRadiusInSteps);

    const Eigen::MatrixXd axes = principalAxes(sample);
    const Eigen::MatrixXf rotation = (scales.asDiagonal() * axes / step).transpose().cast<float>();
    rotation_.assign(rotation.data(), rotation.data() + rotation.size());
}

std::vector<std::int16_t> KdTree::quantisedPoints(std::span<const ScanTerm> terms) const {
    const auto wide = static_cast<Eigen::Index>(width_);
    const auto nearestStep = [](float value) { return static_cast<std::int16_t>(value + std::copysign(0.5F, value)); };
    std::vector<std::int16_t> points(rows_.size() * width_);
    parallelFor(divideRoundingUp(rows_.size(), kGroupPoints), [&](std::size_t part) {
        const std::size_t first = part * kGroupPoints;
        Eigen::MatrixXf centred(std::min(kGroupPoints, rows_.size() - first), wide);
        for (Eigen::Index k = 0; k < wide; ++k) {
            for (Eigen::Index i = 0; i < centred.rows(); ++i) {
                centred(i, k) = terms[k].column[rows_[first + i]] - mean_[k];
            }
        }
        const Eigen::MatrixXf rotated = Eigen::MatrixXf::Map(rotation_.data(), wide, wide) * centred.transpose();
        std::transform(rotated.data(), rotated.data() + rotated.size(), &points[first * width_], nearestStep);
    });
    return points;
}

void KdTree::packLeaves(const std::vector<std::int16_t>& points, const std::vector<std::uint32_t>& order) {
    const std::size_t leaves = divideRoundingUp(order.size(), kLeafPoints);
    leaves_.resize(leaves * width_ * kLeafPoints);
    leafBoxes_ = emptyBoxes(leaves, width_);
    groupBoxes_ = emptyBoxes(divideRoundingUp(leaves, kBoxLanes), width_);
    for (std::size_t leaf = 0; leaf < leaves; ++leaf) {
        std::int16_t* values = &leaves_[leaf * width_ * kLeafPoints];
        for (std::size_t i = 0; i < kLeafPoints; ++i) {
            // The last leaf is filled up with copies, which do not widen its box.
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

std::vector<float> KdTree::rotatedTarget(std::span<const ScanTerm> terms) const {
    std::vector<float> target(width_);
    for (std::size_t k = 0; k < width_; ++k) {
        for (std::size_t axis = 0; axis < width_; ++axis) {
            target[axis] += (terms[k].target - mean_[k]) * rotation_[k * width_ + axis];
        }
    }
    return target;
}

// Branch and bound, with the nearest group first.
//
// Once `count` points have been seen within a rough distance r, they are truly within r + margin. So are the true
// nearest, then, whose rough distances are therefore within r + 2 margin. The square of that is the bound: no point and
// no box beyond it can matter.
std::vector<ScanHit> KdTree::candidatesNear(std::span<const float> target, std::size_t count) const {
    const std::size_t groupCount = divideRoundingUp(rows_.size(), kGroupPoints);
    std::vector<float> toGroups(divideRoundingUp(groupCount, kBoxLanes) * kBoxLanes);
    distancesToBoxes(target, groupBoxes_.data(), toGroups);
    std::vector<std::pair<float, std::uint32_t>> queue(groupCount); // a heap of distances and their groups
    for (std::uint32_t group = 0; group < groupCount; ++group) {
        queue[group] = {toGroups[group], group};
    }
    std::ranges::make_heap(queue, std::greater());

    const float margin = distanceMargin(target);
    Shortlist roughlyNearest(count, {});
    std::vector<ScanHit> candidates;
    float bound = std::numeric_limits<float>::max(); // finite, so that empty boxes are beyond it
    std::array<float, kBoxLanes> toLeaves{};
    std::array<float, kLeafPoints> toPoints{};
    while (!queue.empty() && queue.front().first <= bound) {
        std::ranges::pop_heap(queue, std::greater());
        const std::size_t group = queue.back().second;
        queue.pop_back();
        distancesToBoxes(target, &leafBoxes_[group * width_ * 2 * kBoxLanes], toLeaves);
        const std::size_t nearestLeaf = std::ranges::min_element(toLeaves) - toLeaves.begin();
        for (std::size_t visit = 0; visit < kBoxLanes; ++visit) {
            // A leaf's bits are its path in a full group, so this takes the nearest, its sibling, their cousins, and so
            // on.
            const std::size_t leaf = visit ^ nearestLeaf;
            const std::size_t first = (group * kBoxLanes + leaf) * kLeafPoints;
            if (toLeaves[leaf] > bound || !distancesInLeaf(target, &leaves_[first * width_], bound, toPoints)) {
                continue;
            }
            for (std::size_t i = 0; i < std::min(kLeafPoints, rows_.size() - first); ++i) {
                if (toPoints[i] <= bound) {
                    const ScanHit hit{toPoints[i], rows_[first + i]};
                    candidates.push_back(hit);
                    roughlyNearest.offer(hit);
                    const float reach = std::sqrt(roughlyNearest.bound()) + 2 * margin;
                    bound = std::min(bound, reach * reach);
                }
            }
        }
    }
    std::erase_if(candidates, [bound](const ScanHit& hit) { return hit.squaredDistance > bound; });
    return candidates;
}

std::vector<ScanHit> KdTree::nearest(std::span<const ScanTerm> terms, std::size_t count) const {
    Shortlist best(count, {});
    for (const ScanHit& candidate : candidatesNear(rotatedTarget(terms), count)) {
        best.offer({squaredDistanceOf(terms, candidate.row), candidate.row});
    }
    return std::move(best).sorted();
}

} // namespace smalti
