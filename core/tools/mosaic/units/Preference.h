#pragma once

#include "core/query/neighbours/SoundSpace.h"
#include "core/query/stages/Target.h"

#include <map>

namespace smalti {

struct Match;

/// Chooses among units that are near in timbre. It favours those that also rise, move and ring as the target does, and
/// those of files that the mosaic has used little.
class Preference {
public:
    /// `corpus` must outlive it.
    explicit Preference(const Corpus& corpus);

    /// What it reads of the units, and so of the target. A unit that lacks them goes by timbre alone.
    static FamilySet families() { return familiesOf(Aspects()); }

    /// Scales the distances, and sorts by them. An exact match stays first.
    void reorder(std::vector<Match>& matches, const Target& target) const;
    void record(Row row);

private:
    [[nodiscard]] double soundDistance(const Target& target, Row row) const;
    /// How far the two would differ in cepstral coefficient 0 once the unit has the target's power.
    [[nodiscard]] double offsetAtEqualPower(const Target& target, Row row) const;

    const Corpus& corpus_;
    SoundSpace space_;
    std::map<std::string, double> uses_; ///< by the file's hash, so that its variants and copies count as it
    double allUses_ = 0;
};

} // namespace smalti
