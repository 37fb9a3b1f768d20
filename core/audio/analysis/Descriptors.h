#pragma once

#include "core/base/Parameter.h"

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace smalti {

inline constexpr std::size_t kMfccCount = 24;
inline constexpr std::size_t kChromaCount = 12;

/// The order is that of the corpus file's descriptor blobs, so new descriptors go at the end.
enum class Descriptor : std::uint8_t {
    Mfcc1 = 0,
    Power = kMfccCount,
    PowerMax,
    PowerStart,
    PowerEnd,
    PowerSlope,
    Centroid,
    Spread,
    Pitch,
    Periodicity,
    Flatness,
    Flux,
    Chroma1,
};

constexpr std::size_t indexOf(Descriptor descriptor) {
    return static_cast<std::size_t>(descriptor);
}

inline constexpr std::size_t kDescriptorCount = indexOf(Descriptor::Chroma1) + kChromaCount;

/// `index` counts from 0: mfcc(0) is "mfcc1", and chroma(0) is C.
constexpr Descriptor mfcc(std::size_t index) {
    return static_cast<Descriptor>(indexOf(Descriptor::Mfcc1) + index);
}
constexpr Descriptor chroma(std::size_t index) {
    return static_cast<Descriptor>(indexOf(Descriptor::Chroma1) + index);
}

/// One number for each descriptor.
struct DescriptorValues {
    std::array<float, kDescriptorCount> values{};

    float& operator[](Descriptor descriptor) { return values[indexOf(descriptor)]; }
    float operator[](Descriptor descriptor) const { return values[indexOf(descriptor)]; }
    bool operator==(const DescriptorValues&) const = default;
};

struct DescriptorInfo {
    Descriptor descriptor;
    std::string name; ///< as in filters and JSON
    Quantity quantity;
    const char* help;
};

const std::array<DescriptorInfo, kDescriptorCount>& allDescriptors();
const DescriptorInfo& infoOf(Descriptor descriptor);
std::optional<Descriptor> findDescriptor(std::string_view name);

} // namespace smalti
