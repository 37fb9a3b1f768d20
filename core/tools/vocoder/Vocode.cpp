#include "core/tools/vocoder/Vocode.h"

#include "core/audio/dsp/Limiter.h"
#include "core/audio/dsp/Resample.h"

namespace smalti {
namespace {

class ImmediateMatching : public Matching {
public:
    ImmediateMatching(const Palette& palette, const VocoderSettings& settings) : matcher_(palette, settings) {}

    void offer(std::int64_t frame, const FilterLevels& levels) override { matcher_.take(frame, levels); }
    const Choice& choiceFor(std::int64_t /*segment*/) override { return matcher_.choice(); }

private:
    Matcher matcher_;
};

} // namespace

Vocoded vocode(const Sound& input, const Palette& palette, const VocoderSettings& settings, Progress& progress) {
    ImmediateMatching matching(palette, settings);
    Vocoder vocoder(palette, settings, matching, 0);
    Samples mono = resample(mixToMono(input), input.rate, palette.rate());
    const std::size_t hops = mono.size() / kVocoderHop + 1 + vocoder.delayInHops();
    mono.resize(hops * kVocoderHop);
    Vocoded result{.sound = {.rate = palette.rate(), .channels = {{}, {}}}};
    progress.begin(hops);
    for (std::size_t i = 0; i < hops; ++i, progress.advance()) {
        progress.throwIfCancelled();
        const VocoderHop& hop = vocoder.process(std::span(mono).subspan(i * kVocoderHop).first<kVocoderHop>(),
                                                static_cast<float>(settings.followLevel / 100));
        if (i >= vocoder.delayInHops()) {
            for (std::size_t side = 0; side < 2; ++side) {
                std::ranges::copy(hop.wet[side], std::back_inserter(result.sound.channels[side]));
            }
            std::copy_n(hop.places.begin(), palette.layout().bands, std::back_inserter(result.places));
        }
    }
    result.sound = resample(std::move(result.sound), input.rate);
    const auto [dry, wet] = dryAndWet(settings.wet);
    for (std::size_t side = 0; side < 2; ++side) {
        Samples& samples = result.sound.channels[side];
        const Samples& original = side == 0 ? input.channels.front() : input.channels.back();
        samples.resize(input.frames());
        for (std::size_t i = 0; i < samples.size(); ++i) {
            samples[i] = samples[i] * wet + original[i] * dry;
        }
    }
    limit(result.sound);
    return result;
}

} // namespace smalti
