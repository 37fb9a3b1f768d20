#include "core/audio/analysis/Descriptors.h"

namespace smalti {
namespace {

std::array<DescriptorInfo, kDescriptorCount> listDescriptors() {
    std::array<DescriptorInfo, kDescriptorCount> list{};
    const auto add = [&](Descriptor descriptor, std::string name, Quantity quantity, const char* help) {
        list[indexOf(descriptor)] = {descriptor, std::move(name), quantity, help};
    };
    for (std::size_t i = 0; i < kMfccCount; ++i) {
        add(mfcc(i), "mfcc" + std::to_string(i + 1), Quantity::Plain,
            "One facet of timbre: low numbers are the spectrum's broad shape, high ones its detail"_tr);
    }
    add(Descriptor::Power, "power", Quantity::Decibels, "The mean level"_tr);
    add(Descriptor::PowerMax, "power_max", Quantity::Decibels, "The level at the loudest moment"_tr);
    add(Descriptor::PowerStart, "power_start", Quantity::Decibels, "The level at the start"_tr);
    add(Descriptor::PowerEnd, "power_end", Quantity::Decibels, "The level at the end"_tr);
    add(Descriptor::PowerSlope, "power_slope", Quantity::DecibelsPerSecond,
        "How fast the level swells or dies away"_tr);
    add(Descriptor::Centroid, "centroid", Quantity::Hertz, "Brightness: the spectrum's centre of gravity"_tr);
    add(Descriptor::Spread, "spread", Quantity::Hertz, "How wide the spectrum is around its centroid"_tr);
    add(Descriptor::Pitch, "pitch", Quantity::Hertz, "The fundamental, or 0 where there is none"_tr);
    add(Descriptor::Periodicity, "periodicity", Quantity::Plain, "How clearly pitched it is, from 0 to 1"_tr);
    add(Descriptor::Flatness, "flatness", Quantity::Plain, "From 0 for a pure tone to near 1 for white noise"_tr);
    add(Descriptor::Flux, "flux", Quantity::Plain, "How restless the spectrum is; 0 for a steady sound"_tr);
    for (std::size_t i = 0; i < kChromaCount; ++i) {
        add(chroma(i), "chroma" + std::to_string(i + 1), Quantity::Plain,
            "The share of one pitch class, from C (chroma1) up to B (chroma12)"_tr);
    }
    return list;
}

} // namespace

const std::array<DescriptorInfo, kDescriptorCount>& allDescriptors() {
    static const std::array<DescriptorInfo, kDescriptorCount> list = listDescriptors();
    return list;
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
