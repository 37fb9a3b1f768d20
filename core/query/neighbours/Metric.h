#pragma once

#include "core/audio/analysis/Descriptors.h"
#include "core/base/Error.h"
#include "core/query/neighbours/SoundSpace.h"

#include <map>
#include <optional>
#include <string_view>

namespace smalti {

/// A weight for a name that neither Smalti nor the corpus has.
class UnknownDescriptor : public Error {
public:
    explicit UnknownDescriptor(const std::string& name)
        : Error(phrase("weights: no descriptor is called \"{}\"", name)) {}
};

/// The distance between two units is √Σ weight × difference², so a weight of 0 masks a descriptor.
struct Metric {
    DescriptorValues weights = timbreWeights();
    /// Each difference is first divided by that descriptor's standard deviation over the pool.
    bool standardise = false;
    /// Where it is set, units are compared by their whole sound, and the two above count for nothing.
    std::optional<Aspects> sound;
    /// Weights above 0 for imported tables, or for single columns of those, beside either of the above.
    std::map<std::string, float> imported;

    /// 1 for each MFCC and 0 for the rest.
    static DescriptorValues timbreWeights();

    bool operator==(const Metric&) const = default;
};

/// Reads "NAME=W,…", where a family's name, such as "mfcc", stands for all of it. Descriptors that are not named get 0;
/// but a list of nothing but zeros masks those descriptors out of the timbre weights. Throws an Error.
DescriptorValues parseWeights(std::string_view text);
/// The form that parseWeights reads; empty for the timbre weights.
std::string weightsText(const DescriptorValues& weights);

/// Reads weights, or "sound" and then any of its aspects, as in "sound,pitch=1". Any other name is taken for
/// that of imported descriptors. Throws an Error.
Metric parseMetric(std::string_view text, bool standardise = false);
/// The form that parseMetric reads.
std::string metricText(const Metric& metric);

/// For "sound", "timbre" or "pitch"; or else for nothing but the imported descriptors of that name.
Metric alikeIn(std::string_view likeness);

/// The families that the metric reads.
FamilySet familiesOf(const Metric& metric);

} // namespace smalti
