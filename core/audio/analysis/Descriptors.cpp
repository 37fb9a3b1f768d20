#include "core/audio/analysis/Descriptors.h"

#include <algorithm>

namespace smalti {
namespace {

std::array<DescriptorInfo, kDescriptorCount> listDescriptors() {
    std::array<DescriptorInfo, kDescriptorCount> list{};
    std::size_t index = 0;
    for (std::size_t family = 0; family < kDescriptorFamilies.size(); ++family) {
        const DescriptorFamily& entry = kDescriptorFamilies[family];
        for (std::size_t member = 1; member <= entry.size; ++member, ++index) {
            const std::string name = std::string(entry.name) + (entry.size > 1 ? std::to_string(member) : "");
            list[index] = {static_cast<Descriptor>(index), family, name, entry.quantity, entry.help};
        }
    }
    return list;
}

} // namespace

std::span<float> DescriptorValues::ofFamily(std::size_t family) {
    return std::span(values).subspan(startOfFamily(family), kDescriptorFamilies[family].size);
}

std::span<const float> DescriptorValues::ofFamily(std::size_t family) const {
    return std::span(values).subspan(startOfFamily(family), kDescriptorFamilies[family].size);
}

FamilySet DescriptorValues::lacking() const {
    FamilySet families;
    for (std::size_t family = 0, start = 0; family < families.size(); start += kDescriptorFamilies[family++].size) {
        families[family] = !isMeasured(values[start]);
    }
    return families;
}

bool DescriptorValues::operator==(const DescriptorValues& other) const {
    return std::ranges::equal(values, other.values, [](float own, float theirs) {
        return own == theirs || (!isMeasured(own) && !isMeasured(theirs));
    });
}

const std::array<DescriptorInfo, kDescriptorCount>& allDescriptors() {
    static const std::array<DescriptorInfo, kDescriptorCount> list = listDescriptors();
    return list;
}

std::span<const DescriptorInfo> descriptorsOfFamily(std::size_t family) {
    return std::span(allDescriptors()).subspan(startOfFamily(family), kDescriptorFamilies.at(family).size);
}

const DescriptorInfo& infoOf(Descriptor descriptor) {
    return allDescriptors()[indexOf(descriptor)];
}

std::optional<Descriptor> findDescriptor(std::string_view name) {
    for (const DescriptorInfo& info : allDescriptors()) {
        if (info.name == name) {
            return info.descriptor;
        }
    }
    return std::nullopt;
}

} // namespace smalti
