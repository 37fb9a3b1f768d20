#include "core/query/neighbours/Metric.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"

#include <fmt/core.h>

#include <algorithm>

namespace smalti {
namespace {

std::vector<Descriptor> descriptorsCalled(const std::string& name) {
    std::vector<Descriptor> found;
    for (const DescriptorInfo& info : allDescriptors()) {
        if (info.name == name || ((name == "mfcc" || name == "chroma") && info.name.starts_with(name))) {
            found.push_back(info.descriptor);
        }
    }
    if (found.empty()) {
        throw Error(phrase("weights: no descriptor is called \"{}\"", name));
    }
    return found;
}

} // namespace

DescriptorValues Metric::timbreWeights() {
    DescriptorValues weights;
    for (std::size_t k = 0; k < kMfccCount; ++k) {
        weights[mfcc(k)] = 1;
    }
    return weights;
}

std::string weightsText(const DescriptorValues& weights) {
    std::string text;
    if (weights == Metric::timbreWeights()) {
        return text;
    }
    for (std::size_t i = 0; i < kDescriptorCount; ++i) {
        std::string name = allDescriptors()[i].name;
        const float weight = weights.values[i];
        // A whole family of one weight is written once, under the family's name.
        const bool opensFamily = name == "mfcc1" || name == "chroma1";
        const std::vector<Descriptor> kin = descriptorsCalled(opensFamily ? name.substr(0, name.size() - 1) : name);
        if (kin.size() > 1 &&
            std::all_of(kin.begin(), kin.end(), [&](Descriptor each) { return weights[each] == weight; })) {
            name.pop_back();
            i += kin.size() - 1;
        }
        text += weight > 0 ? fmt::format("{}{}={}", text.empty() ? "" : ",", name, weight) : "";
    }
    return text;
}

DescriptorValues parseWeights(std::string_view text) {
    constexpr double kHeaviest = 1e9;
    DescriptorValues named;
    DescriptorValues masked = Metric::timbreWeights();
    for (const std::string_view entry : split(text, ',')) {
        if (trimmed(entry).empty()) {
            continue;
        }
        const std::vector<std::string_view> sides = split(entry, '=');
        const std::optional<double> weight = sides.size() == 2 ? parseNumber(trimmed(sides[1])) : std::nullopt;
        if (!weight || *weight < 0 || *weight > kHeaviest) {
            throw Error(
                phrase("weights: expected NAME=WEIGHT with a weight from 0 to 1e9, not \"{}\"", trimmed(entry)));
        }
        for (const Descriptor descriptor : descriptorsCalled(lowered(trimmed(sides[0])))) {
            named[descriptor] = static_cast<float>(*weight);
            masked[descriptor] = 0;
        }
    }
    if (named == DescriptorValues() && masked == DescriptorValues()) {
        throw Error(phrase("weights: every weight is 0, which leaves nothing to compare"));
    }
    return named == DescriptorValues() ? masked : named;
}

} // namespace smalti
