#include "core/audio/effects/Biquad.h"
#include "core/audio/effects/Families.h"

#include <array>

namespace smalti {
namespace {

constexpr std::array<const char*, 3> kLadderModes{"low"_tr, "high"_tr, "band"_tr};
constexpr Parameter kLadderCutoff{"cutoff", "Cutoff"_tr, "Where the filter sets in"_tr, Quantity::Hertz, 20,
                                  20'000,   800};
constexpr Parameter kResonance{
    "resonance", "Resonance"_tr, "How strongly the cutoff sings"_tr, Quantity::Percent, 0, 100, 60};
constexpr Parameter kLadderMode{"mode", "Passes"_tr, "Which part is kept"_tr, Quantity::Plain, 0, 2, 0,
                                true,   kLadderModes};
constexpr Parameter kRingPitch{
    "frequency", "Frequency"_tr, "The pitch that it rings at"_tr, Quantity::Hertz, 20, 20'000, 440};
constexpr Parameter kRingDecay{
    "decay", "Decay"_tr, "How long the ring takes to fall by 60 dB"_tr, Quantity::Seconds, 0.01, 20, 0.5};
constexpr Parameter kFormantPitch{
    "frequency", "Frequency"_tr, "The middle of the formant"_tr, Quantity::Hertz, 20, 20'000, 800};
constexpr Parameter kFormantAttack{
    "attack", "Attack"_tr, "Longer softens the formant's edges"_tr, Quantity::Milliseconds, 0.1, 1'000, 5};
constexpr Parameter kFormantDecay{
    "decay", "Decay"_tr, "Longer makes the formant narrower"_tr, Quantity::Milliseconds, 1, 5'000, 40};

/// Moog's ladder by the topology-preserving transform (Zavalishin 2012): four trapezoidal one-pole stages in a loop
/// that is solved without a delay, so that it stays in tune. It saturates only at the input, after the linear solution.
void ladder(Samples& samples, const EffectContext& context) {
    constexpr double kMostFeedback = 3.95; // at 4 it oscillates by itself
    constexpr double kHeadroom = 2;
    // The input and the four stages are mixed. With L for a stage, the modes are L⁴, (1 - L)⁴ and 4 L² (1 - L)².
    constexpr std::array<std::array<double, 5>, 3> kTaps{{{0, 0, 0, 0, 1}, {1, -4, 6, -4, 1}, {0, 0, 4, -8, 4}}};
    const double prewarped = std::tan(angleOf(context[kLadderCutoff], context.rate) / 2);
    const double stageGain = prewarped / (1 + prewarped);
    const double feedback = kMostFeedback * context[kResonance] / 100;
    const auto mode = static_cast<std::size_t>(context[kLadderMode]);
    const double makeUp = mode == 0 ? 1 + feedback / 2 : 1; // for half of the bass that the feedback takes
    const double loopScale = 1 / (1 + feedback * std::pow(stageGain, 4));
    std::array<double, 4> states{};
    for (float& sample : samples) {
        double zeroInputResponse = 0;
        for (const double state : states) {
            zeroInputResponse = zeroInputResponse * stageGain + state * (1 - stageGain);
        }
        const double solved = (sample - feedback * zeroInputResponse) * loopScale;
        double signal = kHeadroom * std::tanh(solved / kHeadroom);
        double out = kTaps.at(mode)[0] * signal;
        for (std::size_t stage = 0; stage < states.size(); ++stage) {
            const double change = (signal - states[stage]) * stageGain;
            signal = states[stage] + change;
            states[stage] = flushed(signal + change);
            out += kTaps[mode][stage + 1] * signal;
        }
        sample = static_cast<float>(out * makeUp);
    }
}

/// A two-pole resonator with zeros at 0 Hz and at half the rate (Smith and Angell 1982).
void ring(Samples& samples, double hertz, double decaySeconds, int rate) {
    const double radius = decayGain(1, decaySeconds, rate);
    Biquad{0.5, 0, -0.5, 1, -2 * radius * std::cos(angleOf(hertz, rate)), radius * radius}.apply(samples);
}

/// A slow ring less a quick one, so that the response to an impulse swells before it dies away.
void formant(Samples& samples, const EffectContext& context) {
    const double decay = context[kFormantDecay] / 1000;
    Samples quick = samples;
    ring(samples, context[kFormantPitch], decay, context.rate);
    const double attack = std::min(context[kFormantAttack] / 1000, 0.9 * decay); // equal rings would cancel
    ring(quick, context[kFormantPitch], attack, context.rate);
    std::transform(samples.begin(), samples.end(), quick.begin(), samples.begin(), std::minus());
}

} // namespace

EffectFamily resonantEffects() {
    return {
        "Resonant filters"_tr,
        {{.key = "ladder",
          .label = "Ladder"_tr,
          .help = "A synthesiser's four-pole filter"_tr,
          .parameters = {kLadderCutoff, kResonance, kLadderMode},
          .processChannel = ladder,
          .tail =
              [](const EffectContext& context) { return context[kResonance] > 80 ? 800 / context[kLadderCutoff] : 0; }},
         {.key = "resonator",
          .label = "Resonator"_tr,
          .help = "Rings at one pitch, like a struck bar"_tr,
          .parameters = {kRingPitch, kRingDecay},
          .processChannel =
              [](Samples& samples, const EffectContext& context) {
                  ring(samples, context[kRingPitch], context[kRingDecay], context.rate);
              },
          .tail = [](const EffectContext& context) { return 1.2 * context[kRingDecay]; },
          .keepsLevel = true},
         {.key = "formant",
          .label = "Formant"_tr,
          .help = "One resonance of a voice"_tr,
          .parameters = {kFormantPitch, kFormantAttack, kFormantDecay},
          .processChannel = formant,
          .tail = [](const EffectContext& context) { return 1.5 * context[kFormantDecay] / 1000; },
          .keepsLevel = true}}};
}

} // namespace smalti
