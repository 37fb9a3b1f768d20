#pragma once

#include "widgets/views/map/DotCanvas.h"
#include "widgets/views/map/MapPicking.h"

namespace smalti {

/// What the map's dots are drawn from, as a snapshot.
struct DotScene {
    std::shared_ptr<const MapLayout> layout;
    Pool pool;
    UnitTable units;
    Shared<std::vector<UnitId>> selected; ///< may be empty
    /// Dots of this colour go beneath the others, so that untagged units never bury tagged ones.
    std::optional<QRgb> backdrop;
    Theme colours = theme();
};

/// How they are looked at. Pixels count from the corner of the picture.
struct DotView {
    MapTransform transform;
    QSize size;
    double pixelRatio = 1;
    double dotsInSight = 1;

    /// The radius in pixels of a dot of one of the kDotSizes. Dots shrink as there are more of them in the area, and
    /// grow again as the view closes in.
    [[nodiscard]] double radius(int dotSize) const;
    bool operator==(const DotView&) const = default;
};

/// Where the dots were before they began to move.
struct DotGlide {
    std::shared_ptr<const MapLayout> layout; ///< null if they are at rest
    MapTransform transform;
    double left = 0; ///< of the way, from 1 to 0
};

/// Draws scenes, on any one thread at a time. It keeps its images from one to the next.
class DotPainter {
public:
    void paint(const DotScene& scene, const DotView& view, const DotGlide& glide);

    /// The picture is the visible() part of the image().
    [[nodiscard]] const QImage& image() { return canvas_.image(); }
    [[nodiscard]] QRect visible() const { return canvas_.visible(); }

private:
    DotCanvas canvas_;
    DotCanvas spare_;
};

} // namespace smalti
