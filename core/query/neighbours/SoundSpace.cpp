#include "core/query/neighbours/SoundSpace.h"

#include <algorithm>
#include <numeric>

namespace smalti {
namespace {

/// The first `count` descriptors of a family, and their part in an aspect.
struct SoundGroup {
    double Aspects::* aspect;
    std::size_t family;
    std::size_t count;
    double share;
    /// Whether they are coordinates of one space, which scaling each by its own spread would distort.
    bool oneScale;
    /// A spread under this is not heard, and so is not magnified. One over the other is no longer scaled down.
    double leastDeviation;
    double mostDeviation = HUGE_VAL;
};

constexpr std::array<SoundGroup, 10> kSoundGroups{{
    {&Aspects::colour, familyCalled("mfcc"), 13, 1, true, 3},
    {&Aspects::colour, familyCalled("band"), 10, 1, true, 0.02},
    {&Aspects::envelope, familyCalled("envelope"), 5, 1, false, 0.3},
    {&Aspects::movement, familyCalled("variation"), 6, 1, false, 0.4},
    {&Aspects::movement, familyCalled("modulation"), 12, 1, false, 0.4},
    {&Aspects::movement, familyCalled("flutter"), 5, 0.5, false, 0.5},
    {&Aspects::tone, familyCalled("contrast"), 7, 1, false, 0.15},
    {&Aspects::tone, familyCalled("periodicity"), 1, 0.2, false, 0.1},
    // A fixed scale, since the spread would be mostly that between the units with a pitch and those with none.
    {&Aspects::pitch, familyCalled("midi"), 1, 1, false, 4, 4},
    {&Aspects::loudness, familyCalled("loudness"), 1, 2, false, 3, 10},
}};

/// The mean and the variance of an even sample of the values that have been measured.
std::pair<double, double> sampledMoments(std::span<const float> column) {
    constexpr std::size_t kMostSampled = 4096;
    const std::size_t samples = std::min(column.size(), kMostSampled);
    double count = 0;
    double sum = 0;
    double squares = 0;
    for (std::size_t i = 0; i < samples; ++i) {
        if (const double value = column[i * column.size() / samples]; isMeasured(value)) {
            ++count;
            sum += value;
            squares += value * value;
        }
    }
    const double mean = sum / std::max(1.0, count);
    return {mean, std::max(0.0, squares / std::max(1.0, count) - mean * mean)};
}

} // namespace

FamilySet familiesOf(const Aspects& aspects) {
    FamilySet families;
    for (const SoundGroup& group : kSoundGroups) {
        families[group.family] = aspects.*group.aspect > 0;
    }
    return families;
}

SoundSpace soundSpaceOf(const UnitTable& units, const Aspects& aspects) {
    double total = 0;
    for (const SoundGroup& group : kSoundGroups) {
        total += group.share * aspects.*group.aspect;
    }
    SoundSpace space;
    for (const SoundGroup& group : kSoundGroups) {
        if (aspects.*group.aspect <= 0) {
            continue;
        }
        const double share = space.shares[group.family] = group.share * aspects.*group.aspect / total;
        const std::span<const DescriptorInfo> members = descriptorsOfFamily(group.family).first(group.count);
        const auto count = static_cast<double>(group.count);
        std::vector<double> variances;
        for (const DescriptorInfo& member : members) {
            const auto [mean, variance] = sampledMoments(units.column(member.descriptor));
            space.means[member.descriptor] = static_cast<float>(mean);
            variances.push_back(variance);
        }
        const double common = std::accumulate(variances.begin(), variances.end(), 0.0) / count;
        for (std::size_t i = 0; i < members.size(); ++i) {
            const double deviation = std::clamp(std::sqrt(group.oneScale ? common : variances[i]), group.leastDeviation,
                                                group.mostDeviation);
            space.weights[members[i].descriptor] = static_cast<float>(share / (count * deviation * deviation));
        }
    }
    return space;
}

} // namespace smalti
