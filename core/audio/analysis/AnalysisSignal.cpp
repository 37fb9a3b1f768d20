#include "core/audio/analysis/AnalysisSignal.h"

#include <algorithm>

namespace smalti {

void AnalysisSignal::readHeard(std::int64_t start, std::span<float> heard) const {
    const std::int64_t before = std::clamp<std::int64_t>(-start, 0, std::ssize(heard));
    const auto first = static_cast<std::size_t>(std::max<std::int64_t>(0, start));
    const std::span<const float> present = clampedSpan(samples_, first, heard.size() - before);
    std::fill_n(heard.begin(), before, 0.0F);
    std::ranges::fill(heard.subspan(before + present.size()), 0.0F);
    rumble_.get([this] { return Rumble(samples_); }).removeFrom(present, first, heard.data() + before);
}

} // namespace smalti
