#pragma once

#include "core/corpus/model/Recipe.h"
#include "core/corpus/model/Shared.h"

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace smalti {

/// Some of the corpus's units, fixed when they were chosen: no later filter, tag or import changes which.
struct UnitChoice {
    enum class Origin : std::uint8_t {
        Map,       ///< all that the map showed; `name` is the filter, if there was one
        Selection, ///< `name` is empty
        Tag,
        Group,
        Sound,
    };

    Origin origin = Origin::Map;
    std::string name;
    /// Sounds with all of their units, however they are cut later. In rising order.
    std::vector<NodeId> nodes;
    /// Single units of other sounds. In rising order.
    std::vector<UnitId> units;

    [[nodiscard]] bool empty() const { return nodes.empty() && units.empty(); }
    bool operator==(const UnitChoice&) const = default;
};

/// Values under the keys that a kind of piece declares. One that is absent has its initial value.
struct PieceSettings {
    std::map<std::string, double> numbers;
    std::map<std::string, std::string> texts;

    [[nodiscard]] double number(const std::string& key, double absent) const {
        return numbers.contains(key) ? numbers.at(key) : absent;
    }
    [[nodiscard]] std::string text(const std::string& key) const { return texts.contains(key) ? texts.at(key) : ""; }
    bool operator==(const PieceSettings&) const = default;
};

struct Piece;

/// What a piece works on, such as a target or a reference. One of `sound`, `files`, `units` and `piece` is set;
/// or none, where its settings hold written notes.
struct PieceInput {
    std::string name;
    std::optional<Recipe> sound;
    std::optional<NodeId> node; ///< where `sound` was taken from the corpus
    std::vector<SourceFile> files;
    UnitChoice units;
    Shared<Piece> piece;    ///< a copy, so that changing or deleting the original leaves this one alone
    PieceSettings settings; ///< such as a reference's weight

    bool operator==(const PieceInput&) const = default;
};

/// What a tool chose from the pool. It holds recipes, so later edits to the corpus cannot change its sound.
struct PieceResult {
    /// Only the piece's kind reads this. It names no file and no unit, but refers to the two lists below.
    Shared<std::string> json;
    /// The keys are the result's own. Most are the ids that the nodes had, which serves only as a hint.
    std::map<NodeId, NamedRecipe> sources;
    std::vector<UnitId> units;

    bool operator==(const PieceResult&) const = default;
};

/// Whatever a tool makes. The corpus keeps pieces without knowing their kinds, which is why every id and file that a
/// piece refers to lies in one of these members.
struct Piece {
    PieceId id{};
    std::string kind;
    std::string name;
    std::vector<PieceInput> inputs;
    UnitChoice pool;
    PieceSettings settings;
    std::uint64_t seed = 1;
    PieceResult result;
    bool outdated = false; ///< something that the result depends on has changed since it was composed

    bool operator==(const Piece&) const = default;
};

/// How deep pieces may lie within one another's inputs.
inline constexpr std::size_t kDeepestPiece = 12;

/// Whether the two are the same but for their ids and names.
bool sameWork(const Piece& one, const Piece& other);

/// How many pieces lie one within another, counting this one.
std::size_t depthOf(const Piece& piece);

/// Every file that the piece uses, as often as it is named.
std::vector<SourceFile> filesOf(const Piece& piece);
/// Lets `change` alter each of those.
void changeFiles(Piece& piece, const std::function<void(SourceFile&)>& change);

/// What ids become in another corpus: a node one or none, and a unit any number.
struct Renumbering {
    std::function<std::optional<NodeId>(NodeId)> node;
    std::function<std::vector<UnitId>(UnitId)> unit;
};

void renumber(Piece& piece, const Renumbering& ids);

} // namespace smalti
