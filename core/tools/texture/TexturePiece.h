#pragma once

#include "core/tools/piece/PieceKind.h"
#include "core/tools/texture/TextureSettings.h"

namespace smalti {

inline constexpr Parameter kReferenceEndWeight{
    "end-weight", "Weight at the end"_tr, "The weight glides to this over the texture"_tr, Quantity::Plain, 0, 100, 1};

inline constexpr Parameter kOwnUnits =
    switchParameter("own-units", "Use their own units"_tr,
                    "Lets the texture draw on a reference's own units, which makes it a summary of them"_tr);

/// Its inputs are the references, of files or of units, each with kReferenceWeight and kReferenceEndWeight. Its result
/// is a Score and a TextureReport, and its rendering's details are a std::optional of that report.
const PieceKind& textureKind();

/// How near a texture came to its references.
struct TextureReport {
    /// One feature's histograms, in equal bins from `low` to `high`.
    struct Feature {
        double low = 0;
        double high = 0;
        std::vector<double> reference; ///< P
        std::vector<double> chosen;    ///< Q of the grains
        std::vector<double> heard;     ///< Q of the mixed sound
    };

    std::vector<Feature> features; ///< in the order of a GrainFormat's
    std::size_t steps = 0;         ///< how many grains were chosen
    std::vector<double> curve;     ///< the divergence at even steps from the first grain to the last
    double chosenKl = 0;
    double heardKl = 0;
};

/// Nothing for a piece that has no result yet. Throws an Error that names the piece if its result is damaged.
std::optional<TextureReport> textureReportOf(const Piece& piece);

} // namespace smalti
