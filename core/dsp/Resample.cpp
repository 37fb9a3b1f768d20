#include "dsp/Resample.h"

#include "base/Error.h"

#include <soxr.h>

#include <algorithm>
#include <memory>
#include <mutex>

namespace smalti {
namespace {

using Resampler = std::unique_ptr<soxr, decltype(&soxr_delete)>;

void checkSoxr(soxr_error_t error) {
    if (error != nullptr) {
        throw Error(std::string("resampling failed: ") + error);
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

Samples resample(Samples samples, double fromRate, double toRate) {
    if (fromRate == toRate || samples.empty()) {
        return samples;
    }
    constexpr std::size_t kBlock = 16'384;
    const Resampler resampler = makeResampler(fromRate, toRate);
    Samples result(std::max(1LL, std::llround(static_cast<double>(samples.size()) * toRate / fromRate)));
    std::size_t read = 0;
    std::size_t written = 0;
    while (written < result.size()) {
        const std::size_t offered = std::min(kBlock, samples.size() - read);
        std::size_t taken = 0;
        std::size_t given = 0;
        checkSoxr(soxr_process(resampler.get(), offered > 0 ? samples.data() + read : nullptr, offered, &taken,
                               result.data() + written, result.size() - written, &given));
        if (offered == 0 && given == 0) {
            break;
        }
        read += taken;
        written += given;
    }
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
