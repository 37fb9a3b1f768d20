#pragma once

#include "core/query/stages/Stages.h"

namespace smalti {

struct Found {
    std::vector<Match> matches;         ///< the choice first
    std::vector<std::size_t> survivors; ///< after each stage
    std::string whyEmpty;               ///< names the stage, if there are no matches

    /// Throws an Error that gives whyEmpty.
    void requireMatches() const;
};

/// Runs a search for one target after another, remembering what was chosen. One thread at a time.
class SearchRunner {
public:
    SearchRunner(const Corpus& corpus, const Pool& pool, Search stages, std::uint64_t seed, Progress& progress,
                 std::shared_ptr<NeighbourCache> neighbours = std::make_shared<NeighbourCache>());

    /// Counts how often each unit turns up over all the targets, for the `overuse` stages. It comes before search().
    void survey(std::span<const Target> targets);
    /// At most `count` matches.
    Found search(const Target& target, std::size_t count) { return runUpTo(stages_.size(), target, count); }
    /// The same with only the best of each file, so that neither its other units nor its variants and copies follow.
    Found searchFiles(const Target& target, std::size_t count) { return runUpTo(stages_.size(), target, count, true); }
    /// Tells the stages that look back what was taken in the end.
    void record(Row row) { memory_.chosen.push_back(row); }

    /// One match for each target, in order. A `sequence` stage swaps whole regions in. The survivors are the fewest
    /// for any target; and if one has no match, the list stops there.
    Found searchSequence(std::span<const Target> targets);
    /// Each match is the target of the next search.
    Found searchOnwards(Target start, std::size_t steps);

    /// For each target that a `sequence` stage fills from an anchor, its match. Nothing for the others.
    std::vector<std::optional<Match>> swapRegions(std::span<const Target> targets, Found& tally);

    /// The pool less what the search's filters rule out for every target.
    const Pool& fixedPool();

    [[nodiscard]] const UnitOrder& order() const { return memory_.order; }
    /// Where a rule gave way, and the like.
    [[nodiscard]] std::vector<std::string> notes() const { return {memory_.notes.begin(), memory_.notes.end()}; }

private:
    Found runUpTo(std::size_t end, const Target& target, std::size_t count, bool onePerFile = false);
    /// Searches, and takes the counts and any failure into `tally`.
    std::optional<Match> first(const Target& target, Found& tally);

    Search stages_;
    SearchMemory memory_;
    std::optional<Pool> fixedPool_;
};

} // namespace smalti
