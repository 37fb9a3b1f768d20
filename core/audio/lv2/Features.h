#pragma once

#include "core/audio/lv2/Worker.h"
#include "core/audio/lv2/World.h"

#include <lv2/log/log.h>
#include <lv2/options/options.h>

#include <string_view>

namespace smalti::lv2 {

/// The least room that an atom port is given.
inline constexpr std::int32_t kAtomBytes = 1 << 16;

/// What the host offers one instance of a plug-in.
class Features {
public:
    Features(UridMap& urids, Worker& worker, int rate);
    Features(const Features&) = delete;
    Features& operator=(const Features&) = delete;
    ~Features() = default;

    /// Whether a plug-in may require this one.
    static bool include(std::string_view uri);
    /// Ends with null.
    [[nodiscard]] const LV2_Feature* const* list() const { return list_.data(); }

private:
    float rate_;
    LV2_Log_Log log_;
    std::vector<LV2_Options_Option> options_;
    std::vector<LV2_Feature> features_;
    std::vector<const LV2_Feature*> list_;
};

} // namespace smalti::lv2
