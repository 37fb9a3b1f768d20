#include "core/audio/lv2/Features.h"

#include "core/audio/effects/plugins/HostProtocol.h"

#include <lv2/atom/atom.h>
#include <lv2/buf-size/buf-size.h>
#include <lv2/parameters/parameters.h>
#include <lv2/state/state.h>

#include <algorithm>
#include <array>
#include <cstdarg>
#include <cstdio>

namespace smalti::lv2 {
namespace {

/// Features that have no data, and only say how the host behaves.
constexpr std::array kPromises{LV2_BUF_SIZE__boundedBlockLength,  LV2_BUF_SIZE__fixedBlockLength,
                               LV2_BUF_SIZE__powerOf2BlockLength, LV2_BUF_SIZE_PREFIX "coarseBlockLength",
                               LV2_CORE__inPlaceBroken,           LV2_CORE__hardRTCapable,
                               LV2_STATE__loadDefaultState,       LV2_STATE__threadSafeRestore};

/// The last two come from lilv, whenever it restores a state.
constexpr std::array kServices{LV2_URID__map, LV2_URID__unmap,    LV2_OPTIONS__options, LV2_WORKER__schedule,
                               LV2_LOG__log,  LV2_STATE__mapPath, LV2_STATE__freePath};

int logList(LV2_Log_Handle /*handle*/, LV2_URID /*type*/, const char* format, va_list arguments) {
    return std::vfprintf(stderr, format, arguments);
}

int logValues(LV2_Log_Handle handle, LV2_URID type, const char* format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int printed = logList(handle, type, format, arguments);
    va_end(arguments);
    return printed;
}

} // namespace

Features::Features(UridMap& urids, Worker& worker, int rate)
    : rate_(static_cast<float>(rate)), log_{nullptr, logValues, logList} {
    static constexpr auto kBlockLength = static_cast<std::int32_t>(kPluginBlockFrames);
    const auto offer = [&](const char* key, const char* type, const auto& value) {
        options_.push_back({LV2_OPTIONS_INSTANCE, 0, urids(key), sizeof value, urids(type), &value});
    };
    offer(LV2_PARAMETERS__sampleRate, LV2_ATOM__Float, rate_);
    offer(LV2_BUF_SIZE__minBlockLength, LV2_ATOM__Int, kBlockLength);
    offer(LV2_BUF_SIZE__maxBlockLength, LV2_ATOM__Int, kBlockLength);
    offer(LV2_BUF_SIZE__nominalBlockLength, LV2_ATOM__Int, kBlockLength);
    offer(LV2_BUF_SIZE__sequenceSize, LV2_ATOM__Int, kAtomBytes);
    options_.emplace_back();

    features_ = {{LV2_URID__map, &urids.map},
                 {LV2_URID__unmap, &urids.unmap},
                 {LV2_OPTIONS__options, options_.data()},
                 {LV2_WORKER__schedule, &worker.schedule},
                 {LV2_LOG__log, &log_}};
    for (const char* promise : kPromises) {
        features_.push_back({promise, nullptr});
    }
    for (const LV2_Feature& feature : features_) {
        list_.push_back(&feature);
    }
    list_.push_back(nullptr);
}

bool Features::include(std::string_view uri) {
    const auto isIt = [&](const char* offered) { return uri == offered; };
    return std::ranges::any_of(kPromises, isIt) || std::ranges::any_of(kServices, isIt);
}

} // namespace smalti::lv2
