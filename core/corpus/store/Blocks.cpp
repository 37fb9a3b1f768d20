#include "core/corpus/store/Blocks.h"

namespace smalti {
namespace {

template <typename Items, typename IdOf>
void addBlocks(Blocks& blocks, const Items& items, IdOf idOf) {
    std::optional<std::int64_t> last;
    for (const auto& item : items) {
        if (const std::int64_t block = blockOf(std::invoke(idOf, item));
            block != last) { // most are like the one before
            blocks.insert(block);
            last = block;
        }
    }
}

} // namespace

std::pair<Row, Row> rowsOfBlock(const UnitTable& units, std::int64_t block) {
    const auto within = std::ranges::equal_range(units.ids(), block, {}, blockOf);
    return {within.begin() - units.ids().begin(), within.end() - units.ids().begin()};
}

void TouchedBlocks::add(const Edit& edit) {
    for (Blocks* blocks : {&ofUnits, &ofTags}) {
        addBlocks(*blocks, edit.removeUnits, std::identity());
        addBlocks(*blocks, edit.addUnits, &Unit::id);
    }
    addBlocks(ofUnits, edit.remeasured, &Unit::id);
    for (const Retag& retag : edit.retags) {
        for (std::int64_t block = blockOf(retag.unit); block <= blockOf(retag.last()); ++block) {
            ofTags.insert(ofTags.end(), block);
        }
    }
}

void TouchedBlocks::addAll(const UnitTable& units) {
    addBlocks(ofUnits, units.ids(), std::identity());
    ofTags.insert(ofUnits.begin(), ofUnits.end());
}

} // namespace smalti
