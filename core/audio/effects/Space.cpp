#include "core/audio/effects/Biquad.h"
#include "core/audio/effects/Families.h"

#include <array>

namespace smalti {
namespace {

constexpr Parameter kCombDelay{
    "delay", "Delay"_tr, "The time between echoes; under 50 ms it becomes a pitch"_tr, Quantity::Milliseconds, 0.2,
    2'000,   20};
constexpr Parameter kCombDecay{
    "decay", "Decay"_tr, "How long the echoes take to fall by 60 dB"_tr, Quantity::Seconds, 0.01, 20, 1};
constexpr Parameter kReverbDecay{
    "decay", "Decay"_tr, "How long the reverberation takes to fall by 60 dB"_tr, Quantity::Seconds, 0.1, 30, 2};
constexpr Parameter kRoomSize{"size", "Size"_tr, "How far apart the walls are"_tr, Quantity::Percent, 0, 100, 50};
constexpr Parameter kDamping{"damping", "Damping"_tr, "Above this, the sound dies sooner"_tr, Quantity::Hertz, 500,
                             20'000,    7'000};
constexpr Parameter kPreDelay{
    "predelay", "Pre-delay"_tr, "The wait before the room answers"_tr, Quantity::Milliseconds, 0, 250, 10};

/// A feedback comb. Its delay falls between samples, by third-order Lagrange interpolation, so that short ones stay in
/// tune.
void comb(Samples& samples, const EffectContext& context) {
    constexpr double kShortestDelay = 3; // frames, so that every tap lies in the past
    const double delay = std::max(kShortestDelay, context[kCombDelay] / 1000 * context.rate);
    const double feedback = decayGain(delay, context[kCombDecay], context.rate);
    const auto whole = static_cast<std::size_t>(delay);
    const double part = delay - static_cast<double>(whole);
    // For the delays from whole - 1 to whole + 2.
    const std::array weights{-part * (part - 1) * (part - 2) / 6, (part + 1) * (part - 1) * (part - 2) / 2,
                             -(part + 1) * part * (part - 2) / 2, (part + 1) * part * (part - 1) / 6};
    for (std::size_t i = 0; i < samples.size(); ++i) {
        double echo = 0;
        for (std::size_t tap = 0; tap < weights.size() && whole + tap <= i + 1; ++tap) {
            echo += weights[tap] * samples[i + 1 - whole - tap];
        }
        samples[i] = static_cast<float>(flushed(samples[i] + feedback * echo));
    }
}

class DelayLine {
public:
    /// The length is made odd, so that lines have fewer factors in common, and none is empty.
    explicit DelayLine(double frames) : samples_(static_cast<std::size_t>(frames) | 1U) {}

    [[nodiscard]] double frames() const { return static_cast<double>(samples_.size()); }
    [[nodiscard]] double oldest() const { return samples_[at_]; }
    void push(double sample) {
        samples_[at_] = flushed(sample);
        at_ = at_ + 1 == samples_.size() ? 0 : at_ + 1;
    }

private:
    std::vector<double> samples_;
    std::size_t at_ = 0;
};

/// All-passes in series (Schroeder 1962), which thicken each echo into many.
void diffuse(Samples& samples, double framesPerMs) {
    constexpr double kAllPassGain = 0.65;
    for (const double milliseconds : {4.7, 3.3, 11.9, 8.3}) {
        DelayLine line(milliseconds * framesPerMs);
        for (float& sample : samples) {
            const double inner = sample + kAllPassGain * line.oldest();
            sample = static_cast<float>(line.oldest() - kAllPassGain * inner);
            line.push(inner);
        }
    }
}

constexpr std::size_t kReverbLines = 8;
using LineValues = std::array<double, kReverbLines>;

/// The fast Walsh-Hadamard transform. It is unscaled, so it has a gain of √kReverbLines.
void mixByHadamard(LineValues& values) {
    for (std::size_t span = 1; span < values.size(); span *= 2) {
        for (std::size_t i = 0; i < values.size(); ++i) {
            if ((i & span) == 0) {
                const double other = values[i + span];
                values[i + span] = values[i] - other;
                values[i] += other;
            }
        }
    }
}

/// A feedback delay network (Jot and Chaigne 1991) with a Hadamard matrix, and a one-pole low-pass in each line.
void reverb(Samples& samples, const EffectContext& context) {
    constexpr LineValues kLineMs{23.3, 29.9, 35.3, 41.9, 47.3, 56.9, 64.1, 73.7};
    constexpr double kStretchPerChannel = 0.023; // each channel's room differs a little, which decorrelates them
    const double framesPerMs =
        context.rate / 1000.0 * (1 + kStretchPerChannel * static_cast<double>(context.channel % 8));
    const double size = 0.25 + 1.5 * context[kRoomSize] / 100;
    std::vector<DelayLine> lines;
    LineValues gains{};
    for (std::size_t i = 0; i < kLineMs.size(); ++i) {
        const DelayLine& line = lines.emplace_back(kLineMs[i] * size * framesPerMs);
        gains[i] = decayGain(line.frames(), context[kReverbDecay], context.rate) / std::sqrt(double{kReverbLines});
    }
    diffuse(samples, framesPerMs);
    DelayLine preDelay(context[kPreDelay] / 1000 * context.rate);
    const double openness = 1 - std::exp(-2 * std::numbers::pi * context[kDamping] / context.rate);
    LineValues damped{};
    for (float& sample : samples) {
        LineValues mixed{};
        double out = 0;
        for (std::size_t i = 0; i < lines.size(); ++i) {
            damped[i] = flushed(damped[i] + openness * (lines[i].oldest() - damped[i]));
            mixed[i] = damped[i] * gains[i];
            out += i % 3 == 1 ? -damped[i] : damped[i]; // signs that match no row of the matrix
        }
        mixByHadamard(mixed);
        for (std::size_t i = 0; i < lines.size(); ++i) {
            lines[i].push(mixed[i] + preDelay.oldest());
        }
        preDelay.push(sample);
        sample = static_cast<float>(out);
    }
}

} // namespace

EffectFamily spaceEffects() {
    return {
        "Echo and space"_tr,
        {{.key = "comb",
          .label = "Comb"_tr,
          .help = "Echoes that repeat, heard as a metallic pitch when they are close"_tr,
          .parameters = {kCombDelay, kCombDecay},
          .processChannel = comb,
          .tail = [](const EffectContext& context) { return 1.2 * context[kCombDecay] + context[kCombDelay] / 1000; },
          .keepsLevel = true},
         {.key = "reverb",
          .label = "Reverb"_tr,
          .help = "Puts the sound in a room"_tr,
          .parameters = {kReverbDecay, kRoomSize, kDamping, kPreDelay},
          .processChannel = reverb,
          .tail = [](const EffectContext& context) { return 1.2 * context[kReverbDecay] + 0.6; },
          .keepsLevel = true,
          .initialMix = 40,
          .presets = {{"room", {{"decay", 0.6}, {"size", 15}, {"predelay", 3}, {"mix", 30}}},
                      {"hall", {{"decay", 2.8}, {"size", 70}, {"predelay", 25}}},
                      {"cavern", {{"decay", 10}, {"size", 100}, {"damping", 3'500}, {"predelay", 60}, {"mix", 70}}}}}}};
}

} // namespace smalti
