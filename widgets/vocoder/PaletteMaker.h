#pragma once

#include "tools/UnitPicker.h"
#include "vocoder/Palette.h"

namespace smalti {

/// Makes palettes of a picker's units on a worker, and keeps the last for as long as it holds.
class PaletteMaker : public QObject {
public:
    using Work = std::function<std::shared_ptr<const PoolPalette>(Progress&)>;

    PaletteMaker(Workspace& workspace, const UnitPicker& picker, QObject* parent);

    /// A snapshot for a job. The units of `leftOut` are not used.
    [[nodiscard]] Work work(int rate, const PaletteLayout& layout, std::optional<NodeId> leftOut = {});
    /// Frees the memory.
    void forget() { kept_.reset(); }

private:
    struct Kept {
        std::tuple<int, PaletteLayout, std::optional<NodeId>> key;
        std::mutex mutex;
        std::shared_ptr<const PoolPalette> palette;
    };

    Workspace& workspace_;
    const UnitPicker& picker_;
    std::shared_ptr<Kept> kept_;
};

} // namespace smalti
