#include "core/tools/texture/Grains.h"

#include "core/audio/dsp/Level.h"
#include "core/audio/io/Decoder.h"
#include "core/base/Parallel.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"

#include <fmt/format.h>

namespace smalti {
namespace {

float monoPeakOf(const Sound& sound) {
    return peakOf(mixToMono(sound));
}

float normalisingGain(float peak, const GrainFormat& format) {
    constexpr float kPeak = 0.99F;
    constexpr float kMostGain = 1000;
    return format.normalise && peak > 0 ? std::min(kMostGain, kPeak / peak) : 1;
}

Samples scaledMono(std::span<const float> left, std::span<const float> right, std::array<float, 2> weights,
                   float gain) {
    Samples mono(left.size());
    for (std::size_t i = 0; i < mono.size(); ++i) {
        mono[i] = (left[i] * weights[0] + right[i] * weights[1]) * gain;
    }
    return mono;
}

/// Keeps the stretches of the first `most` nodes, or all for 0. Each node's stretches lie together.
void keepFirstNodes(std::vector<Stretch>& stretches, std::size_t most) {
    std::size_t nodes = 1;
    for (std::size_t i = 1; i < stretches.size(); ++i) {
        if (stretches[i].node == stretches[i - 1].node) {
            continue;
        }
        if (nodes == most) {
            stretches.resize(i);
            return;
        }
        ++nodes;
    }
}

struct MeasuredStretch {
    SourceGrains::Excerpt excerpt;
    std::size_t start = 0;
    bool whole = false; ///< it holds at least one whole frame
    FeatureRows features;
};

std::vector<MeasuredStretch> measureStretches(const Corpus& corpus, Pool pool, const GrainFormat& format,
                                              SoundCache& cache, Progress& progress, bool keepSounds) {
    pool.dropMissing(corpus);
    pool.requireUnits();
    std::vector<Stretch> stretches = stretchesOf(corpus, pool);
    keepFirstNodes(stretches, format.fileCap);
    if (const double seconds = secondsOf(stretches); keepSounds && seconds > kLongestSourceSeconds) {
        throw Error(phrase("the source lasts {:.1f} hours, and a texture takes at most {}; filter the units",
                           seconds / 3600, kLongestSourceSeconds / 3600));
    }
    std::vector<MeasuredStretch> measured(stretches.size());
    const auto measure = [&](const Stretch& stretch, const SharedSound& sound, float gain) {
        const std::int64_t start = toFrames(stretch.segment.onset, format.rate);
        const std::int64_t count = toFrames(stretch.segment.end(), format.rate) - start;
        const std::span left = sound->held(sound->channels.front(), start, count);
        const std::span right = sound->held(sound->channels.back(), start, count);
        const std::array<float, 2> weights = monoWeights(left, right);
        return MeasuredStretch{.excerpt = {stretch, keepSounds ? sound : nullptr, gain, weights},
                               .start = static_cast<std::size_t>(start),
                               .whole = left.size() >= format.length,
                               .features =
                                   FeatureMeter(format).measureAll(scaledMono(left, right, weights, gain), progress)};
    };
    forEachNode(corpus, stretches, cache, format.rate, progress,
                [&](std::size_t first, std::span<const SharedSound> sounds) {
                    // A long sound is normalised by what is used of it, since the rest is not read.
                    const SharedSound whole =
                        cache.source(recipeOf(corpus, stretches[first].node), format.rate)->read({}, progress);
                    float peak = 0;
                    for (const SharedSound& sound : whole->isWhole() ? std::span(&whole, 1) : sounds) {
                        peak = std::max(peak, monoPeakOf(*sound));
                    }
                    for (std::size_t i = 0; i < sounds.size(); ++i) {
                        measured[first + i] = measure(stretches[first + i], sounds[i], normalisingGain(peak, format));
                    }
                });
    return measured;
}

} // namespace

SourceGrains analyseSource(const Corpus& corpus, Pool pool, const GrainFormat& format, SoundCache& cache,
                           Progress& progress) {
    SourceGrains source{.format = format, .corpus = corpus, .features = {.width = format.features()}};
    const std::size_t units = pool.size();
    std::size_t tooShort = 0;
    for (MeasuredStretch& measured : measureStretches(corpus, std::move(pool), format, cache, progress, true)) {
        if (!measured.whole) {
            tooShort += measured.excerpt.stretch.rows.size();
            continue;
        }
        for (std::size_t i = 0; i < measured.features.size(); ++i) {
            source.places.push_back({source.excerpts.size(), measured.start + i * format.hop});
        }
        source.features.append(measured.features);
        source.excerpts.push_back(std::move(measured.excerpt));
    }
    const double milliseconds = 1000.0 * static_cast<double>(format.length) / format.rate;
    if (source.places.empty()) {
        throw Error(phrase("the source has no stretch as long as one grain ({:.0f} ms); make the grains shorter",
                           milliseconds));
    }
    if (10 * tooShort > units) {
        source.notes.push_back(phrase("{} shorter than a grain went unused", counted(tooShort, "unit")));
    }
    return source;
}

ReferenceFrames analyseReference(const Corpus& corpus, Pool pool, const GrainFormat& format, SoundCache& cache,
                                 Progress& progress) {
    if (pool.empty()) {
        throw Error(phrase("the reference is empty: {}", pool.whyEmpty()));
    }
    ReferenceFrames reference{.features = {.width = format.features()}};
    for (const MeasuredStretch& measured : measureStretches(corpus, std::move(pool), format, cache, progress, false)) {
        reference.features.append(measured.features);
    }
    return reference;
}

ReferenceFrames analyseReference(std::span<const std::filesystem::path> paths, const GrainFormat& format,
                                 Progress& progress) {
    const FileScan scan = scanFiles(paths, progress);
    ReferenceFrames reference{.features = {.width = format.features()}, .skipped = scan.problems};
    std::atomic<bool> full = false;
    progress.begin(scan.files.size());
    parallelInOrder(scan.files.size(), [&](std::size_t i) -> std::function<void()> {
        const FoundFile& file = scan.files[i];
        FeatureRows rows;
        std::string problem;
        try {
            if (!full) {
                const Sound sound = resample(decode(file.path, progress).folded(), format.rate);
                const Samples& left = sound.channels.front();
                const Samples& right = sound.channels.back();
                rows = FeatureMeter(format).measureAll(
                    scaledMono(left, right, monoWeights(left, right), normalisingGain(monoPeakOf(sound), format)),
                    progress);
            }
        } catch (const UnknownFormat& error) {
            problem = file.expectedToBeSound ? error.reason() : "";
        } catch (const FileError& error) {
            problem = error.reason();
        }
        return [&, path = file.path, rows = std::move(rows), problem] {
            progress.advance();
            if (!full && !problem.empty()) {
                reference.skipped.push_back({path, problem});
            } else if (!full && rows.size() > 0) {
                reference.features.append(rows);
                reference.files.push_back(path);
                full = reference.files.size() == format.fileCap;
            }
        };
    });
    if (reference.files.empty() && !reference.skipped.empty()) {
        throw FileError(reference.skipped.front().path,
                        phrase("the reference is empty: {}", reference.skipped.front().reason));
    }
    if (reference.files.empty()) {
        throw FileError(paths.empty() ? "" : paths.front(), phrase("the reference is empty: there is no sound there"));
    }
    return reference;
}

} // namespace smalti
