#include "core/audio/dsp/Resample.h"

#include "core/base/Error.h"
#include "core/base/Translation.h"

#include <soxr.h>

#include <algorithm>
#include <memory>
#include <mutex>

namespace smalti {
namespace {

using Resampler = std::unique_ptr<soxr, decltype(&soxr_delete)>;

void checkSoxr(soxr_error_t error) {
    if (error != nullptr) {
        throw Error(phrase("resampling failed: {}", error));
    }
}

Resampler makeResampler(double fromRate, double toRate) {
    // soxr fills tables that all resamplers share when one is created.
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    const soxr_quality_spec_t quality = soxr_quality_spec(SOXR_HQ, 0);
    const soxr_runtime_spec_t oneThread = soxr_runtime_spec(1);
    soxr_error_t error = nullptr;
    Resampler resampler(soxr_create(fromRate, toRate, 1, &error, nullptr, &quality, &oneThread), &soxr_delete);
    checkSoxr(error);
    return resampler;
}

} // namespace

StreamResampler::StreamResampler(double fromRate, double toRate) : ratio_(toRate / fromRate) {
    if (fromRate != toRate) {
        state_ = makeResampler(fromRate, toRate);
    }
}

std::span<const float> StreamResampler::run(const float* samples, std::size_t count) {
    constexpr std::size_t kSpareRoom = 4096; // for what soxr has held back
    const auto room = static_cast<std::size_t>(static_cast<double>(count) * ratio_) + kSpareRoom;
    std::size_t written = 0;
    // Until the input is used up and soxr leaves room unfilled. Null samples tell it that the input has ended.
    for (std::size_t given = room; given == room || count > 0; written += given) {
        output_.resize(std::max(output_.size(), written + room));
        std::size_t taken = 0;
        checkSoxr(
            soxr_process(static_cast<soxr_t>(state_.get()), samples, count, &taken, &output_[written], room, &given));
        samples = samples != nullptr ? samples + taken : nullptr;
        count -= taken;
    }
    return std::span(output_).first(written);
}

std::span<const float> StreamResampler::process(std::span<const float> samples) {
    return state_ && !samples.empty() ? run(samples.data(), samples.size()) : samples;
}

std::span<const float> StreamResampler::finish() {
    return state_ ? run(nullptr, 0) : std::span<const float>();
}

std::int64_t resampledFrames(std::int64_t frames, double fromRate, double toRate) {
    return std::max(1LL, std::llround(static_cast<double>(frames) * toRate / fromRate));
}

Samples resample(Samples samples, double fromRate, double toRate) {
    if (fromRate == toRate || samples.empty()) {
        return samples;
    }
    constexpr std::size_t kBlock = 16'384;
    const auto length = static_cast<std::size_t>(resampledFrames(std::ssize(samples), fromRate, toRate));
    StreamResampler resampler(fromRate, toRate);
    Samples result;
    result.reserve(length + 1);
    const auto append = [&](std::span<const float> block) { result.insert(result.end(), block.begin(), block.end()); };
    for (std::size_t at = 0; at < samples.size(); at += kBlock) {
        append(resampler.process(clampedSpan(samples, at, kBlock)));
    }
    append(resampler.finish());
    result.resize(length);
    return result;
}

Sound resample(Sound sound, int rate) {
    for (Samples& channel : sound.channels) {
        channel = resample(std::move(channel), sound.rate, rate);
    }
    sound.rate = rate;
    return sound;
}

} // namespace smalti
