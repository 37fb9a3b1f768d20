#include "core/tools/mosaic/MosaicSettings.h"

#include "core/base/Translation.h"

namespace smalti {

MosaicSettings mosaicPreset(std::string_view name, const Segmentation& usual) {
    if (name == "default") {
        return {.segmentation = usual};
    }
    if (name == "harmony") {
        return {.segmentation = usual, .layers = 10, .method = static_cast<double>(MosaicMethod::Harmony)};
    }
    if (name == "melody") {
        return {.segmentation = {.method = SegmentMethod::Notes},
                .layers = 1,
                .crossfadeMs = 20,
                .method = static_cast<double>(MosaicMethod::Melody),
                .tuning = static_cast<double>(Tuning::Steady)};
    }
    if (name == "close") {
        return {.segmentation = usual, .layers = 4};
    }
    if (name == "smooth") {
        return {.segmentation = usual, .followLevel = 80, .continuity = 55, .crossfadeMs = 50};
    }
    if (name == "varied") {
        return {.segmentation = usual, .variety = 70, .noRepeats = 16};
    }
    if (name == "rhythmic") {
        return {.gate = 60, .crossfadeMs = 4};
    }
    throw Error(phrase("the mosaic presets are default, harmony, melody, close, smooth, varied and rhythmic"));
}

MosaicSettings variationOf(MosaicSettings settings, std::uint64_t number) {
    constexpr double kSomeVariety = 30;
    settings.seed += number;
    settings.variety = settings.variety == 0 && number > 0 ? kSomeVariety : settings.variety;
    return settings;
}

} // namespace smalti
