#pragma once

#include "core/corpus/model/Corpus.h"

namespace smalti {

/// Moving, laying out, drawing or saving more units than this would hold the window up, and so is done by jobs.
inline constexpr std::size_t kMostUnitsAtOnce = 150'000;

inline bool isLarge(const Corpus& corpus) {
    return corpus.units().size() > kMostUnitsAtOnce;
}

} // namespace smalti
