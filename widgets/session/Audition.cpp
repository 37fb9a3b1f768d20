#include "widgets/session/Audition.h"

namespace smalti {
namespace {

constexpr double kAuditionFadeIn = 0.002;
constexpr double kAuditionFadeOut = 0.008;
constexpr std::size_t kMostLayers = 6;

/// Adds a stretch of silence to an envelope. The ramps lie outside it, and stretches that nearly touch are joined.
void addSilence(std::vector<GainPoint>& envelope, double from, double to) {
    if (!envelope.empty() && envelope.back().time >= from - kAuditionFadeOut) {
        envelope.pop_back();
        to = std::max(to, envelope.back().time);
    } else {
        envelope.push_back({from - kAuditionFadeOut, 1});
        envelope.push_back({from, 0});
    }
    envelope.push_back({to, 0});
    envelope.push_back({to + kAuditionFadeIn, 1});
}

} // namespace

Audition::Audition(const Document& document, AudioDevice& device, Jobs& jobs, Notices& notices,
                   std::shared_ptr<SoundCache> cache)
    : document_(document), device_(device), jobs_(jobs), notices_(notices), cache_(std::move(cache)) {
    pollTimer_.setInterval(16);
    connect(&pollTimer_, &QTimer::timeout, this, &Audition::poll);
    connect(&document, &Document::changed, this, &Audition::follow);
}

void Audition::playUnit(UnitId unit, Overlap overlap) {
    if (document_.inPool(unit)) {
        const UnitTable& units = document_.corpus().units();
        const Row row = document_.corpus().rowOf(unit);
        const Segment segment = units.segments()[row];
        playFromNode(units.nodes()[row], plainGrain(segment.onset, segment.duration), {{segment, unit}}, overlap);
    }
}

std::optional<std::vector<Cue>> Audition::maskNode(const Excerpt& where, Grain& grain) {
    const UnitTable& units = document_.corpus().units();
    std::vector<Row> rows = units.rowsOf(where.node);
    if (where.mirrored) {
        std::reverse(rows.begin(), rows.end());
    }
    std::vector<Cue> cues;
    for (const Row row : rows) {
        Segment segment = units.segments()[row];
        segment.onset = where.mirrored ? document_.corpus().node(where.node).seconds - segment.end() : segment.onset;
        if (document_.pool().contains(row)) {
            cues.push_back({segment, units.ids()[row]});
        } else {
            addSilence(grain.envelope, (segment.onset - where.from) / where.pace,
                       (segment.end() - where.from) / where.pace);
        }
    }
    if (cues.empty() && !rows.empty()) {
        notices_.mention(tr("This sound is hidden or filtered out, so it stays silent."));
        return std::nullopt;
    }
    return cues;
}

void Audition::playNode(NodeId node, double from) {
    const Node& sound = document_.corpus().node(node);
    Grain grain = plainGrain(from, std::max(0.0, sound.seconds - from));
    const std::optional<std::vector<Cue>> cues = maskNode({node, from}, grain);
    if (!cues) {
        return;
    }
    const bool isLoop = sound.traits && sound.traits->form == Form::Loop && sound.traits->tempo;
    if (!clock_.locksSounds || !isLoop || from > 0 || sound.seconds > ClockedLoop::kLongestSeconds) {
        playFromNode(node, grain, *cues, Overlap::Replace);
    } else if (canPlay()) {
        // Whoever browses should not have to wait for a bar.
        beginOnTheClock({sourceOfNode(node), grain, fitToBeats(sound.seconds, *sound.traits->tempo), false},
                        {.timeline = node, .cues = *cues});
    }
}

void Audition::playExcerpt(const SharedSound& sound, const Excerpt& where) {
    if (document_.corpus().findNode(where.node) == nullptr || !canPlay()) {
        return;
    }
    Grain grain = plainGrain(0, sound->seconds());
    grain.fadeIn = grain.fadeOut; // it takes over from the last excerpt
    if (std::optional<std::vector<Cue>> cues = maskNode(where, grain)) {
        begin({sourceOfSound(sound), grain},
              {.timeline = where.node, .start = where.from, .pace = where.pace, .cues = std::move(*cues)},
              Overlap::Replace);
    }
}

void Audition::playSound(const SharedSound& sound, std::vector<Cue> cues) {
    if (!std::ranges::all_of(cues, [this](const Cue& cue) { return document_.inPool(cue.unit); })) {
        notices_.mention(tr("This holds units that are hidden or filtered out, so it stays silent."));
    } else if (canPlay()) {
        begin({sourceOfSound(sound), plainGrain(0, sound->seconds())},
              {.timeline = sound.get(), .cues = std::move(cues)}, Overlap::Replace);
    }
}

void Audition::playPiece(const Rendering& rendering, double from, std::optional<Segment> loop) {
    if (!canPlay()) {
        return;
    }
    const Sound& sound = *rendering.sound;

    const Segment heard = loop.value_or(Segment{from, std::max(0.0, sound.seconds() - from)});
    begin({.source = sourceOfPiece(rendering),
           .grain = plainGrain(heard.onset, heard.duration),
           .loops = loop.has_value(),
           .from = heard.onset < from && from < heard.end() ? from - heard.onset : 0},
          {.timeline = &sound, .cues = rendering.cues, .isPiece = true}, Overlap::Replace);
}

SharedSource Audition::sourceOfPiece(const Rendering& rendering) const {
    const std::shared_ptr<const Panner> panner = device_.player().panner();
    const bool mixesAsItGoes = rendering.mixdown && !(panner->layout().isStereo() && rendering.sound->isWhole());
    return mixesAsItGoes ? sourceOfMix(rendering.mixdown, *cache_, panner, rendering.sound->rate)
                         : sourceOfSound(rendering.sound);
}

void Audition::playOnTheClock(const Rendering& rendering, Segment loop, Metre metre) {
    if (loop.duration > ClockedLoop::kLongestSeconds) {
        notices_.mention(tr("A loop of over two minutes does not follow the clock."));
        playPiece(rendering, loop.onset, loop);
    } else if (canPlay()) {
        if (metre.tempo <= 0) { // it is taken to be at the clock's, from its own start
            const BeatLine line = device_.player().beatLine();
            metre = {line.tempo, line.beatsInABar, loop.onset};
        }
        beginOnTheClock(
            {sourceOfPiece(rendering), plainGrain(loop.onset, loop.duration),
             fitToBars(loop.onset, loop.duration, metre)},
            {.timeline = rendering.sound.get(), .start = loop.onset, .cues = rendering.cues, .isPiece = true});
    }
}

void Audition::beginOnTheClock(ClockedLoop::Plan plan, Heard heard) {
    for (const auto& [voice, other] : voices_) {
        if (heard.isPiece && other.isPiece && other.loop && other.loop->lastsAs(plan)) {
            heard.loop = other.loop;
        }
    }
    if (!heard.loop) {
        stopVoices();
        const auto failed = [this](const QString& why) {
            notices_.post({.text = why, .topic = "playing"});
            stopClockedLoops([](const Heard&) { return true; });
        };
        heard.loop = std::make_shared<ClockedLoop>(device_.player(), jobs_,
                                                   ClockedLoop::Events{[this] { emit loopBeginning(); }, failed});
    }
    if (!device_.player().beatLine().rolling) {
        notices_.mention(tr("The clock is stopped, so the loop waits."));
    }
    heard.loop->play(std::move(plan));
    const VoiceId voice = heard.loop->voice();
    voices_[voice] = std::move(heard);
    pollTimer_.start();
    poll();
}

void Audition::stopClockedLoops(const std::function<bool(const Heard&)>& test) {
    for (const auto& [voice, heard] : voices_) {
        if (heard.loop && test(heard)) {
            device_.player().stop(voice);
        }
    }
}

bool Audition::loopsOnTheClock() const {
    return std::ranges::any_of(voices_, [](const auto& voice) { return voice.second.loop != nullptr; });
}

void Audition::setClockChoices(const ClockChoices& choices) {
    const ClockChoices before = std::exchange(clock_, choices);
    if (!choices.locksSounds) {
        stopClockedLoops([](const Heard& heard) { return !heard.isPiece; });
    }
    if (choices.locksMosaics != before.locksMosaics) {
        emit locksMosaicsChanged();
    }
}

void Audition::playGrains(std::vector<GrainStream::Part> parts, GrainStream::Course course, Timeline timeline,
                          double onset, std::vector<Cue> cues) {
    if (canPlay()) {
        stopVoices();
        Player& player = device_.player();
        const VoiceId voice =
            player.play(std::make_shared<GrainStream>(std::move(parts), course, player.rate(), player.panner()));
        voices_[voice] = {
            .timeline = timeline, .start = onset, .cues = std::move(cues), .isPiece = true, .course = course};
        pollTimer_.start();
        poll();
    }
}

void Audition::playOutside(const SharedSound& sound, Segment stretch) {
    if (canPlay()) {
        begin({sourceOfSound(sound), plainGrain(stretch.onset, stretch.duration)}, {.timeline = sound.get()},
              Overlap::Replace);
    }
}

void Audition::playNote(const SharedSound& sound) {
    if (canPlay()) {
        begin({sourceOfSound(sound), {.length = sound->seconds()}}, {.timeline = sound.get()}, Overlap::Layer);
    }
}

void Audition::adopt(VoiceId voice, NodeId node, UnitId unit, const Grain& grain) {
    const Segment stretch{grain.offset, grain.length * grain.transposition};
    voices_[voice] = {.timeline = node,
                      .start = grain.reversed ? stretch.end() - 1e-6 : stretch.onset,
                      .pace = grain.reversed ? -grain.transposition : grain.transposition,
                      .cues = {{stretch, unit}}};
    if (!pollTimer_.isActive() || voices_.size() <= kMostLayers) {
        pollTimer_.start();
        poll();
    }
}

void Audition::stopVoices() {
    for (const auto& [voice, heard] : std::exchange(voices_, {})) {
        device_.player().stop(voice);
    }
}

void Audition::playStream(std::shared_ptr<Stream> stream) {
    stopStream();
    stream_ = device_.player().play(std::move(stream));
    pollTimer_.start();
    poll();
}

void Audition::stopStream() {
    if (stream_) {
        device_.player().stop(*stream_);
        streamUnits_.clear();
        poll();
    }
}

void Audition::stop() {
    device_.player().stopAll();
    followStop();
}

void Audition::followStop() {
    poll();
    emit stopped();
}

bool Audition::sounds(UnitId unit) const {
    return std::binary_search(soundingUnits_.begin(), soundingUnits_.end(), unit);
}

std::optional<double> Audition::playhead(Timeline timeline) const {
    for (auto voice = voices_.rbegin(); voice != voices_.rend(); ++voice) {
        if (voice->second.timeline == timeline) {
            return voice->second.now;
        }
    }
    return std::nullopt;
}

bool Audition::canPlay() {
    const bool running = device_.player().rate() != 0;
    if (!running) {
        notices_.mention(tr("There is no audio device, so nothing can be heard."));
    }
    return running;
}

void Audition::playFromNode(NodeId node, const Grain& grain, const std::vector<Cue>& cues, Overlap overlap) {
    if (canPlay()) {
        begin({sourceOfNode(node), grain}, {.timeline = node, .cues = cues}, overlap);
    }
}

SharedSource Audition::sourceOfNode(NodeId node) const {
    const Player& player = device_.player();
    return cache_->source(recipeOf(document_.corpus(), node), player.rate(),
                          channelsKeptFor(player.panner()->layout()));
}

void Audition::reportProblems() {
    for (const auto& [text, failed] : device_.player().takeProblems()) {
        failed ? notices_.post({.text = toQt(text), .topic = "playing"})
               : notices_.mention(tr("Some sound was left out: %1.").arg(toQt(text)));
    }
}

void Audition::begin(VoicePlan plan, Heard heard, Overlap overlap) {
    Player& player = device_.player();
    const std::size_t kept = overlap == Overlap::Layer ? kMostLayers - 1 : 0;
    while (voices_.size() > kept) {
        player.stop(voices_.begin()->first);
        voices_.erase(voices_.begin());
    }
    heard.start += plan.grain.offset;
    plan.sparesAttack = true;
    voices_[player.play(std::move(plan))] = std::move(heard);
    pollTimer_.start();
    poll();
}

void Audition::poll() {
    std::map<VoiceId, Heard> alive;
    std::vector<UnitId> units;
    const std::optional<VoiceId> stream = std::exchange(stream_, std::nullopt);
    for (const Sounding& sounding : device_.player().poll()) {
        if (sounding.id == stream) {
            stream_ = stream;
            std::ranges::copy_if(streamUnits_, std::back_inserter(units),
                                 [this](UnitId unit) { return document_.inPool(unit); });
        }
        auto entry = voices_.extract(sounding.id);
        if (entry.empty()) {
            continue;
        }
        Heard& heard = entry.mapped();
        heard.now = heard.start + sounding.seconds * heard.pace;
        if (heard.loop) {
            heard.loop->followTempo();
        }
        if (const std::optional<GrainStream::Course>& course = heard.course) {
            const double place = course->from + sounding.seconds;
            if (!course->loops && place >= course->length) {
                device_.player().stop(sounding.id);
                continue;
            }
            heard.now = heard.start + std::fmod(place, course->length);
        }
        for (const Cue& cue : heard.cues) {
            if (cue.when.onset <= heard.now && heard.now < cue.when.end() && document_.inPool(cue.unit)) {
                units.push_back(cue.unit);
            }
        }
        alive.insert(std::move(entry));
    }
    voices_ = std::move(alive);
    reportProblems();
    if (!playing()) {
        pollTimer_.stop();
    }
    std::sort(units.begin(), units.end());
    units.erase(std::unique(units.begin(), units.end()), units.end());
    if (units != soundingUnits_) {
        soundingUnits_ = std::move(units);
        emit soundingUnitsChanged();
    }
    emit advanced();
}

void Audition::follow(const Change& change) {
    if (change.opened) {
        stop();
    } else if (change.pool) {
        for (const auto& [id, heard] : voices_) {
            if (!heard.isPiece && !std::all_of(heard.cues.begin(), heard.cues.end(),
                                               [&](const Cue& cue) { return document_.inPool(cue.unit); })) {
                device_.player().stop(id);
            }
        }
    }
}

} // namespace smalti
