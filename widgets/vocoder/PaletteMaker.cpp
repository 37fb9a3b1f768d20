#include "vocoder/PaletteMaker.h"

namespace smalti {

PaletteMaker::PaletteMaker(Workspace& workspace, const UnitPicker& picker, QObject* parent)
    : QObject(parent), workspace_(workspace), picker_(picker) {
    connect(&picker, &UnitPicker::changed, this, &PaletteMaker::forget);
    connect(&picker, &UnitPicker::grew, this, &PaletteMaker::forget);
}

PaletteMaker::Work PaletteMaker::work(int rate, const PaletteLayout& layout, std::optional<NodeId> leftOut) {
    if (const std::tuple key(rate, layout, leftOut); !kept_ || kept_->key != key) {
        kept_ = std::make_shared<Kept>();
        kept_->key = key;
    }
    return [kept = kept_, corpus = workspace_.corpus(), pool = picker_.pool(), cache = workspace_.cache, rate, layout,
            leftOut](Progress& progress) {
        const std::scoped_lock lock(kept->mutex);
        if (!kept->palette) {
            kept->palette = std::make_shared<const PoolPalette>(
                makePalette(corpus, withoutTarget(corpus, pool, leftOut), *cache, rate, layout, progress));
        }
        return kept->palette;
    };
}

} // namespace smalti
