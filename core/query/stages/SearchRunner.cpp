#include "core/query/stages/SearchRunner.h"

#include "core/base/Text.h"
#include "core/base/Translation.h"

#include <unordered_set>

namespace smalti {

namespace {

std::vector<Match> bestOfEachFile(const Corpus& corpus, const Candidates& candidates, std::size_t count) {
    constexpr std::size_t kGrowth = 8;
    for (std::size_t ranked = kGrowth * count;; ranked *= kGrowth) {
        std::vector<Match> matches = std::move(Candidates(candidates).list(ranked));
        std::unordered_set<std::string_view> seen;
        std::erase_if(matches,
                      [&](const Match& match) { return !seen.insert(corpus.nodeOf(match.row).file.hash).second; });
        if (matches.size() >= count || ranked >= candidates.size()) {
            matches.resize(std::min(count, matches.size()));
            return matches;
        }
    }
}

} // namespace

void Found::requireMatches() const {
    if (!whyEmpty.empty()) {
        throw Error(phrase("there is nothing to match: {}", whyEmpty));
    }
}

SearchRunner::SearchRunner(const Corpus& corpus, const Pool& pool, Search stages, std::uint64_t seed,
                           Progress& progress, std::shared_ptr<NeighbourCache> neighbours)
    : stages_(std::move(stages)),
      memory_{
          corpus,  UnitOrder(corpus.units()), std::make_shared<const Pool>(pool), std::move(neighbours), Random(seed),
          progress} {}

Found SearchRunner::runUpTo(std::size_t end, const Target& target, std::size_t count, bool onePerFile) {
    memory_.progress.throwIfCancelled();
    SearchState state(memory_, target);
    Found found;
    if (state.candidates.size() == 0) {
        found.whyEmpty = memory_.pool->empty() ? memory_.pool->whyEmpty() : phrase("no other unit is in the pool");
    }
    for (std::size_t i = 0; i < end; ++i) {
        const Stage& stage = stages_[i];
        const std::size_t before = state.candidates.size();
        const bool guarded = i + 1 < end && stages_[i + 1].kind == "minimum";
        const std::optional<Candidates> kept = guarded ? std::optional(state.candidates) : std::nullopt;
        // Only these three can make something of nothing.
        if (before > 0 || stage.kind == "minimum" || stage.kind == "branch" || stage.kind == "combine") {
            stageKind(stage.kind).apply(state, stage);
        }
        if (kept) {
            state.previous = *kept;
        }
        found.survivors.push_back(state.candidates.size());
        if (before > 0 && found.survivors.back() == 0) {
            found.whyEmpty =
                phrase("stage {} ({}) leaves none of {}", i + 1, stageText(stage), counted(before, "unit"));
        }
    }
    if (state.candidates.size() > 0) {
        found.whyEmpty.clear();
        found.matches = onePerFile ? bestOfEachFile(memory_.corpus, state.candidates, count)
                                   : std::move(state.candidates.list(count));
    }
    return found;
}

const Pool& SearchRunner::fixedPool() {
    if (!fixedPool_) {
        fixedPool_ = *memory_.pool;
        for (const Stage& stage : stages_) {
            if (stage.kind == "where") {
                fixedPool_->applyFilter(memory_.corpus, parseFilter(stage.text));
            }
        }
    }
    return *fixedPool_;
}

void SearchRunner::survey(std::span<const Target> targets) {
    for (std::size_t i = 0; i < stages_.size() && targets.size() > 1; ++i) {
        if (stages_[i].kind != "overuse") {
            continue;
        }
        std::vector<float> counts(memory_.corpus.units().size());
        for (const Target& target : targets) {
            for (const Match& match : runUpTo(i, target, NeighbourLists::kConnections).matches) {
                ++counts[match.row];
            }
        }
        scaleToMean(counts);
        memory_.occurrences[&stages_[i]] = std::move(counts);
    }
}

std::optional<Match> SearchRunner::first(const Target& target, Found& tally) {
    const Found found = search(target, 1);
    tally.survivors.resize(found.survivors.size(), std::numeric_limits<std::size_t>::max());
    std::transform(found.survivors.begin(), found.survivors.end(), tally.survivors.begin(), tally.survivors.begin(),
                   [](std::size_t one, std::size_t other) { return std::min(one, other); });
    if (found.matches.empty()) {
        tally.whyEmpty = found.whyEmpty;
        return std::nullopt;
    }
    record(found.matches.front().row);
    return found.matches.front();
}

std::vector<std::optional<Match>> SearchRunner::swapRegions(std::span<const Target> targets, Found& tally) {
    std::vector<std::optional<Match>> matches(targets.size());
    const auto stage =
        std::find_if(stages_.begin(), stages_.end(), [](const Stage& each) { return each.kind == "sequence"; });
    if (stage == stages_.end()) {
        return matches;
    }
    const std::size_t before = stage->count(kSwapBefore);
    const std::size_t size = before + 1 + stage->count(kSwapAfter);
    const UnitTable& units = memory_.corpus.units();
    for (std::size_t start = 0; start < targets.size(); start += size) {
        const std::size_t anchor = std::min(start + before, targets.size() - 1);
        const std::optional<Match> match = first(targets[anchor], tally);
        for (std::size_t i = start; match && i < std::min(start + size, targets.size()); ++i) {
            const std::optional<Row> row = order().beside(match->row, static_cast<std::ptrdiff_t>(i - anchor));
            if (row && (i == anchor || fixedPool().contains(*row))) {
                matches[i] = {units.ids()[*row], *row,
                              static_cast<float>(timbreDistance(targets[i].descriptors, units, *row))};
            }
        }
    }
    return matches;
}

Found SearchRunner::searchSequence(std::span<const Target> targets) {
    survey(targets);
    Found all;
    const std::vector<std::optional<Match>> swapped = swapRegions(targets, all);
    for (std::size_t i = 0; i < targets.size(); ++i) {
        const std::optional<Match> match = swapped[i] ? swapped[i] : first(targets[i], all);
        if (!match) {
            break;
        }
        all.matches.push_back(*match);
    }
    return all;
}

Found SearchRunner::searchOnwards(Target start, std::size_t steps) {
    Found all;
    if (start.row) {
        record(*start.row);
    }
    while (all.matches.size() < steps) {
        const std::optional<Match> match = first(start, all);
        if (!match) {
            break;
        }
        all.matches.push_back(*match);
        start = targetOfUnit(memory_.corpus, order(), match->row);
    }
    return all;
}

} // namespace smalti
