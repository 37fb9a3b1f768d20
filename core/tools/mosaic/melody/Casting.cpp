#include "core/tools/mosaic/melody/Casting.h"

#include "core/audio/analysis/Describer.h"
#include "core/audio/dsp/Pitch.h"
#include "core/query/stages/Stages.h"

namespace smalti {
namespace {

// Costs are in semitones of transposition.
constexpr double kPerTimbreDistance = 0.04;
constexpr double kPerAperiodicity = 20;
constexpr double kPerOctaveTooShort = 2;
constexpr double kPerSemitoneOfWobble = 12;

double shortnessCost(double needed, double offered) {
    return kPerOctaveTooShort * std::max(0.0, std::log2(needed / std::max(offered, 1e-3)));
}

} // namespace

Casting::Casting(const MosaicWork& work) : work_(work), units_(work.corpus.units()), random_(work.settings.seed) {
    const std::span<const float> pitches = units_.column(Descriptor::Pitch);
    for (const Row row : work.pool.rows()) {
        if (pitches[row] > 0) {
            byKey_.emplace_back(keyOfHertz(pitches[row]), row);
        }
    }
    std::ranges::sort(byKey_);
}

SharedSound Casting::soundOf(Row row) const {
    const Segment unit = units_.segments()[row];
    return work_.cache.around(recipeOf(work_.corpus, units_.nodes()[row]), SoundCache::kOwnRate,
                              {unit.onset, std::min(unit.duration, kLongestSustain)}, work_.progress);
}

const std::optional<Sustain>& Casting::sustainOf(Row row) {
    if (!sustains_.contains(row)) {
        work_.progress.throwIfCancelled();
        sustains_[row] = findSustain(*soundOf(row), units_.segments()[row]);
    }
    return sustains_[row];
}

std::vector<Match> Casting::shortlist(const MelodyNote& note) const {
    constexpr std::ptrdiff_t kEachWay = 300;
    const DescriptorValues wanted = describeSegment(work_.target.signal(), note.when, kBasicFamilies);
    const std::optional<DescriptorValues> before = last_ ? std::optional(units_.descriptors(*last_)) : std::nullopt;
    const auto middle = std::ranges::lower_bound(byKey_, std::pair(note.key, Row{}));
    const auto end = middle + std::min(kEachWay, byKey_.end() - middle);
    std::vector<Match> matches;
    for (auto entry = middle - std::min(kEachWay, middle - byKey_.begin()); entry != end; ++entry) {
        const auto [key, row] = *entry;
        const double timbre =
            timbreDistance(wanted, units_, row) + (before ? timbreDistance(*before, units_, row) / 2 : 0);
        const double cost = std::abs(key - note.key) + kPerTimbreDistance * timbre +
                            kPerAperiodicity * (1 - units_.column(Descriptor::Periodicity)[row]) +
                            shortnessCost(note.when.duration, units_.segments()[row].duration);
        matches.push_back({units_.ids()[row], row, static_cast<float>(cost)});
    }
    std::ranges::stable_sort(matches, {}, &Match::distance);
    return matches;
}

std::vector<Match> Casting::rank(const MelodyNote& note, std::size_t count) {
    constexpr std::size_t kSpare = 5; // listening is slow, so only a few more than are wanted are tried
    std::vector<Match> tried;
    for (Match match : shortlist(note)) {
        if (tried.size() == count + kSpare) {
            break;
        }
        if (const std::optional<Sustain>& sustain = sustainOf(match.row)) {
            const double foretold = shortnessCost(note.when.duration, units_.segments()[match.row].duration);
            const double shortness = shortnessCost(note.when.duration, sustain->steady.end() - sustain->start);
            match.distance += static_cast<float>(shortness - foretold + kPerSemitoneOfWobble * sustain->wobble);
            tried.push_back(match);
        }
    }
    std::ranges::stable_sort(tried, {}, &Match::distance);
    tried.resize(std::min(tried.size(), count));
    return tried;
}

std::vector<Row> Casting::choose(const MelodyNote& note) {
    constexpr double kWidestShake = 12;
    constexpr std::size_t kMoreForVariety = 12;
    const MosaicSettings& settings = work_.settings;
    const std::size_t layers = settings.layerCount();
    std::vector<Match> matches = rank(note, layers + recent_.size() + (settings.variety > 0 ? kMoreForVariety : 0));
    for (Match& match : matches) {
        match.distance += static_cast<float>(kWidestShake * settings.variety / 100 * random_.uniform());
    }
    // Of the units that were heard too lately, the one that has waited longest comes first.
    const auto lateness = [this](const Match& match) {
        return recent_.rend() - std::find(recent_.rbegin(), recent_.rend(), match.row);
    };
    std::ranges::stable_sort(matches, {},
                             [&](const Match& match) { return std::pair(lateness(match), match.distance); });
    matches.resize(std::min(matches.size(), layers));
    repeated_ = repeated_ || (!matches.empty() && lateness(matches.back()) > 0);

    std::vector<Row> rows;
    for (const Match& match : matches) {
        rows.push_back(match.row);
        recent_.push_back(match.row);
    }
    while (static_cast<double>(recent_.size()) > settings.noRepeats) {
        recent_.pop_front();
    }
    last_ = rows.empty() ? last_ : rows.front();
    return rows;
}

} // namespace smalti
