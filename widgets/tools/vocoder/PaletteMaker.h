#pragma once

#include "core/tools/vocoder/Palette.h"
#include "widgets/tools/common/Kept.h"
#include "widgets/tools/common/UnitPicker.h"

namespace smalti {

/// Makes palettes of a picker's units on a worker, and keeps the last for as long as it holds.
class PaletteMaker : public QObject {
public:
    using Palettes = Kept<std::tuple<int, PaletteLayout, std::optional<NodeId>>, PoolPalette>;

    PaletteMaker(Workspace& workspace, const UnitPicker& picker, QObject* parent);

    /// A snapshot for a job. The units of `leftOut` are not used.
    [[nodiscard]] Palettes::Work work(int rate, const PaletteLayout& layout, std::optional<NodeId> leftOut = {});

private:
    Workspace& workspace_;
    const UnitPicker& picker_;
    Palettes kept_;
};

} // namespace smalti
