#include "core/corpus/model/Edit.h"

#include <iterator>

namespace smalti {
namespace {

template <typename T>
void moveOnto(std::vector<T>& list, std::vector<T>& more) {
    list.insert(list.end(), std::make_move_iterator(more.begin()), std::make_move_iterator(more.end()));
}

} // namespace

void appendRetags(std::vector<Retag>& retags, std::span<const UnitId> units, TagList tags) {
    const auto stepsBetween = [](UnitId low, UnitId high) { return toNumber(high) - toNumber(low); };
    // Without a gap in the ids, they need not be looked at one by one.
    const bool followOn = !units.empty() && stepsBetween(units.front(), units.back()) + 1 == std::ssize(units);
    const std::size_t count = followOn ? units.size() : 1;
    for (std::size_t i = 0; i < units.size(); i += count) {
        if (!retags.empty() && retags.back().tags == tags && stepsBetween(retags.back().last(), units[i]) == 1) {
            retags.back().count += count;
        } else {
            retags.push_back({units[i], tags, count});
        }
    }
}

void Edit::merge(Edit other) {
    moveOnto(removeUnits, other.removeUnits);
    moveOnto(removeNodes, other.removeNodes);
    moveOnto(removeTags, other.removeTags);
    moveOnto(putNodes, other.putNodes);
    moveOnto(addUnits, other.addUnits);
    moveOnto(putTags, other.putTags);
    moveOnto(retags, other.retags);
    moveOnto(remeasured, other.remeasured);
    const auto isOurs = [this](PieceId id) {
        return std::ranges::count(removePieces, id) > 0 ||
               std::ranges::any_of(putPieces, [id](const Shared<Piece>& piece) { return piece->id == id; });
    };
    std::erase_if(other.removePieces, isOurs);
    std::erase_if(other.putPieces, [&](const Shared<Piece>& piece) { return isOurs(piece->id); });
    moveOnto(removePieces, other.removePieces);
    moveOnto(putPieces, other.putPieces);
    layouts.merge(other.layouts);
    settings.merge(other.settings);
    imported.merge(other.imported);
    addedFolders = addedFolders ? addedFolders : other.addedFolders;
}

} // namespace smalti
