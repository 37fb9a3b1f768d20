#pragma once

#include "widgets/session/Workspace.h"

namespace smalti {

/// A boundary between units, from the moment that it is grabbed until the edit is handed over.
class BoundaryDrag {
public:
    /// The start or end of one of the node's units that is nearest to `time`, if it is within `reach` seconds.
    static std::optional<double> boundaryNear(const Corpus& corpus, std::span<const Row> rows, double time,
                                              double reach);

    BoundaryDrag(const Corpus& corpus, NodeId node, std::span<const Row> rows, double boundary);

    /// As far as its neighbours let it go.
    void moveTo(double time) { position_ = std::clamp(time, range_.onset, range_.end()); }
    [[nodiscard]] double position() const { return position_; }
    void commit(Workspace& workspace) const;

private:
    NodeId node_;
    double start_;
    double position_;
    Segment range_;
};

} // namespace smalti
