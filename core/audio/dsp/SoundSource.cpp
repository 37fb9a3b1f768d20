#include "core/audio/dsp/SoundSource.h"

namespace smalti {
namespace {

class HeldSource : public SoundSource {
public:
    explicit HeldSource(SharedSound sound) : sound_(std::move(sound)) {}

    [[nodiscard]] int rate() const override { return sound_->rate; }
    [[nodiscard]] std::string name() const override { return {}; }
    [[nodiscard]] SharedSound read(FrameRange /*range*/, const Progress& /*progress*/) const override { return sound_; }
    [[nodiscard]] SharedSound find(FrameRange /*range*/) const override { return sound_; }

private:
    SharedSound sound_;
};

class GrainSource : public SoundSource {
public:
    GrainSource(SharedSource source, Grain grain) : source_(std::move(source)), grain_(std::move(grain)) {}

    [[nodiscard]] int rate() const override { return source_->rate(); }
    [[nodiscard]] std::string name() const override { return source_->name(); }

    [[nodiscard]] SharedSound read(FrameRange range, const Progress& progress) const override {
        const SharedSound sound = readFor(*source_, grain_, rate(), range, progress);
        const Voice voice(*sound, grain_, rate());
        Sound shape = silentWindow(*sound, {});
        shape.omitted = std::max<std::int64_t>(1, voice.frames());
        Sound heard = silentWindow(shape, range);
        voice.mixInto(heard.skipped, straightSends(heard.channels.size()), {startsOf(heard), heard.frames()});
        return std::make_shared<const Sound>(std::move(heard));
    }

private:
    SharedSource source_;
    Grain grain_;
};

} // namespace

SharedSource sourceOfSound(SharedSound sound) {
    return std::make_shared<const HeldSource>(std::move(sound));
}

SharedSound readFor(const SoundSource& source, const Grain& grain, int outputRate, FrameRange heard,
                    const Progress& progress) {
    const SharedSound shape = source.read({}, progress);
    return shape->isWhole() ? shape : source.read(Voice(*shape, grain, outputRate).reach(heard), progress);
}

SharedSource grainOf(SharedSource source, Grain grain) {
    return std::make_shared<const GrainSource>(std::move(source), std::move(grain));
}

} // namespace smalti
