#pragma once

#include "document/Document.h"
#include "map/MapLayout.h"

namespace smalti {

/// The map's choice of channels and the layout that follows from it. Other views take their colours from here.
class MapModel : public QObject {
    Q_OBJECT

public:
    explicit MapModel(const Document& document);

    [[nodiscard]] const MapChannels& channels() const { return channels_; }
    /// Remembered for the next time.
    void setChannels(const MapChannels& channels);

    /// Worked out when it is first asked for after a change.
    [[nodiscard]] const MapLayout& layout() const;
    /// The untagged colour for a unit that no longer exists.
    [[nodiscard]] QColor colourOf(UnitId unit) const;
    /// To be called when the theme has changed.
    void recolour();

    /// Units to ring on the map, such as the current unit's matches.
    [[nodiscard]] const std::vector<UnitId>& marked() const { return marked_; }
    void setMarked(std::vector<UnitId> units);

signals:
    void changed();
    /// Comes just before changed() when the axes mean something else.
    void axesChanged();
    void markedChanged();

private:
    void follow(Change change);

    const Document& document_;
    MapChannels channels_;
    std::vector<UnitId> marked_;
    mutable MapLayout layout_;
    mutable std::optional<PrincipalComponents> components_;
    mutable bool placesStale_ = true;
    mutable bool coloursStale_ = true;
};

} // namespace smalti
