#include "core/query/stages/Target.h"

#include "core/audio/analysis/Describer.h"

namespace smalti {

void placeTarget(Target& target, const Node& node) {
    target.node = node.id;
    target.transposition = node.transposition;
    target.effect = node.effect ? node.effect->name : "";
    target.fileHash = node.file.hash;
}

Target targetOfUnit(const Corpus& corpus, const UnitOrder& order, Row row) {
    Target target = meanTarget(corpus, std::array{row});
    target.row = row;
    for (std::ptrdiff_t steps = 1; steps <= static_cast<std::ptrdiff_t>(kMostContext); ++steps) {
        if (const std::optional<Row> earlier = order.beside(row, -steps)) {
            target.before.push_back(corpus.units().descriptors(*earlier));
        }
        if (const std::optional<Row> later = order.beside(row, steps)) {
            target.after.push_back(corpus.units().descriptors(*later));
        }
    }
    return target;
}

Target targetOfSound(const Sound& sound, const std::string& fileHash) {
    return {.descriptors = describeSound(sound),
            .duration = sound.seconds(),
            .transposition = 1,
            .effect = "",
            .fileHash = fileHash};
}

Target meanTarget(const Corpus& corpus, std::span<const Row> rows) {
    const UnitTable& units = corpus.units();
    const auto count = static_cast<double>(rows.size());
    Target target{.members = {rows.begin(), rows.end()}};
    for (const DescriptorInfo& info : allDescriptors()) {
        double sum = 0;
        double known = 0;
        // Units with no pitch have no say in the mean pitch.
        const bool isPitch = info.descriptor == Descriptor::Pitch || info.descriptor == Descriptor::Midi;
        bool anyMeasured = rows.empty();
        for (const Row row : rows) {
            if (const float value = units.column(info.descriptor)[row]; isMeasured(value)) {
                sum += value;
                known += isPitch && value == 0 ? 0 : 1;
                anyMeasured = true;
            }
        }
        target.descriptors[info.descriptor] =
            anyMeasured ? static_cast<float>(sum / std::max(1.0, known)) : kUnmeasured;
    }
    for (const Row row : rows) {
        target.duration += units.segments()[row].duration / count;
    }
    if (!rows.empty()) {
        const TagId first = units.tags()[rows.front()].first();
        const auto hasItFirst = [&](Row row) { return units.tags()[row].first() == first; };
        target.tag = std::ranges::all_of(rows, hasItFirst) ? std::optional(first) : std::nullopt;
    }
    const auto inFirstSound = [&](Row row) { return units.nodes()[row] == units.nodes()[rows.front()]; };
    if (!rows.empty() && std::ranges::all_of(rows, inFirstSound)) {
        placeTarget(target, corpus.nodeOf(rows.front()));
    }
    return target;
}

void linkTargets(std::span<Target> sequence) {
    for (std::size_t i = 0; i < sequence.size(); ++i) {
        sequence[i].before.clear();
        sequence[i].after.clear();
        for (std::size_t steps = 1; steps <= kMostContext; ++steps) {
            if (steps <= i) {
                sequence[i].before.push_back(sequence[i - steps].descriptors);
            }
            if (i + steps < sequence.size()) {
                sequence[i].after.push_back(sequence[i + steps].descriptors);
            }
        }
    }
}

} // namespace smalti
