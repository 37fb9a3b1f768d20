#include "core/tools/texture/Features.h"

#include "core/audio/analysis/Mfcc.h"
#include "core/audio/dsp/Level.h"

#include <Eigen/Core>

#include <bit>

namespace smalti {
namespace {

constexpr double kLowestFeatureHertz = 40;

/// Short frames are padded, so that even the narrowest mel band holds a bin.
std::size_t paddedLength(const GrainFormat& format) {
    constexpr int kWidestBinHertz = 44;
    return std::bit_ceil(std::max<std::size_t>(format.length, format.rate / kWidestBinHertz));
}

} // namespace

std::string GrainFormat::featureName(std::size_t feature) const {
    return feature < mfccs ? "mfcc" + std::to_string(feature + 1)
                           : std::array{"level", "centroid", "spread"}.at(feature - mfccs);
}

Quantity GrainFormat::featureQuantity(std::size_t feature) const {
    if (feature < mfccs) {
        return Quantity::Plain;
    }
    return feature == mfccs ? Quantity::Decibels : Quantity::Hertz;
}

GrainFormat grainFormatOf(const TextureSettings& settings) {
    checkFields(settings, kTextureFields);
    constexpr long kMostOverlap = 8;
    const long eighths = std::lround(settings.frameMs * settings.rate / (1000 * kMostOverlap));
    const auto length = static_cast<std::size_t>(kMostOverlap * eighths);
    return {.rate = static_cast<int>(settings.rate),
            .length = length,
            .hop = length >> static_cast<unsigned>(settings.overlap),
            .mfccs = static_cast<std::size_t>(settings.mfccs),
            .fileCap = static_cast<std::size_t>(settings.fileCap),
            .normalise = settings.normalise != 0};
}

FeatureMeter::FeatureMeter(const GrainFormat& format)
    : format_(format), spectrum_(paddedLength(format), format.rate, kLowestFeatureHertz), features_(format.features()) {
}

std::span<const float> FeatureMeter::measure(std::span<const float> frame) {
    // A fixed floor, near the noise of 24 bits: unlike a unit's MFCCs, these tell a clean sound from a noisy one.
    constexpr float kFloor = 1e-15F;
    MelBands decibels{};
    powersToDb(spectrum_.analyse(frame), kFloor, decibels.data());
    std::copy_n(cepstrumOf(decibels).begin(), format_.mfccs, features_.begin());

    const Eigen::Map<const Eigen::ArrayXf> power(spectrum_.power().data(), std::ssize(spectrum_.power()));
    const auto hertz = Eigen::ArrayXf::LinSpaced(power.size(), 0, static_cast<float>(format_.rate) / 2);
    const float total = power.sum() + 1e-18F;
    const float centroid = (power * hertz).sum() / total;
    const float spread = std::sqrt((power * (hertz - centroid).square()).sum() / total);
    const float level = 10 * std::log10(total + 1e-10F); // silence is at -100 dB
    features_[format_.mfccs] = level;
    features_[format_.mfccs + 1] = centroid;
    features_[format_.mfccs + 2] = spread;
    return features_;
}

FeatureRows FeatureMeter::measureAll(std::span<const float> samples, const Progress& progress) {
    if (samples.size() < format_.length) {
        Samples padded(format_.length);
        std::ranges::copy(samples, padded.begin());
        return measureAll(padded, progress);
    }
    FeatureRows rows{.width = format_.features()};
    for (std::size_t start = 0; start + format_.length <= samples.size(); start += format_.hop) {
        progress.throwIfCancelled();
        std::ranges::copy(measure(samples.subspan(start, format_.length)), std::back_inserter(rows.values));
    }
    return rows;
}

} // namespace smalti
