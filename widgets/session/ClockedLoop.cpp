#include "widgets/session/ClockedLoop.h"

namespace smalti {
namespace {

/// Whether LockedLoop's slices take up the difference unheard.
bool temposAgree(double one, double other) {
    constexpr double kLargestDifference = 0.005;
    return std::abs(one / other - 1) <= kLargestDifference;
}

/// A wider stretch would take much memory and sound no better than the slices.
double tempoToStretchTo(const BeatLine& line, const LoopFit& fit) {
    constexpr double kWidestStretch = 4;
    return std::clamp(line.tempo, fit.tempo / kWidestStretch, fit.tempo * kWidestStretch);
}

} // namespace

ClockedLoop::ClockedLoop(Player& player, Jobs& jobs, Events events)
    : player_(player), jobs_(jobs), events_(std::move(events)), loop_(std::make_shared<LockedLoop>(player.panner())),
      voice_(player.play(loop_)) {}

bool ClockedLoop::lastsAs(const Plan& plan) const {
    return plan.grain.offset == plan_.grain.offset && plan.fit.beats == plan_.fit.beats &&
           plan.fit.phase == plan_.fit.phase;
}

void ClockedLoop::play(Plan plan) {
    plan_ = std::move(plan);
    stretch();
}

void ClockedLoop::followTempo() {
    if (!stretching_.running() && !temposAgree(tempoToStretchTo(player_.beatLine(), plan_.fit), tempo_)) {
        stretch();
    }
}

void ClockedLoop::stretch() {
    const BeatLine line = player_.beatLine();
    if (line.rate == 0) {
        return; // the device has gone, and the voice with it
    }
    const double wanted = tempoToStretchTo(line, plan_.fit);
    // Stretching takes a moment, so the loop begins with its own samples, in slices.
    tempo_ = !origin_ || temposAgree(wanted, plan_.fit.tempo) ? plan_.fit.tempo : wanted;
    const auto work = [plan = plan_, tempo = tempo_, rate = line.rate](Progress& progress) {
        return std::make_shared<const Sound>(soundOfLoop(plan.source, plan.grain, plan.fit, tempo, rate, progress));
    };
    const auto done = [this](SharedSound sound) {
        if (!origin_) {
            events_.beginning();
            origin_ = chooseOrigin();
        }
        loop_->offer(std::move(sound), plan_.fit, *origin_);
        followTempo();
    };
    stretching_ = jobs_.start({}, work, done, events_.failed);
}

double ClockedLoop::chooseOrigin() const {
    const BeatLine line = player_.beatLine();
    const double now = std::max(line.since, line.beatAt(static_cast<double>(player_.nextBuffer())));
    const double bars = (now - plan_.fit.phase) / line.beatsInABar;
    return plan_.fit.phase + line.beatsInABar * (plan_.waitsForTheBar ? std::ceil(bars) : std::floor(bars));
}

} // namespace smalti
