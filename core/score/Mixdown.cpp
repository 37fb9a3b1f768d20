#include "core/score/Mixdown.h"

#include "core/audio/space/Master.h"
#include "core/base/Translation.h"

namespace smalti {
namespace {

/// Turns the Score down, and adds the blended sound where the window `mix` covers the Score. `mix` is `delay` frames
/// late.
void addBlend(const Mixdown& mixdown, const Panner& panner, Sound& mix, std::int64_t delay) {
    for (Samples& channel : mix.channels) {
        std::ranges::transform(channel, channel.begin(),
                               [gain = mixdown.scoreGain()](float sample) { return sample * gain; });
    }
    const Grain grain = mixdown.blendedGrain();
    const FrameRange heard =
        FrameRange{delay, delay + shapeOfMix(mixdown.score, mix.rate, 0).wholeFrames()}.within(mix.window());
    const std::vector<float*> starts = startsOf(mix);
    Voice(*mixdown.blended, grain, mix.rate)
        .mixInto(heard.first - delay, panner.sendsFor(grain, *mixdown.blended),
                 Bus(starts, mix.frames()).part(heard.first - mix.skipped, heard.size()));
}

class MixSource : public SoundSource {
public:
    MixSource(std::shared_ptr<const Mixdown> mixdown, SoundCache cache, std::shared_ptr<const Panner> panner, int rate)
        : mixdown_(std::move(mixdown)), cache_(std::move(cache)), panner_(std::move(panner)),
          shape_(shapeOfMix(mixdown_->score, rate, panner_->busChannels())) {
        shape_.layout.kind = ChannelLayout::Kind::Mixed;
    }

    [[nodiscard]] int rate() const override { return shape_.rate; }
    [[nodiscard]] std::string name() const override { return phrase("the piece"); }

    [[nodiscard]] SharedSound read(FrameRange range, const Progress& progress) const override {
        Sound mix = silentWindow(shape_, range);
        TileMixer{mixdown_->score, mixdown_->sources, cache_, *panner_}.add(std::array{mix.window()}, mix, progress);
        if (mixdown_->blended) {
            addBlend(*mixdown_, *panner_, mix, 0);
        }
        return std::make_shared<const Sound>(std::move(mix));
    }

private:
    std::shared_ptr<const Mixdown> mixdown_;
    SoundCache cache_;
    std::shared_ptr<const Panner> panner_;
    Sound shape_;
};

} // namespace

Mixdown mixdownOf(Score score, const Corpus& corpus) {
    LocatedSources sources = locatedSources(score, corpus);
    return {std::move(score), std::move(sources)};
}

Mixdown mixdownOf(const SharedSound& sound) {
    return {.score = {.rate = sound->rate, .seconds = sound->seconds()}, .blended = sound, .blend = 1};
}

SharedSource sourceOfMix(std::shared_ptr<const Mixdown> mixdown, const SoundCache& cache,
                         std::shared_ptr<const Panner> panner, int rate) {
    return std::make_shared<const MixSource>(std::move(mixdown), cache, std::move(panner), rate);
}

std::vector<std::string> writeMixdown(const Mixdown& mixdown, const SoundCache& cache, const SpeakerLayout& speakers,
                                      const std::filesystem::path& path, SampleFormat format, Progress& progress) {
    // Blocks are long, since a sound that has left the cache is read again for each block that it is heard in.
    constexpr std::int64_t kBlockSamples = 1 << 22;
    const int rate = mixdown.score.rate;
    const Panner panner(speakers);
    Master master(speakers, rate);
    Limiter scoreLimiter(rate, panner.busChannels());
    Sound fileShape = shapeOfMix(mixdown.score, rate, speakers.channels());
    fileShape.layout = speakers.marking();
    const std::int64_t frames = fileShape.wholeFrames();
    SoundWriter writer(path, fileShape, format);

    // The limiters delay the sound, so the mix runs on for that long, and the file begins that much into it.
    const auto scoreDelay = static_cast<std::int64_t>(mixdown.blended ? scoreLimiter.latency() : 0);
    const std::int64_t delay = scoreDelay + static_cast<std::int64_t>(master.latency());
    Sound busShape = shapeOfMix(mixdown.score, rate, panner.busChannels());
    busShape.omitted = fileShape.omitted = frames + delay;
    const std::int64_t blockFrames = kBlockSamples / static_cast<std::int64_t>(panner.busChannels());
    progress.begin((frames + delay + blockFrames - 1) / blockFrames);
    for (std::int64_t at = 0; at < frames + delay; at += blockFrames) {
        progress.throwIfCancelled();
        Sound mix = silentWindow(busShape, {at, at + blockFrames});
        TileMixer{mixdown.score, mixdown.sources, cache, panner}.add(std::array{mix.window().within({0, frames})}, mix,
                                                                     progress);
        if (mixdown.blended) {
            scoreLimiter.process({startsOf(mix), mix.frames()});
            addBlend(mixdown, panner, mix, scoreDelay);
        }
        Sound out = silentWindow(fileShape, mix.window());
        master.process({startsOf(mix), mix.frames()}, {startsOf(out), out.frames()});
        writer.append(out, {delay, frames + delay});
        progress.advance();
    }
    writer.finish();
    return writer.warnings(path);
}

} // namespace smalti
