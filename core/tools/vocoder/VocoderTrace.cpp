#include "core/tools/vocoder/VocoderTrace.h"

namespace smalti {

std::optional<UnitId> VocoderTrace::sourceAt(double time, std::size_t band) const {
    if (band >= bands() || sources.empty() || time < 0) {
        return std::nullopt;
    }
    const std::size_t hop = std::min(static_cast<std::size_t>(time / hopSeconds), sources.size() / bands() - 1);
    const UnitId unit = sources[hop * bands() + band];
    return unit != UnitId{} ? std::optional(unit) : std::nullopt;
}

std::vector<Cue> VocoderTrace::cues() const {
    constexpr double kShortestGap = 0.1; // a unit that comes back sooner stays lit
    std::vector<Cue> all;
    std::unordered_map<UnitId, std::size_t> latest;
    for (std::size_t i = 0; i < sources.size(); ++i) {
        if (sources[i] == UnitId{}) {
            continue;
        }
        const std::size_t hop = i / bands();
        const double time = static_cast<double>(hop) * hopSeconds;
        const auto [entry, fresh] = latest.try_emplace(sources[i], all.size());
        if (fresh || all[entry->second].when.end() + kShortestGap < time) {
            entry->second = all.size();
            all.push_back({{time, 0}, sources[i]});
        }
        Segment& when = all[entry->second].when;
        when.duration = time + hopSeconds - when.onset;
    }
    return all;
}

void VocoderTrace::setBands(const Palette& palette) {
    const FilterBank& bank = palette.bank();
    const double nyquist = palette.rate() / 2.0;
    std::vector<double> edges{0};
    for (std::size_t band = 1; band < bank.bands(); ++band) {
        const std::size_t first = bank.filtersOf(band).begin;
        edges.push_back(nyquist * (bank.corner(first) + bank.corner(first + 1)) / 2);
    }
    edges.push_back(nyquist);
    if (std::exchange(bandEdges, edges) != edges) {
        sources.clear();
    }
    hopSeconds = static_cast<double>(kVocoderHop) / palette.rate();
}

void VocoderTrace::addSources(const PoolPalette& palette, std::span<const PaletteFrame> places) {
    for (const PaletteFrame place : places) {
        sources.push_back(place.audible ? palette.unitAt(place) : UnitId{});
    }
}

} // namespace smalti
