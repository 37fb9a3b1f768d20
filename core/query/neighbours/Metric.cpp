#include "core/query/neighbours/Metric.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/base/Unicode.h"

#include <fmt/format.h>

#include <algorithm>
#include <fmt/ranges.h>

namespace smalti {
namespace {

std::vector<Descriptor> descriptorsCalled(const std::string& name) {
    std::vector<Descriptor> found;
    for (const DescriptorInfo& info : allDescriptors()) {
        if (info.name == name || kDescriptorFamilies[info.family].name == name) {
            found.push_back(info.descriptor);
        }
    }
    if (found.empty()) {
        throw UnknownDescriptor(name);
    }
    return found;
}

/// The name and the weight of "NAME=W".
std::pair<std::string, float> weightEntry(std::string_view entry) {
    constexpr double kHeaviest = 1e9;
    const std::vector<std::string_view> sides = split(entry, '=');
    const std::optional<double> weight = sides.size() == 2 ? parseNumber(trimmed(sides[1])) : std::nullopt;
    if (!weight || *weight < 0 || *weight > kHeaviest) {
        throw Error(phrase("weights: expected NAME=WEIGHT with a weight from 0 to 1e9, not \"{}\"", trimmed(entry)));
    }
    return {searchable(trimmed(sides[0])), static_cast<float>(*weight)};
}

/// Whether the entry gives a weight to something that only a corpus can know.
bool weighsImported(std::string_view entry) {
    const std::vector<std::string_view> sides = split(entry, '=');
    if (sides.size() != 2 || parseNumber(trimmed(sides[1])).value_or(0) <= 0) {
        return false;
    }
    const std::string name = lowered(trimmed(sides[0]));
    const bool isAspect =
        std::ranges::any_of(kAspectFields, [&](const Field<Aspects>& field) { return name == field.parameter.key; });
    return !name.empty() && !isAspect && !findDescriptor(name) && familyCalled(name) == kDescriptorFamilies.size();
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
    const auto write = [&text](std::string_view name, float weight) {
        text += weight > 0 ? fmt::format("{}{}={}", text.empty() ? "" : ",", name, weight) : "";
    };
    for (std::size_t family = 0; family < kDescriptorFamilies.size(); ++family) {
        // A whole family of one weight is written once, under the family's name.
        const std::span<const float> own = weights.ofFamily(family);
        if (std::ranges::count(own, own.front()) == std::ssize(own)) {
            write(kDescriptorFamilies[family].name, own.front());
            continue;
        }
        for (const DescriptorInfo& info : descriptorsOfFamily(family)) {
            write(info.name, weights[info.descriptor]);
        }
    }
    return text;
}

DescriptorValues parseWeights(std::string_view text) {
    DescriptorValues named;
    DescriptorValues masked = Metric::timbreWeights();
    for (const std::string_view entry : split(text, ',')) {
        if (trimmed(entry).empty()) {
            continue;
        }
        const auto [name, weight] = weightEntry(entry);
        for (const Descriptor descriptor : descriptorsCalled(name)) {
            named[descriptor] = weight;
            masked[descriptor] = 0;
        }
    }
    if (named == DescriptorValues() && masked == DescriptorValues()) {
        throw Error(phrase("weights: every weight is 0, which leaves nothing to compare"));
    }
    return named == DescriptorValues() ? masked : named;
}

Metric parseMetric(std::string_view text, bool standardise) {
    std::vector<std::string_view> entries = split(text, ',');
    std::map<std::string, float> imported;
    for (const std::string_view entry : entries) {
        if (weighsImported(entry)) {
            imported.insert(weightEntry(entry));
        }
    }
    std::erase_if(entries, weighsImported);
    if (entries.empty() && !imported.empty()) {
        return {.weights = {}, .standardise = standardise, .imported = imported};
    }
    if (entries.empty() || lowered(trimmed(entries.front())) != "sound") {
        const DescriptorValues weights = parseWeights(fmt::format("{}", fmt::join(entries, ",")));
        return {.weights = weights, .standardise = standardise, .imported = imported};
    }
    Aspects aspects;
    for (const std::string_view entry : std::span(entries).subspan(1)) {
        const std::vector<std::string_view> sides = split(entry, '=');
        const auto* field = std::ranges::find_if(kAspectFields, [&](const Field<Aspects>& each) {
            return sides.size() == 2 && lowered(trimmed(sides[0])) == each.parameter.key;
        });
        if (field == kAspectFields.end()) {
            throw Error(phrase("weights: after sound, expected colour, envelope, movement, tone, pitch or loudness "
                               "with a weight, not \"{}\"",
                               trimmed(entry)));
        }
        aspects.*field->member = field->parameter.parse(trimmed(sides[1]));
    }
    if (familiesOf(aspects).none() && imported.empty()) {
        throw Error(phrase("weights: every weight is 0, which leaves nothing to compare"));
    }
    return {.sound = aspects, .imported = imported};
}

std::string metricText(const Metric& metric) {
    std::string text = metric.sound ? "sound" : weightsText(metric.weights);
    for (const auto& [parameter, member] : kAspectFields) {
        const double weight = metric.sound.value_or(Aspects()).*member;
        text += weight != parameter.initial ? fmt::format(",{}={}", parameter.key, weight) : "";
    }
    if (text.empty() && !metric.imported.empty() && metric.weights == Metric::timbreWeights()) {
        text = "mfcc=1"; // beside other weights it no longer goes without saying
    }
    for (const auto& [name, weight] : metric.imported) {
        text += fmt::format("{}{}={}", text.empty() ? "" : ",", name, weight);
    }
    return text;
}

Metric alikeIn(std::string_view likeness) {
    // In semitones. The pitch classes only decide among equals, such as chords, which have no one pitch.
    if (likeness == "pitch") {
        return parseMetric("midi=1,chroma=0.1");
    }
    if (likeness == "timbre" || likeness == "sound") {
        return likeness == "timbre" ? Metric() : Metric{.sound = Aspects()};
    }
    return {.sound = Aspects{0, 0, 0, 0, 0, 0}, .imported = {{searchable(likeness), 1}}};
}

FamilySet familiesOf(const Metric& metric) {
    if (metric.sound) {
        return familiesOf(*metric.sound);
    }
    FamilySet families;
    for (const DescriptorInfo& info : allDescriptors()) {
        families[info.family] = families[info.family] || metric.weights[info.descriptor] > 0;
    }
    return families;
}

} // namespace smalti
