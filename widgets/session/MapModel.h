#pragma once

#include "core/query/layout/Umap.h"
#include "core/query/neighbours/Neighbours.h"
#include "core/query/stages/Target.h"
#include "widgets/session/Document.h"
#include "widgets/session/Jobs.h"
#include "widgets/session/MapLayout.h"

#include <QPointF>

namespace smalti {

/// For storing. It is never translated.
QString channelsText(const MapChannels& channels);
/// Whatever the text does not give is as in `otherwise`.
MapChannels channelsFromText(const QString& text, MapChannels otherwise);

/// The map's choice of channels and the layout that follows from it. Other views take their colours from here.
class MapModel : public QObject {
    Q_OBJECT

public:
    MapModel(const Document& document, Jobs& jobs, std::shared_ptr<NeighbourCache> neighbours);

    [[nodiscard]] const MapChannels& channels() const { return channels_; }
    /// Remembered for the next time.
    void setChannels(const MapChannels& channels);

    /// Worked out when it is first asked for after a change.
    [[nodiscard]] const MapLayout& layout() const;
    /// A copy of the layout's places that stays as it is.
    [[nodiscard]] std::shared_ptr<const Places> places() const;
    /// Where the row would lie if it were neither held at the edge nor spread.
    [[nodiscard]] QPointF truePlaceOf(Row row) const;
    /// Where a sound from outside belongs. Along an axis that its descriptors do not settle, it lies with `nearest`.
    [[nodiscard]] std::optional<QPointF> placeOf(const Target& target, std::optional<Row> nearest) const;

    /// The untagged colour for a unit that no longer exists.
    [[nodiscard]] QColor colourOf(UnitId unit) const;
    /// To be called when the theme has changed.
    void recolour();

    /// Drawn as hollow dots.
    void setSuggested(std::vector<Suggestion> suggestions);

    /// Units to ring on the map, such as the current unit's matches.
    [[nodiscard]] const std::vector<UnitId>& marked() const { return marked_; }
    void setMarked(std::vector<UnitId> units);

    /// Units to join with a line, such as a mosaic's.
    [[nodiscard]] const std::vector<UnitId>& path() const { return path_; }
    void setPath(std::vector<UnitId> units);

    /// The place of the target, once it has been dragged.
    [[nodiscard]] std::optional<QPointF> point() const { return point_; }
    void setPoint(std::optional<QPointF> place);

signals:
    void pointChanged();
    void changed();
    /// Comes just before changed() when the axes mean something else.
    void axesChanged();
    void markedChanged();
    /// The dots are about to take other places, and layout() still has the old ones.
    void aboutToMove();

private:
    void follow(const Change& change);

    /// Has the places worked out again.
    void replace();
    void holdOutliers() const;
    void countConnections();
    /// Reads the stored UMAP layout in the background. Until it has, the principal components stand in.
    void readUmap();
    [[nodiscard]] std::vector<float> placesOn(const MapChannel& axis) const;

    const Document& document_;
    Jobs& jobs_;
    std::shared_ptr<NeighbourCache> neighbours_;
    Job counting_;
    Job readingUmap_;
    Job spreading_;
    NamedTexts layouts_;
    UnitTable umapUnits_; ///< whose rows umap_ has
    std::optional<Places> umap_;
    mutable std::shared_ptr<const Places> places_;
    std::vector<UnitId> path_;
    std::optional<QPointF> point_;
    MapChannels channels_;
    std::vector<UnitId> marked_;
    std::vector<Suggestion> suggested_;
    mutable Places truePlaces_;
    mutable MapLayout layout_;
    mutable std::optional<PrincipalComponents> components_;
    mutable bool placesStale_ = true;
    mutable bool edgesStale_ = true;
    mutable bool coloursStale_ = true;
    mutable bool ringsStale_ = true;
    mutable bool sizesStale_ = true;
};

} // namespace smalti
