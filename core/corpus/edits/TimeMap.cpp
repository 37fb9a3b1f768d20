#include "core/corpus/edits/TimeMap.h"

#include "core/audio/effects/Registry.h"

namespace smalti {

TimeMap timeMapOf(const Corpus& corpus, NodeId node) {
    TimeMap map;
    for (const Node* each : corpus.lineage(node)) {
        map = timeMapOf(*each, map, each->seconds);
    }
    return map;
}

TimeMap timeMapOf(const Node& node, const TimeMap& parent, double seconds) {
    if (!node.effect) {
        return {1 / node.transposition, 0, seconds};
    }
    const Effect* effect = findEffect(node.effect->name);
    if (effect != nullptr && effect->reversesTime) {
        return {-parent.scale, seconds - parent.shift, seconds};
    }
    const double stretch = stretchOf(*node.effect);
    return {parent.scale * stretch, parent.shift * stretch, seconds};
}

std::optional<Segment> carrySegment(Segment segment, const TimeMap& from, const TimeMap& to) {
    if (from.scale == to.scale && from.shift == to.shift && from.seconds == to.seconds) {
        return segment;
    }
    constexpr double kTouching = 1e-6;
    const bool mirrored = (from.scale < 0) != (to.scale < 0);
    const auto carry = [&](double time) {
        if (time < kTouching || time > from.seconds - kTouching) {
            return (time < kTouching) != mirrored ? 0 : to.seconds;
        }
        return std::clamp((time - from.shift) * (to.scale / from.scale) + to.shift, 0.0, to.seconds);
    };
    const double onset = carry(mirrored ? segment.end() : segment.onset);
    const double end = carry(mirrored ? segment.onset : segment.end());
    if (onset == segment.onset && end == segment.end()) {
        return segment;
    }
    return end - onset > kTouching ? std::optional(Segment{onset, end - onset}) : std::nullopt;
}

} // namespace smalti
