#include "core/corpus/model/Edit.h"

#include <iterator>

namespace smalti {
namespace {

template <typename T>
void moveOnto(std::vector<T>& list, std::vector<T>& more) {
    list.insert(list.end(), std::make_move_iterator(more.begin()), std::make_move_iterator(more.end()));
}

} // namespace

void Edit::merge(Edit other) {
    moveOnto(removeUnits, other.removeUnits);
    moveOnto(removeNodes, other.removeNodes);
    moveOnto(removeTags, other.removeTags);
    moveOnto(putNodes, other.putNodes);
    moveOnto(addUnits, other.addUnits);
    moveOnto(putTags, other.putTags);
    moveOnto(retags, other.retags);
    moveOnto(removeMosaics, other.removeMosaics);
    putMosaics.merge(other.putMosaics);
    moveOnto(removeInstruments, other.removeInstruments);
    putInstruments.merge(other.putInstruments);
    moveOnto(removeLayouts, other.removeLayouts);
    putLayouts.merge(other.putLayouts);
    moveOnto(removeGroups, other.removeGroups);
    moveOnto(putGroups, other.putGroups);
}

} // namespace smalti
