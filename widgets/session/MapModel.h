#pragma once

#include "core/query/layout/Umap.h"
#include "core/query/neighbours/Neighbours.h"
#include "core/query/stages/Target.h"
#include "widgets/session/Document.h"
#include "widgets/session/Jobs.h"
#include "widgets/session/LayoutUpdate.h"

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

    /// It always has the corpus's rows. It is worked out when it is first asked for after a change; or, for more than
    /// kMostUnitsAtOnce, in the background, and then changed() comes a second time.
    [[nodiscard]] const MapLayout& layout() const { return *sharedLayout(); }
    /// The same as a copy that stays as it is.
    [[nodiscard]] std::shared_ptr<const MapLayout> sharedLayout() const;
    /// Its places. If the dots have none yet, this works them out rather than give a stand-in.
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

    /// Before the dots are given other places.
    void announceMove();
    /// Has those parts worked out again, and whatever follows from them.
    void outdate(LayoutParts parts);
    /// Those that are too much work for the GUI thread, with the corpus as it is.
    [[nodiscard]] LayoutParts backgroundParts() const;
    void updateNow(LayoutParts parts) const;
    void updateInBackground();
    [[nodiscard]] LayoutSource source() const;
    void countConnections();
    /// Reads the stored UMAP layout in the background. Until it has, the principal components stand in.
    void readUmap();

    const Document& document_;
    Jobs& jobs_;
    std::shared_ptr<NeighbourCache> neighbours_;
    Job counting_;
    Job readingUmap_;
    Job layingOut_;
    NamedTexts layouts_;
    Shared<UmapPlaces> umap_;
    Shared<std::vector<float>> connectivity_;
    Shared<std::vector<Suggestion>> suggested_{std::vector<Suggestion>()};
    std::vector<UnitId> path_;
    std::optional<QPointF> point_;
    MapChannels channels_;
    std::vector<UnitId> marked_;
    mutable std::shared_ptr<MapLayout> layout_ = std::make_shared<MapLayout>();
    mutable UnitTable laidOut_; ///< whose rows layout_ has
    mutable LayoutParts stale_;
    bool glides_ = false; ///< the dots are to glide when the background's work arrives
};

} // namespace smalti
