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

/// The input with echoes that repeat. The delay falls between samples, by a cubic, so that short ones stay in tune.
void comb(Samples& samples, const EffectContext& context) {
    const double delay = std::max(3.0, context[kCombDelay] / 1000 * context.rate);
    const double feedback = std::pow(1e-3, delay / (context[kCombDecay] * context.rate));
    const auto whole = static_cast<std::size_t>(delay);
    const double part = delay - static_cast<double>(whole);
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

/// Schroeder's all-passes, which thicken each echo into many.
void diffuse(Samples& samples, double framesPerMs) {
    for (const double milliseconds : {4.7, 3.3, 11.9, 8.3}) {
        DelayLine line(milliseconds * framesPerMs);
        for (float& sample : samples) {
            const double inner = sample + 0.65 * line.oldest();
            sample = static_cast<float>(line.oldest() - 0.65 * inner);
            line.push(inner);
        }
    }
}

/// A feedback network of eight delays, mixed by a Hadamard matrix. Each channel's room differs a little.
void reverb(Samples& samples, const EffectContext& context) {
    constexpr std::array kLineMs{23.3, 29.9, 35.3, 41.9, 47.3, 56.9, 64.1, 73.7};
    const double framesPerMs = context.rate / 1000.0 * (1 + 0.023 * static_cast<double>(context.channel % 8));
    const double size = 0.25 + 1.5 * context[kRoomSize] / 100;
    std::vector<DelayLine> lines;
    std::array<double, kLineMs.size()> gains{};
    for (std::size_t i = 0; i < kLineMs.size(); ++i) {
        const DelayLine& line = lines.emplace_back(kLineMs[i] * size * framesPerMs);
        gains[i] = std::pow(1e-3, line.frames() / (context[kReverbDecay] * context.rate)) / std::sqrt(8.0);
    }
    diffuse(samples, framesPerMs);
    DelayLine wait(context[kPreDelay] / 1000 * context.rate);
    const double openness = 1 - std::exp(-2 * std::numbers::pi * context[kDamping] / context.rate);
    std::array<double, kLineMs.size()> damped{};
    for (float& sample : samples) {
        std::array<double, kLineMs.size()> mixed{};
        double out = 0;
        for (std::size_t i = 0; i < lines.size(); ++i) {
            damped[i] = flushed(damped[i] + openness * (lines[i].oldest() - damped[i]));
            mixed[i] = damped[i] * gains[i];
            out += i % 3 == 1 ? -damped[i] : damped[i];
        }
        for (std::size_t span = 1; span < mixed.size(); span *= 2) {
            for (std::size_t i = 0; i < mixed.size(); ++i) {
                if ((i & span) == 0) {
                    const double other = mixed[i + span];
                    mixed[i + span] = mixed[i] - other;
                    mixed[i] += other;
                }
            }
        }
        for (std::size_t i = 0; i < lines.size(); ++i) {
            lines[i].push(mixed[i] + wait.oldest());
        }
        wait.push(sample);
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
