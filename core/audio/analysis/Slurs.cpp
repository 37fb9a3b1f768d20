#include "core/audio/analysis/Slurs.h"

#include <limits>
#include <optional>

namespace smalti {
namespace {

/// The keys without the tracker's slips: leaps of an octave from one frame to the next, and stray frames.
Samples steadyKeys(const PitchContour& contour, std::span<const FrameIndex> voiced) {
    constexpr float kOctave = 12;
    Samples folded;
    float slip = 0;
    float lastKey = contour.keys[voiced.front()];
    for (const FrameIndex frame : voiced) {
        const float leap = contour.keys[frame] - lastKey;
        if (const float octaves = kOctave * std::round(leap / kOctave); std::abs(leap - octaves) < 1) {
            slip += octaves;
        }
        lastKey = contour.keys[frame];
        folded.push_back(lastKey - slip);
    }
    Samples keys;
    for (FrameIndex i = 0; i < std::ssize(folded); ++i) {
        keys.push_back(medianOf(folded, i - 2, i + 2));
    }
    return keys;
}

/// The edges of the staircase that fits `keys` with the least squared error, when each step costs `penalty`: optimal
/// partitioning (Jackson et al. 2005). They run from 0 to the number of keys.
std::vector<FrameIndex> staircaseEdges(std::span<const float> keys, double penalty) {
    constexpr FrameIndex kLongestStep = framesIn(2); // which keeps the work linear; a longer note is two level steps
    std::vector<double> costs(keys.size() + 1, std::numeric_limits<double>::infinity());
    std::vector<FrameIndex> lastEdge(keys.size() + 1);
    costs[0] = 0;
    for (FrameIndex end = 1; end <= std::ssize(keys); ++end) {
        double sum = 0;
        double squares = 0;
        for (FrameIndex begin = end - 1; begin >= std::max<FrameIndex>(0, end - kLongestStep); --begin) {
            const double key = keys[begin];
            sum += key;
            squares += key * key;
            const double cost = costs[begin] + squares - sum * sum / static_cast<double>(end - begin) + penalty;
            if (cost < costs[end]) {
                costs[end] = cost;
                lastEdge[end] = begin;
            }
        }
    }
    std::vector<FrameIndex> edges{std::ssize(keys)};
    while (edges.back() > 0) {
        edges.push_back(lastEdge[edges.back()]);
    }
    std::ranges::reverse(edges);
    return edges;
}

/// A step is a note if it outlasts half a cycle of vibrato, or else is much flatter than a vibrato's crest.
bool isHeldPitch(std::span<const float> keys, float median) {
    constexpr FrameIndex kLongerThanVibrato = framesIn(0.15);
    constexpr FrameIndex kShortestNote = framesIn(0.07);
    constexpr float kFlatSemitones = 0.05F;
    const auto flat = std::ranges::count_if(keys, [&](float key) { return std::abs(key - median) < kFlatSemitones; });
    const FrameIndex length = std::ssize(keys);
    return length > kLongerThanVibrato || (length >= kShortestNote && 2 * flat > length);
}

} // namespace

std::vector<FrameIndex> findSlurs(const PitchContour& contour, std::span<const FrameIndex> voiced, float strictness) {
    constexpr double kStepPenalty = 5; // in squared semitones times frames: that of a semitone between notes of 0.12 s
    constexpr float kLeastSemitones = 0.7F;
    if (voiced.empty()) {
        return {};
    }
    const Samples keys = steadyKeys(contour, voiced);
    const std::vector<FrameIndex> edges = staircaseEdges(keys, kStepPenalty * strictness);
    std::vector<FrameIndex> slurs;
    std::optional<float> lastKey;
    FrameIndex lastEnd = 0;
    for (std::size_t step = 1; step < edges.size(); ++step) {
        const FrameIndex first = edges[step - 1];
        const FrameIndex last = edges[step] - 1;
        const float key = medianOf(keys, first, last);
        if (!isHeldPitch(framesOf(keys, first, last), key)) {
            continue;
        }
        if (lastKey && std::abs(key - *lastKey) > kLeastSemitones) {
            slurs.push_back(lastEnd); // the glide belongs to the note that it leads to
        }
        lastKey = key;
        lastEnd = voiced[last] + 1;
    }
    return slurs;
}

} // namespace smalti
