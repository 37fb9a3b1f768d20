#pragma once

#include "core/corpus/filter/FilterSyntax.h"

namespace smalti {

/// What a piece of work reads of the things that an older corpus may have yet to measure.
struct Needs {
    FamilySet families;
    bool traits = false; ///< the sounds' tempo, key and form

    Needs& operator|=(const Needs& other) {
        families |= other.families;
        traits = traits || other.traits;
        return *this;
    }
};

inline constexpr Needs kAllNeeds{kAllFamilies, true};

Needs needsOf(const Filter& filter);

} // namespace smalti
