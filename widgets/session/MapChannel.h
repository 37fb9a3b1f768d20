#pragma once

#include "core/audio/analysis/Descriptors.h"
#include "core/corpus/model/Corpus.h"

#include <QCoreApplication>
#include <QString>

#include <vector>

namespace smalti {

/// Something about a unit that the map can show as position, colour or size.
struct MapChannel {
    Q_DECLARE_TR_FUNCTIONS(MapChannel)

public:
    enum class Kind : std::uint8_t {
        Uniform,
        Tag,
        Sound,
        Folder,
        Connectivity,
        Duration,
        Onset,
        Descriptor,
        Component,
        Umap,
        Imported
    };

    Kind kind = Kind::Uniform;
    std::size_t index = 0; ///< of the descriptor, the principal component or UMAP's axis
    std::string column;    ///< the name of an imported one

    static MapChannel of(Descriptor descriptor) { return {Kind::Descriptor, indexOf(descriptor)}; }
    [[nodiscard]] Descriptor descriptor() const { return static_cast<Descriptor>(index); }

    /// The channels that are numbers, the most useful first.
    static std::vector<MapChannel> numeric();

    /// The first columns of each imported table. The rest of a large embedding would only fill the menus.
    static std::vector<MapChannel> importedIn(const Corpus& corpus);
    [[nodiscard]] bool isNumeric() const { return kind >= Kind::Connectivity; }
    [[nodiscard]] Quantity quantity() const;
    /// Hertz and durations are spaced by ratio.
    [[nodiscard]] bool logarithmic() const {
        return quantity() == Quantity::Hertz || (quantity() == Quantity::Seconds && kind != Kind::Onset);
    }

    /// Never translated, and kept in the settings.
    [[nodiscard]] QString key() const;
    [[nodiscard]] QString label() const;
    [[nodiscard]] QString help() const;

    /// A value's place along the channel, on which equal distances look equal. No pitch has a place of its own,
    /// below the lowest.
    [[nodiscard]] float toPlace(float value) const;
    void toPlaces(std::vector<float>& values) const;
    [[nodiscard]] QString placeText(double place) const;

    bool operator==(const MapChannel&) const = default;
};

/// How many columns of an imported table are offered as axes, and listed in the table and the inspector.
inline constexpr std::size_t kMostShownOfATable = 32;

/// What the key of an imported column's channel begins with.
inline constexpr QLatin1String kImportedChannelKey("imported:");

/// Where the units with no pitch lie, as if they had this one.
inline constexpr float kNoPitchHertz = 20;

} // namespace smalti
