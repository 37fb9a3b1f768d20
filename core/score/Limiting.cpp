#include "core/score/Limiting.h"

#include "core/score/Mixing.h"

#include <algorithm>
#include <set>

namespace smalti {

namespace {

/// The corners of straight lines that stay near the tape, by the "swinging door" (Bristol 1990): a line goes on for as
/// long as some slope passes within the tolerance of every frame since its start.
std::vector<GainPoint> cornersOfTape(const GainTape& tape, FrameRange frames, int rate) {
    constexpr double kTolerance = 0.002;
    std::vector<GainPoint> corners;
    const auto addCorner = [&](std::int64_t frame) {
        corners.push_back({static_cast<double>(frame - frames.first) / rate, tape.at(frame)});
    };
    addCorner(frames.first);
    std::int64_t start = frames.first;
    std::pair slopes(-HUGE_VAL, HUGE_VAL);
    for (std::int64_t frame = start + 1; frame < frames.end; ++frame) {
        const double gain = tape.at(frame);
        if (const double slope = (gain - corners.back().gain) / static_cast<double>(frame - start);
            slope < slopes.first || slope > slopes.second) {
            start = frame - 1;
            addCorner(start);
            slopes = {-HUGE_VAL, HUGE_VAL};
        }
        const auto run = static_cast<double>(frame - start);
        slopes.first = std::max(slopes.first, (gain * (1 - kTolerance) - corners.back().gain) / run);
        slopes.second = std::min(slopes.second, (gain * (1 + kTolerance) - corners.back().gain) / run);
    }
    addCorner(frames.end - 1);
    return corners;
}

std::vector<GainPoint> productOfCurves(const std::vector<GainPoint>& one, const std::vector<GainPoint>& other) {
    std::set<double> times;
    for (const std::vector<GainPoint>* curve : {&one, &other}) {
        std::ranges::transform(*curve, std::inserter(times, times.end()), &GainPoint::time);
    }
    std::vector<GainPoint> product;
    product.reserve(times.size());
    for (const double time : times) {
        product.push_back({time, curveAt(one, time) * curveAt(other, time)});
    }
    return product;
}

} // namespace

void GainTape::record(std::int64_t first, std::span<const float> gains) {
    constexpr float kAsGoodAsOne = 1 - 1e-6F;
    for (std::int64_t frame = std::max<std::int64_t>(0, first); frame < first + std::ssize(gains); ++frame) {
        if (const float gain = gains[frame - first]; gain < kAsGoodAsOne) {
            pages_.try_emplace(frame / kPage, kPage, 1.0F).first->second[frame % kPage] = gain;
        }
    }
}

float GainTape::at(std::int64_t frame) const {
    const auto page = pages_.find(frame / kPage);
    return page != pages_.end() ? page->second[frame % kPage] : 1;
}

float GainTape::least() const {
    float least = 1;
    for (const auto& [number, gains] : pages_) {
        least = std::min(least, std::ranges::min(gains));
    }
    return least;
}

bool GainTape::isLevelIn(FrameRange frames) const {
    const auto page = pages_.lower_bound(frames.first / kPage);
    return frames.size() <= 0 || page == pages_.end() || page->first * kPage >= frames.end;
}

void GainTape::applyTo(Sound& sound) const {
    const FrameRange window = sound.window();
    for (auto page = pages_.lower_bound(window.first / kPage); page != pages_.end() && page->first * kPage < window.end;
         ++page) {
        const FrameRange shared = FrameRange{page->first * kPage, (page->first + 1) * kPage}.within(window);
        for (Samples& channel : sound.channels) {
            for (std::int64_t frame = shared.first; frame < shared.end; ++frame) {
                channel[frame - window.first] *= page->second[frame % kPage];
            }
        }
    }
}

Score withGainsInEnvelopes(Score score, const GainTape& tape) {
    for (Tile& tile : score.tiles) {
        if (const FrameRange frames = framesOfTile(tile, score.rate); !tile.muted && !tape.isLevelIn(frames)) {
            tile.grain.envelope = productOfCurves(tile.grain.envelope, cornersOfTape(tape, frames, score.rate));
        }
    }
    return score;
}

} // namespace smalti
