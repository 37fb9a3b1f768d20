#include "core/query/stages/Stages.h"

#include "core/base/Translation.h"

#include <fmt/format.h>

namespace smalti {
namespace {

enum class Trait : std::uint8_t { Tag, Transposition, Sound, Effect, File };

constexpr std::array<const char*, 5> kTraits{"tag"_tr, "transposition"_tr, "sound"_tr, "effect"_tr, "file"_tr};
constexpr std::array<const char*, 10> kKinships{
    "same-tag"_tr,    "same-transposition"_tr,    "same-sound"_tr,    "same-effect"_tr,    "same-file"_tr,
    "another-tag"_tr, "another-transposition"_tr, "another-sound"_tr, "another-effect"_tr, "another-file"_tr};
constexpr std::array<const char*, 2> kShortfalls{"give-way"_tr, "stop"_tr};
constexpr Parameter kKinship{"relation", "Keep"_tr, "How a unit must stand to the query"_tr, Quantity::Plain, 0, 9, 0,
                             true,       kKinships};
constexpr Parameter kPartitionBy{"by", "Part by"_tr, "What tells the parts apart"_tr, Quantity::Plain, 0, 4, 1,
                                 true, kTraits};
constexpr Parameter kPerPart{
    "count", "From each"_tr, "How many of each part's best go on"_tr, Quantity::Plain, 1, 1'000, 3, true};
constexpr Parameter kLeastCount{
    "count", "At least"_tr, "How many candidates the stage before must leave"_tr, Quantity::Plain, 1, 10'000, 10, true};
constexpr Parameter kShortfall{
    "else", "Or else"_tr, "Whether that stage is then passed over, or the search fails"_tr, Quantity::Plain, 0, 1, 0,
    true,   kShortfalls};

/// As text, so that every trait compares alike. Nothing where the target does not have it.
std::optional<std::string> traitOf(const Target& target, Trait trait) {
    const auto written = [](const auto& value) {
        return std::optional(fmt::format("{:.9g}", static_cast<double>(value)));
    };
    switch (trait) {
    case Trait::Tag:
        return target.tag ? written(toNumber(*target.tag)) : std::nullopt;
    case Trait::Transposition:
        return target.transposition ? written(*target.transposition) : std::nullopt;
    case Trait::Sound:
        return target.node ? written(toNumber(*target.node)) : std::nullopt;
    case Trait::Effect:
        return target.effect;
    case Trait::File:
        break;
    }
    return target.fileHash.empty() ? std::nullopt : std::optional(target.fileHash);
}

std::optional<std::string> traitOf(const Node& node, TagId tag, Trait trait) {
    Target asTarget{.tag = tag};
    placeTarget(asTarget, node);
    return traitOf(asTarget, trait);
}

void keepWhere(SearchState& state, const Stage& stage) {
    state.keep(stage, {}, [&] { return matchFilter(state.memory.corpus, parseFilter(stage.text)); });
}

void keepRelatives(SearchState& state, const Stage& stage) {
    const auto trait = static_cast<Trait>(stage.count(kKinship) % kTraits.size());
    const bool same = stage.count(kKinship) < kTraits.size();
    const std::optional<std::string> own = traitOf(state.target, trait);
    if (!own) {
        state.memory.notes.insert(phrase("the query has no one {}, so {} lets everything through",
                                         formatPhrase(kTraits.at(static_cast<std::size_t>(trait)), {}),
                                         formatPhrase(kKinships.at(stage.count(kKinship)), {})));
        return;
    }
    state.keep(stage, *own, [&] {
        const Corpus& corpus = state.memory.corpus;
        if (trait == Trait::Tag) {
            return matchFilter(corpus, parseFilter(fmt::format("tag{}{}", same ? "=" : "!=", *own)));
        }
        return matchNodes(corpus, [&](const Node& node) { return (traitOf(node, TagId::None, trait) == own) == same; });
    });
}

void partition(SearchState& state, const Stage& stage) {
    std::map<std::optional<std::string>, std::size_t> taken;
    std::erase_if(state.candidates.list(), [&](const Match& match) {
        const auto part = traitOf(state.memory.corpus.nodeOf(match.row), state.units().tags()[match.row].first(),
                                  static_cast<Trait>(stage.count(kPartitionBy)));
        return ++taken[part] > stage.count(kPerPart);
    });
}

void requireMinimum(SearchState& state, const Stage& stage) {
    if (state.candidates.size() >= stage.count(kLeastCount)) {
        return;
    }
    if (stage[kShortfall] == 0) {
        state.memory.notes.insert(
            phrase("a stage left fewer than {} candidates, and gave way", stage.count(kLeastCount)));
        state.candidates = state.previous;
    } else {
        state.candidates.list(0);
    }
}

} // namespace

StageFamily poolStages() {
    return {"Narrow"_tr,
            {{"where",
              "Filter"_tr,
              "Keeps the units that pass a filter: by tag, group, transposition, node, effect or any descriptor"_tr,
              {},
              keepWhere,
              "Filter"_tr,
              [](std::string_view text) { parseFilter(text); }},
             {"relative",
              "Relative to the query"_tr,
              "Keeps the units that share something with the query, or that do not"_tr,
              {kKinship},
              keepRelatives},
             {"partition",
              "Partition"_tr,
              "Parts the candidates, and keeps the first few of each part"_tr,
              {kPartitionBy, kPerPart},
              partition},
             {"minimum",
              "Minimum size"_tr,
              "Guards against the stage before it leaving too few"_tr,
              {kLeastCount, kShortfall},
              requireMinimum}}};
}

} // namespace smalti
