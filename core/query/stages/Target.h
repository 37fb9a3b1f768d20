#pragma once

#include "core/corpus/model/Corpus.h"
#include "core/corpus/model/UnitOrder.h"

namespace smalti {

/// What a search looks for: a real unit or a virtual one. A stage that needs what is not known here lets all through.
struct Target {
    DescriptorValues descriptors;
    double duration = 0;
    std::optional<Row> row;   ///< where it is a unit, which is then never its own match
    std::optional<TagId> tag; ///< the first
    std::optional<NodeId> node;
    std::optional<double> transposition;
    std::optional<std::string> effect; ///< empty for none
    std::string fileHash;
    /// What comes before and after it, the nearest first.
    std::vector<DescriptorValues> before;
    std::vector<DescriptorValues> after;
    /// The units that it is the mean of, from which it has its imported descriptors.
    std::vector<Row> members;
};

inline constexpr std::size_t kMostContext = 8;

Target targetOfUnit(const Corpus& corpus, const UnitOrder& order, Row row);
/// A whole sound, in mono or stereo, as one unit.
Target targetOfSound(const Sound& sound, const std::string& fileHash);
/// The mean of several units. It has whatever tag or sound they all share.
Target meanTarget(const Corpus& corpus, std::span<const Row> rows);
/// Gives it the sound, file, transposition and effect of a node.
void placeTarget(Target& target, const Node& node);
/// Makes each one's neighbours in the list its context.
void linkTargets(std::span<Target> sequence);

} // namespace smalti
