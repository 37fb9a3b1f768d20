#include "widgets/views/waveform/BoundaryDrag.h"

#include "core/corpus/edits/BoundaryEdits.h"

#include <QCoreApplication>

namespace smalti {

std::optional<double> BoundaryDrag::boundaryNear(const Corpus& corpus, std::span<const Row> rows, double time,
                                                 double reach) {
    std::optional<double> nearest;
    for (const Row row : rows) {
        const Segment segment = corpus.units().segments()[row];
        for (const double boundary : {segment.onset, segment.end()}) {
            if (std::abs(boundary - time) < reach) {
                reach = std::abs(boundary - time);
                nearest = boundary;
            }
        }
    }
    return nearest;
}

BoundaryDrag::BoundaryDrag(const Corpus& corpus, NodeId node, std::span<const Row> rows, double boundary)
    : node_(node), start_(boundary), position_(boundary) {
    std::vector<Segment> segments(rows.size());
    std::transform(rows.begin(), rows.end(), segments.begin(), [&](Row row) { return corpus.units().segments()[row]; });
    range_ = boundaryRange(segments, boundary, corpus.node(node).seconds);
}

void BoundaryDrag::commit(Workspace& workspace) const {
    if (position_ != start_) {
        workspace.editor.run(QCoreApplication::translate("BoundaryDrag", "Move Boundary"),
                             [drag = *this](const EditContext& context) {
                                 return moveBoundary(context, drag.node_, drag.start_, drag.position_);
                             });
    }
}

} // namespace smalti
