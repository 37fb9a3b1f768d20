#pragma once

#include "core/audio/analysis/Descriptors.h"

#include <string_view>

namespace smalti {

/// The distance between two units is √Σ weight × difference², so a weight of 0 masks a descriptor.
struct Metric {
    DescriptorValues weights = timbreWeights();
    /// Each difference is first divided by that descriptor's standard deviation over the pool.
    bool standardise = false;

    /// 1 for each MFCC and 0 for the rest.
    static DescriptorValues timbreWeights();

    bool operator==(const Metric&) const = default;
};

/// Reads "NAME=W,…", where "mfcc" and "chroma" stand for all of their kind. Descriptors that are not named get 0;
/// but a list of nothing but zeros masks those descriptors out of the timbre weights. Throws an Error.
DescriptorValues parseWeights(std::string_view text);
/// The form that parseWeights reads; empty for the timbre weights.
std::string weightsText(const DescriptorValues& weights);

} // namespace smalti
