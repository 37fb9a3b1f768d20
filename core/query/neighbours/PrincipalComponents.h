#pragma once

#include "core/audio/analysis/Mfcc.h"
#include "core/corpus/model/UnitTable.h"

namespace smalti {

/// The principal components of the units' 24 MFCCs, unscaled, so that nearness along them is nearness in the default
/// search. Component 0 has the most variance. Any number of units will do, equal ones too.
class PrincipalComponents {
public:
    explicit PrincipalComponents(const UnitTable& units);

    /// Each unit's position along one component.
    [[nodiscard]] std::vector<float> project(const UnitTable& units, std::size_t component) const;

private:
    Mfccs mean_{};
    std::array<Mfccs, kMfccCount> axes_{};
};

} // namespace smalti
