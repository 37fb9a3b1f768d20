#include "core/audio/dsp/Fft.h"

#include <fftw3.h>

#include <algorithm>
#include <map>
#include <mutex>
#include <new>
#include <numbers>

namespace smalti {
namespace {

struct Plans {
    fftwf_plan forward = nullptr;
    fftwf_plan inverse = nullptr;
};

fftwf_complex* asFftw(std::complex<float>* bins) {
    return reinterpret_cast<fftwf_complex*>(bins);
}

/// Plans are made once for each size, and kept. They are estimated because a measured plan can differ from run to run,
/// and with it the last bits of every result.
Plans plansFor(std::size_t size, float* samples, fftwf_complex* bins) {
    // Never freed, since a thread may use a plan to the very end.
    static auto& known = *new std::map<std::size_t, Plans>;
    const std::scoped_lock lock(fftPlannerMutex());
    Plans& plans = known[size];
    if (plans.forward == nullptr) {
        plans.forward = fftwf_plan_dft_r2c_1d(static_cast<int>(size), samples, bins, FFTW_ESTIMATE);
        plans.inverse = fftwf_plan_dft_c2r_1d(static_cast<int>(size), bins, samples, FFTW_ESTIMATE);
    }
    return plans;
}

} // namespace

std::mutex& fftPlannerMutex() {
    static std::mutex mutex;
    return mutex;
}

void RealFft::Free::operator()(void* memory) const {
    fftwf_free(memory);
}

RealFft::RealFft(std::size_t size)
    : size_(size), samples_(fftwf_alloc_real(size)),
      bins_(reinterpret_cast<std::complex<float>*>(fftwf_alloc_complex(size / 2 + 1))) {
    if (!samples_ || !bins_) {
        throw std::bad_alloc();
    }
    const Plans plans = plansFor(size, samples_.get(), asFftw(bins_.get()));
    forward_ = plans.forward;
    inverse_ = plans.inverse;
    std::fill_n(samples_.get(), size, 0.0F);
}

void RealFft::forward() {
    fftwf_execute_dft_r2c(forward_, samples_.get(), asFftw(bins_.get()));
}

void RealFft::inverse() {
    fftwf_execute_dft_c2r(inverse_, asFftw(bins_.get()), samples_.get());
}

void autocorrelate(RealFft& fft) {
    fft.forward();
    for (std::complex<float>& bin : fft.bins()) {
        bin = powerOf(bin);
    }
    fft.inverse();
}

void windowFrame(std::span<const float> samples, std::int64_t start, std::span<const float> window,
                 std::span<float> frame, float gain) {
    const std::int64_t first = std::clamp<std::int64_t>(-start, 0, std::ssize(window));
    const std::int64_t end = std::clamp<std::int64_t>(std::ssize(samples) - start, first, std::ssize(window));
    std::fill(frame.begin(), frame.begin() + first, 0.0F);
    for (std::int64_t i = first; i < end; ++i) {
        frame[i] = samples[start + i] * window[i] * gain;
    }
    std::fill(frame.begin() + end, frame.end(), 0.0F);
}

Samples hannWindow(std::size_t size) {
    Samples window(size);
    for (std::size_t i = 0; i < size; ++i) {
        const float sine =
            std::sin(std::numbers::pi_v<float> * (static_cast<float>(i) + 0.5F) / static_cast<float>(size));
        window[i] = sine * sine;
    }
    return window;
}

} // namespace smalti
