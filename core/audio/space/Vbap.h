#pragma once

#include "core/audio/space/SpeakerLayout.h"

#include <span>

namespace smalti {

/// Vector base amplitude panning (Pulkki 1997) over the convex hull of the speakers.
///
/// Where they leave a hole, such as above a ring or behind an arc, an imaginary speaker closes it, and its share goes
/// to its neighbours (Zotter and Frank 2012). So every direction has the same power.
class Vbap {
public:
    /// At least two of them have a place, and no two the same.
    explicit Vbap(std::span<const Speaker> speakers);

    /// One for each channel. Their squares add up to 1.
    [[nodiscard]] std::vector<double> gainsAt(Bearing bearing) const;

private:
    using Vector = std::array<double, 3>;

    struct Corner {
        Vector place{};
        std::vector<std::size_t> channels; ///< its own, or its neighbours' if it is imaginary
    };

    struct Triangle {
        std::array<std::size_t, 3> corners{};
        std::array<Vector, 3> inverse{}; ///< a direction's dot product with each row is that corner's gain
    };

    /// Finds the faces of the hull. Returns the way out through the one that is nearest to the listener, if it is too
    /// near for panning.
    std::optional<Vector> triangulate();
    void shareOutImaginaryCorners(std::size_t realCorners);

    std::size_t channels_;
    std::vector<Corner> corners_;
    std::vector<Triangle> triangles_;
};

} // namespace smalti
