#include "core/corpus/filter/Needs.h"

namespace smalti {

Needs needsOf(const Filter& filter) {
    Needs needs;
    if (filter.kind == Filter::Kind::Compare) {
        const FilterField field = filter.comparison.field;
        needs.families[infoOf(filter.comparison.descriptor).family] = field == FilterField::Descriptor;
        needs.traits = field == FilterField::Tempo || field == FilterField::Key || field == FilterField::Type;
    }
    for (const Filter& operand : filter.operands) {
        needs |= needsOf(operand);
    }
    return needs;
}

} // namespace smalti
