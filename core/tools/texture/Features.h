#pragma once

#include "core/audio/analysis/MelSpectrum.h"
#include "core/base/Progress.h"
#include "core/tools/texture/TextureSettings.h"

#include <string>

namespace smalti {

/// Level, centroid and spread, in that order.
inline constexpr std::size_t kFeaturesAfterMfccs = 3;

/// The settings that the analysis depends on.
struct GrainFormat {
    int rate = 0;
    std::size_t length = 0; ///< in samples; a multiple of 8, so that every overlap divides it
    std::size_t hop = 0;
    std::size_t mfccs = 0;
    std::size_t fileCap = 0;
    bool normalise = false;

    /// The MFCCs, then level, centroid and spread.
    [[nodiscard]] std::size_t features() const { return mfccs + kFeaturesAfterMfccs; }
    [[nodiscard]] std::string featureName(std::size_t feature) const;
    [[nodiscard]] Quantity featureQuantity(std::size_t feature) const;
    bool operator==(const GrainFormat&) const = default;
};

GrainFormat grainFormatOf(const TextureSettings& settings);

/// Features, one frame after another.
struct FeatureRows {
    std::size_t width = 1;
    Samples values;

    [[nodiscard]] std::size_t size() const { return values.size() / width; }
    [[nodiscard]] std::size_t levelFeature() const { return width - kFeaturesAfterMfccs; }
    [[nodiscard]] std::span<const float> operator[](std::size_t row) const {
        return std::span(values).subspan(row * width, width);
    }
    void append(const FeatureRows& more) { values.insert(values.end(), more.values.begin(), more.values.end()); }
};

/// One thread at a time.
class FeatureMeter {
public:
    explicit FeatureMeter(const GrainFormat& format);

    /// The features of one frame. They hold until the next call.
    std::span<const float> measure(std::span<const float> frame);
    /// Of every whole frame; or of one, filled up with silence, where there is no whole one.
    FeatureRows measureAll(std::span<const float> samples, const Progress& progress);

private:
    GrainFormat format_;
    MelSpectrum spectrum_;
    Samples features_;
};

} // namespace smalti
