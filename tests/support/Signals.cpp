#include "tests/support/Signals.h"

#include "core/base/Random.h"

#include <complex>
#include <limits>
#include <numbers>

namespace smalti::test {
namespace {

constexpr double kTurn = 2 * std::numbers::pi;

} // namespace

Sound generate(double seconds, const std::function<double(double)>& valueAt, int rate) {
    Samples samples(toFrames(seconds, rate));
    for (std::size_t i = 0; i < samples.size(); ++i) {
        samples[i] = static_cast<float>(valueAt(static_cast<double>(i) / rate));
    }
    return {rate, {samples}};
}

Sound sine(double hertz, double seconds, double amplitude, int rate) {
    return generate(seconds, [=](double time) { return amplitude * std::sin(kTurn * hertz * time); }, rate);
}

Sound noise(double seconds, double amplitude, std::uint64_t seed, int rate) {
    Random random(seed);
    return generate(seconds, [&](double) { return random.between(-amplitude, amplitude); }, rate);
}

Sound silence(double seconds, int rate) {
    return generate(seconds, [](double) { return 0.0; }, rate);
}

Sound pluck(double hertz, double seconds) {
    return generate(seconds,
                    [=](double time) { return 0.7 * std::exp(-4 * time / seconds) * std::sin(kTurn * hertz * time); });
}

Sound voice(double seconds, const std::function<double(double time)>& hertzAt,
            const std::function<double(double time)>& amplitudeAt) {
    double phase = 0;
    return generate(seconds, [&](double time) {
        phase += 2 * std::numbers::pi * hertzAt(time) / 44'100;
        double sum = 0;
        for (int harmonic = 1; harmonic <= 8; ++harmonic) {
            sum += std::sin(harmonic * phase) / harmonic;
        }
        return amplitudeAt(time) * sum;
    });
}

Sound joined(std::initializer_list<Sound> parts) {
    Sound whole{parts.begin()->rate, {{}}};
    for (const Sound& part : parts) {
        whole.channels[0].insert(whole.channels[0].end(), part.channels[0].begin(), part.channels[0].end());
    }
    return whole;
}

void mixAt(Sound& whole, const Sound& part, double time, float gain) {
    const auto start = static_cast<std::size_t>(toFrames(time, whole.rate));
    for (std::size_t i = 0; i < part.frames() && start + i < whole.frames(); ++i) {
        whole.channels[0][start + i] += gain * part.channels[0][i];
    }
}

std::span<const float> during(const Sound& sound, double from, double to) {
    return clampedSpan(sound.channels[0], toFrames(from, sound.rate), toFrames(to - from, sound.rate));
}

double rms(std::span<const float> samples) {
    double sum = 0;
    for (const double sample : samples) {
        sum += sample * sample;
    }
    return std::sqrt(sum / static_cast<double>(samples.size()));
}

double decibels(double ratio) {
    return 20 * std::log10(ratio + 1e-15);
}

double amplitudeAt(std::span<const float> samples, double hertz, int rate) {
    const auto count = static_cast<double>(samples.size());
    std::complex<double> sum;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const auto at = static_cast<double>(i);
        sum += samples[i] * (1 - std::cos(kTurn * at / count)) * std::polar(1.0, kTurn * hertz * at / rate);
    }
    return 2 * std::abs(sum) / count;
}

double frequencyOf(std::span<const float> samples, int rate) {
    std::vector<double> crossings;
    for (std::size_t i = 1; i < samples.size(); ++i) {
        if (samples[i - 1] < 0 && samples[i] >= 0) {
            crossings.push_back(static_cast<double>(i) - samples[i] / (samples[i] - samples[i - 1]));
        }
    }
    return crossings.size() < 2
               ? 0
               : rate * static_cast<double>(crossings.size() - 1) / (crossings.back() - crossings.front());
}

double sharpestBend(std::span<const float> samples) {
    double sharpest = 0;
    for (std::size_t i = 2; i < samples.size(); ++i) {
        sharpest = std::max<double>(sharpest, std::abs(samples[i] - 2 * samples[i - 1] + samples[i - 2]));
    }
    return sharpest;
}

double largestDifference(std::span<const float> one, std::span<const float> other) {
    double largest = one.size() == other.size() ? 0 : std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < std::min(one.size(), other.size()); ++i) {
        largest = std::max<double>(largest, std::abs(one[i] - other[i]));
    }
    return largest;
}

} // namespace smalti::test
