#include "widgets/tools/vocoder/PaletteMaker.h"

namespace smalti {

PaletteMaker::PaletteMaker(Workspace& workspace, const UnitPicker& picker, QObject* parent)
    : QObject(parent), workspace_(workspace), picker_(picker) {
    connect(&picker, &UnitPicker::changed, this, [this] { kept_.forget(); });
    connect(&picker, &UnitPicker::grew, this, [this] { kept_.forget(); });
}

PaletteMaker::Palettes::Work PaletteMaker::work(int rate, const PaletteLayout& layout, std::optional<NodeId> leftOut) {
    return kept_.work({rate, layout, leftOut}, [corpus = workspace_.corpus(), pool = picker_.pool(),
                                                cache = workspace_.cache, rate, layout, leftOut](Progress& progress) {
        return makePalette(corpus, withoutTarget(corpus, pool, leftOut), *cache, rate, layout, progress);
    });
}

} // namespace smalti
