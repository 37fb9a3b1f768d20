#include "core/audio/playback/Feed.h"

#include "core/audio/dsp/AttackFade.h"

namespace smalti {

Feed::Feed(VoicePlan plan, std::shared_ptr<const Panner> panner, int rate)
    : plan_(std::move(plan)), panner_(std::move(panner)), rate_(rate) {}

bool Feed::isShort() const {
    constexpr double kLongestAtOnce = 2;
    return plan_.grain.reach() <= kLongestAtOnce;
}

void Feed::begin(const Sound& sound, bool hasAll) {
    constexpr double kWindowSeconds = 0.5;
    sends_ = panner_->sendsFor(plan_.grain, sound);
    frames_ = std::max<std::int64_t>(1, Voice(sound, plan_.grain, rate_).frames());
    from_ = std::clamp<std::int64_t>(toFrames(plan_.from, rate_), 0, frames_ - 1);
    hasAll_ = hasAll;
    // They are of equal length, so that the last of a loop is not a sliver.
    windowsInARound_ = hasAll ? 1 : 1 + frames_ / toFrames(kWindowSeconds, rate_);
    windowFrames_ = (frames_ + windowsInARound_ - 1) / windowsInARound_;
    windowsInARound_ = (frames_ + windowFrames_ - 1) / windowFrames_;
    next_ = from_ / windowFrames_;
    reached_ = next_.load();
}

void Feed::put(std::int64_t number, SharedSound sound) {
    if (number == 0) { // the voice has yet to start
        plan_.grain = plan_.sparesAttack ? sparingTheAttack(plan_.grain, *sound) : plan_.grain;
        plan_.times->fadeIn = plan_.grain.fadeIn;
    }
    Window& window = windows_[number % kWindows];
    window.voice.emplace(*sound, plan_.grain, rate_);
    window.sound = std::move(sound);
    window.number = number;
    next_ = number + 1;
    complete_ = hasAll_ || (!plan_.loops && next_ >= windowsInARound_);
}

bool Feed::takeWhatIsAtHand() {
    SharedSound sound =
        plan_.source->find(isShort() ? framesReachedBy(plan_.grain, plan_.source->rate()) : FrameRange());
    if (!sound) {
        return false;
    }
    begin(*sound, true);
    put(0, std::move(sound));
    return true;
}

bool Feed::wantsMore() const {
    return !complete_ && next_ < reached_ + kWindows;
}

void Feed::readNext(const Progress& progress) {
    const SoundSource& source = *plan_.source;
    if (frames_ == 0) {
        SharedSound first =
            source.read(isShort() ? framesReachedBy(plan_.grain, source.rate()) : FrameRange(), progress);
        begin(*first, isShort() || first->isWhole());
        if (hasAll_) {
            put(0, std::move(first));
            return;
        }
    }
    const std::int64_t number = std::max(next_.load(), reached_.load()); // what has gone by is of no use
    const std::int64_t first = number % windowsInARound_ * windowFrames_;
    put(number, readFor(source, plan_.grain, rate_, {first, first + windowFrames_}, progress));
}

bool Feed::mixInto(std::int64_t position, const Bus& bus) {
    const std::int64_t end = position + static_cast<std::int64_t>(bus.frames());
    bool hadAll = true;
    for (std::int64_t at = std::max<std::int64_t>(0, position); at < end && !isOverAt(at);) {
        const std::int64_t frame = (at + from_) % frames_;
        const std::int64_t number = hasAll_ ? 0 : (at + from_) / frames_ * windowsInARound_ + frame / windowFrames_;
        const std::int64_t count = std::min({end - at, frames_ - frame, windowFrames_ - frame % windowFrames_});
        reached_ = number;
        if (const Window& window = windows_[number % kWindows]; window.number == number) {
            window.voice->mixInto(frame, sends_, bus.part(at - position, count));
        } else {
            hadAll = false;
        }
        at += count;
    }
    return hadAll;
}

double Feed::secondsAt(std::int64_t position) const {
    return static_cast<double>(plan_.loops ? (position + from_) % frames_ : position + from_) / rate_;
}

} // namespace smalti
