#pragma once

#include "core/audio/analysis/DescriptorRegistry.h"

#include <bitset>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>

namespace smalti {

/// Some of kDescriptorFamilies, each by its place there.
using FamilySet = std::bitset<kDescriptorFamilies.size()>;
inline constexpr FamilySet kAllFamilies{~0ULL};
static_assert(kDescriptorFamilies.size() <= std::numeric_limits<unsigned long long>::digits);

/// The place of a family in the registry; its size for an unknown name.
constexpr std::size_t familyCalled(std::string_view name) {
    std::size_t family = 0;
    while (family < kDescriptorFamilies.size() && kDescriptorFamilies[family].name != name) {
        ++family;
    }
    return family;
}

/// How many descriptors come before a family's.
constexpr std::size_t startOfFamily(std::size_t family) {
    std::size_t start = 0;
    for (std::size_t earlier = 0; earlier < family; ++earlier) {
        start += kDescriptorFamilies.at(earlier).size;
    }
    return start;
}

inline constexpr std::size_t kDescriptorCount = startOfFamily(kDescriptorFamilies.size());

/// The families of the first release, which come first. Every unit has them, whatever has become of its file.
inline constexpr std::size_t kBasicFamilyCount = familyCalled("chroma") + 1;
inline constexpr FamilySet kBasicFamilies{(1ULL << kBasicFamilyCount) - 1};
inline constexpr std::size_t kBasicDescriptorCount = startOfFamily(kBasicFamilyCount);

/// The place of a descriptor among them all. Only those that the code speaks of are named here.
enum class Descriptor : std::uint8_t {
    Mfcc1 = startOfFamily(familyCalled("mfcc")),
    Power = startOfFamily(familyCalled("power")),
    PowerMax = startOfFamily(familyCalled("power_max")),
    PowerStart = startOfFamily(familyCalled("power_start")),
    PowerEnd = startOfFamily(familyCalled("power_end")),
    PowerSlope = startOfFamily(familyCalled("power_slope")),
    Centroid = startOfFamily(familyCalled("centroid")),
    Spread = startOfFamily(familyCalled("spread")),
    Pitch = startOfFamily(familyCalled("pitch")),
    Periodicity = startOfFamily(familyCalled("periodicity")),
    Flatness = startOfFamily(familyCalled("flatness")),
    Flux = startOfFamily(familyCalled("flux")),
    Chroma1 = startOfFamily(familyCalled("chroma")),
    Loudness = startOfFamily(familyCalled("loudness")),
    Attack = startOfFamily(familyCalled("attack")),
    Decay = startOfFamily(familyCalled("decay")),
    Noisiness = startOfFamily(familyCalled("noisiness")),
    Roughness = startOfFamily(familyCalled("roughness")),
    Inharmonicity = startOfFamily(familyCalled("inharmonicity")),
    Midi = startOfFamily(familyCalled("midi")),
};

constexpr std::size_t indexOf(Descriptor descriptor) {
    return static_cast<std::size_t>(descriptor);
}

/// `index` counts from 0: mfcc(0) is "mfcc1", and chroma(0) is C.
constexpr Descriptor mfcc(std::size_t index) {
    return static_cast<Descriptor>(indexOf(Descriptor::Mfcc1) + index);
}
constexpr Descriptor chroma(std::size_t index) {
    return static_cast<Descriptor>(indexOf(Descriptor::Chroma1) + index);
}

/// The value of a descriptor that has not been measured, as in a corpus that is older than the descriptor.
inline constexpr float kUnmeasured = std::numeric_limits<float>::quiet_NaN();

inline bool isMeasured(double value) {
    return !std::isnan(value);
}

/// One number for each descriptor.
struct DescriptorValues {
    std::array<float, kDescriptorCount> values{};

    float& operator[](Descriptor descriptor) { return values[indexOf(descriptor)]; }
    float operator[](Descriptor descriptor) const { return values[indexOf(descriptor)]; }
    [[nodiscard]] std::span<float> ofFamily(std::size_t family);
    [[nodiscard]] std::span<const float> ofFamily(std::size_t family) const;
    /// The families that have not been measured.
    [[nodiscard]] FamilySet lacking() const;
    /// Values that have not been measured are equal.
    bool operator==(const DescriptorValues& other) const;
};

struct DescriptorInfo {
    Descriptor descriptor;
    std::size_t family;
    std::string name; ///< as in filters and JSON
    Quantity quantity;
    const char* help;
};

const std::array<DescriptorInfo, kDescriptorCount>& allDescriptors();
std::span<const DescriptorInfo> descriptorsOfFamily(std::size_t family);
const DescriptorInfo& infoOf(Descriptor descriptor);
std::optional<Descriptor> findDescriptor(std::string_view name);

} // namespace smalti
