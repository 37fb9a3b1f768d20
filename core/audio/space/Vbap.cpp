#include "core/audio/space/Vbap.h"

#include "core/base/Random.h"

#include <Eigen/Geometry>

#include <algorithm>
#include <numeric>
#include <set>

namespace smalti {
namespace {

Eigen::Vector3d asEigen(const std::array<double, 3>& vector) {
    return {vector[0], vector[1], vector[2]};
}

std::array<double, 3> asArray(const Eigen::Vector3d& vector) {
    return {vector.x(), vector.y(), vector.z()};
}

struct HullFace {
    std::array<std::size_t, 3> corners{};
    Eigen::Vector3d outwards;
    double distance = 0; ///< from the listener; negative if the listener is outside
};

/// By trying every three points, which is quick enough for so few. A flat hull has each face twice.
std::vector<HullFace> hullOf(const std::vector<Eigen::Vector3d>& points) {
    std::vector<HullFace> faces;
    const auto tryFace = [&](std::size_t a, std::size_t b, std::size_t c) {
        const Eigen::Vector3d normal = (points[b] - points[a]).cross(points[c] - points[a]).normalized();
        const auto isBehind = [&](const Eigen::Vector3d& point) { return normal.dot(point - points[a]) < 1e-12; };
        if (std::ranges::all_of(points, isBehind)) {
            faces.push_back({{a, b, c}, normal, normal.dot(points[a])});
        }
    };
    for (std::size_t a = 0; a < points.size(); ++a) {
        for (std::size_t b = a + 1; b < points.size(); ++b) {
            for (std::size_t c = b + 1; c < points.size(); ++c) {
                tryFace(a, b, c);
                tryFace(a, c, b);
            }
        }
    }
    return faces;
}

} // namespace

Vbap::Vbap(std::span<const Speaker> speakers) : channels_(speakers.size()) {
    for (std::size_t channel = 0; channel < speakers.size(); ++channel) {
        if (speakers[channel]) {
            corners_.push_back({speakers[channel]->vector(), {channel}});
        }
    }
    const std::size_t realCorners = corners_.size();
    constexpr double kTowardsAPole = 0.3; // 17° up or down
    for (const double pole : {1.0, -1.0}) {
        if (std::ranges::none_of(corners_,
                                 [pole](const Corner& each) { return each.place[2] * pole > kTowardsAPole; })) {
            corners_.push_back({{0, 0, pole}});
        }
    }
    if (corners_.size() < 3) { // one speaker above and one below; the two may lie in line with any one axis
        const Eigen::Vector3d aside = (asEigen(corners_[0].place) - asEigen(corners_[1].place)).unitOrthogonal();
        corners_.push_back({asArray(aside.dot(asEigen(corners_[0].place)) > 0 ? -aside : aside)});
    }
    while (const std::optional<Vector> hole = triangulate()) {
        corners_.push_back({*hole});
    }
    shareOutImaginaryCorners(realCorners);
}

std::optional<Vbap::Vector> Vbap::triangulate() {
    // Each is moved outwards by a hair, so that four in one plane make two triangles rather than four that overlap.
    Random random(1);
    std::vector<Eigen::Vector3d> points(corners_.size());
    std::ranges::transform(corners_, points.begin(), [&random](const Corner& corner) {
        return Eigen::Vector3d(asEigen(corner.place) * (1 + 1e-6 * random.uniform()));
    });
    const std::vector<HullFace> faces = hullOf(points);
    constexpr double kNearestFace = 0.15;
    if (const auto nearest = std::ranges::min_element(faces, {}, &HullFace::distance);
        nearest->distance < kNearestFace) {
        return asArray(nearest->outwards);
    }
    for (const HullFace& face : faces) {
        const Eigen::Vector3d a = asEigen(corners_[face.corners[0]].place);
        const Eigen::Vector3d b = asEigen(corners_[face.corners[1]].place);
        const Eigen::Vector3d c = asEigen(corners_[face.corners[2]].place);
        const double volume = a.dot(b.cross(c));
        triangles_.push_back(
            {face.corners, {asArray(b.cross(c) / volume), asArray(c.cross(a) / volume), asArray(a.cross(b) / volume)}});
    }
    return std::nullopt;
}

void Vbap::shareOutImaginaryCorners(std::size_t realCorners) {
    for (std::size_t imaginary = realCorners; imaginary < corners_.size(); ++imaginary) {
        std::set<std::size_t> neighbours;
        for (const Triangle& triangle : triangles_) {
            for (const std::size_t corner : triangle.corners) {
                if (corner < realCorners && std::ranges::count(triangle.corners, imaginary) > 0) {
                    neighbours.insert(corners_[corner].channels.front());
                }
            }
        }
        if (neighbours.empty()) { // it lies among other imaginary ones
            const auto nearness = [&](const Corner& real) {
                return asEigen(real.place).dot(asEigen(corners_[imaginary].place));
            };
            neighbours.insert(std::ranges::max(std::span(corners_).first(realCorners), {}, nearness).channels.front());
        }
        corners_[imaginary].channels.assign(neighbours.begin(), neighbours.end());
    }
}

std::vector<double> Vbap::gainsAt(Bearing bearing) const {
    const Eigen::Vector3d direction = asEigen(bearing.vector());
    const auto gainOf = [&direction](const Vector& row) { return asEigen(row).dot(direction); };
    // Only the triangle that holds the direction has no negative gain.
    const Triangle& triangle = *std::ranges::max_element(triangles_, {}, [&](const Triangle& each) {
        return std::min({gainOf(each.inverse[0]), gainOf(each.inverse[1]), gainOf(each.inverse[2])});
    });
    constexpr double kRounding = 1e-7;
    std::vector<double> gains(channels_);
    for (std::size_t i = 0; i < triangle.corners.size(); ++i) {
        const std::vector<std::size_t>& channels = corners_[triangle.corners[i]].channels;
        const double gain = gainOf(triangle.inverse[i]);
        for (const std::size_t channel : channels) {
            gains[channel] += gain > kRounding ? gain / std::sqrt(static_cast<double>(channels.size())) : 0;
        }
    }
    const double length = std::sqrt(std::inner_product(gains.begin(), gains.end(), gains.begin(), 0.0));
    std::ranges::transform(gains, gains.begin(), [length](double gain) { return gain / length; });
    return gains;
}

} // namespace smalti
