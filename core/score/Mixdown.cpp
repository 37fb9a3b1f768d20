#include "core/score/Mixdown.h"

#include "core/audio/space/Master.h"
#include "core/base/Translation.h"

namespace smalti {
namespace {

/// Blocks are long, since a sound that has left the cache is read again for each block that it is heard in.
std::int64_t framesInABlock(const Panner& panner) {
    constexpr std::int64_t kBlockSamples = 1 << 22;
    return kBlockSamples / static_cast<std::int64_t>(panner.busChannels());
}

Sound shapeOfFile(const Mixdown& mixdown, const SpeakerLayout& speakers) {
    Sound shape = shapeOfMix(mixdown.score, mixdown.score.rate, speakers.channels());
    shape.layout = speakers.marking();
    return shape;
}

/// Turns the Score down, and adds the blended sound where the window `mix` covers the Score. `mix` is `delay` frames
/// late.
void addBlend(const Mixdown& mixdown, const Panner& panner, Sound& mix, std::int64_t delay) {
    for (Samples& channel : mix.channels) {
        std::ranges::transform(channel, channel.begin(),
                               [gain = mixdown.scoreGain()](float sample) { return sample * gain; });
    }
    if (!mixdown.blended) {
        return;
    }
    const Grain grain = mixdown.blendedGrain();
    const FrameRange heard =
        FrameRange{delay, delay + shapeOfMix(mixdown.score, mix.rate, 0).wholeFrames()}.within(mix.window());
    const std::vector<float*> starts = startsOf(mix);
    Voice(*mixdown.blended, grain, mix.rate)
        .mixInto(heard.first - delay, panner.sendsFor(grain, *mixdown.blended),
                 Bus(starts, mix.frames()).part(heard.first - mix.skipped, heard.size()));
}

/// Mixes and limits it, and gives `take` each block with the range of the file's frames, as the blocks count them.
void runMixdown(const Mixdown& mixdown, const SoundCache& cache, const SpeakerLayout& speakers, Progress& progress,
                Limiting* limiting, const std::function<void(const Sound&, FrameRange)>& take) {
    const int rate = mixdown.score.rate;
    const Panner panner(speakers);
    Master master(speakers, rate);
    Limiter scoreLimiter(rate, panner.busChannels());
    Sound fileShape = shapeOfFile(mixdown, speakers);
    const std::int64_t frames = fileShape.wholeFrames();

    // The limiters delay the sound, so the mix runs on for that long, and the file begins that much into it.
    const auto scoreDelay = static_cast<std::int64_t>(mixdown.blended ? scoreLimiter.latency() : 0);
    const std::int64_t delay = scoreDelay + static_cast<std::int64_t>(master.latency());
    Sound busShape = shapeOfMix(mixdown.score, rate, panner.busChannels());
    busShape.omitted = fileShape.omitted = frames + delay;
    const std::int64_t blockFrames = framesInABlock(panner);
    progress.begin((frames + delay + blockFrames - 1) / blockFrames);
    for (std::int64_t at = 0; at < frames + delay; at += blockFrames) {
        progress.throwIfCancelled();
        Sound mix = silentWindow(busShape, {at, at + blockFrames});
        TileMixer{mixdown.score, mixdown.sources, cache, panner}.add(std::array{mix.window().within({0, frames})}, mix,
                                                                     progress);
        Samples scoreGains(limiting != nullptr ? mix.frames() : 0, 1);
        Samples masterGains = scoreGains;
        if (mixdown.blended) {
            scoreLimiter.process({startsOf(mix), mix.frames()}, scoreGains);
            addBlend(mixdown, panner, mix, scoreDelay);
        }
        Sound out = silentWindow(fileShape, mix.window());
        master.process({startsOf(mix), mix.frames()}, {startsOf(out), out.frames()}, masterGains);
        if (limiting != nullptr) {
            limiting->score.record(at - scoreDelay, scoreGains);
            limiting->master.record(at - delay, masterGains);
        }
        take(out, {delay, frames + delay});
        progress.advance();
    }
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
                                      const std::filesystem::path& path, SampleFormat format, Progress& progress,
                                      Limiting* limiting) {
    SoundWriter writer(path, shapeOfFile(mixdown, speakers), format);
    runMixdown(mixdown, cache, speakers, progress, limiting,
               [&writer](const Sound& block, FrameRange frames) { writer.append(block, frames); });
    writer.finish();
    return writer.warnings(path);
}

Limiting limitingOf(const Mixdown& mixdown, const SoundCache& cache, Progress& progress) {
    Limiting limiting;
    runMixdown(mixdown, cache, {}, progress, &limiting, [](const Sound&, FrameRange) {});
    return limiting;
}

std::vector<std::string> writeStem(const Mixdown& part, const Limiting& limiting, const SoundCache& cache,
                                   const SpeakerLayout& speakers, const std::filesystem::path& path,
                                   SampleFormat format, const Progress& progress) {
    const Panner panner(speakers);
    Master master(speakers, part.score.rate);
    const Sound fileShape = shapeOfFile(part, speakers);
    const Sound busShape = shapeOfMix(part.score, part.score.rate, panner.busChannels());
    SoundWriter writer(path, fileShape, format);
    for (std::int64_t at = 0; at < fileShape.wholeFrames(); at += framesInABlock(panner)) {
        progress.throwIfCancelled();
        Sound mix = silentWindow(busShape, {at, at + framesInABlock(panner)});
        TileMixer{part.score, part.sources, cache, panner}.add(std::array{mix.window()}, mix, progress);
        limiting.score.applyTo(mix);
        addBlend(part, panner, mix, 0);
        Sound out = silentWindow(fileShape, mix.window());
        master.decode({startsOf(mix), mix.frames()}, {startsOf(out), out.frames()});
        limiting.master.applyTo(out);
        writer.append(out, out.window());
    }
    writer.finish();
    return writer.warnings(path);
}

} // namespace smalti
