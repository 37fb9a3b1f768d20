#include "core/tools/perform/HeldKeys.h"

#include <cmath>

namespace smalti {

double HeldKeys::bendRatio(Channel channel) {
    return channels_[channel].ratio;
}

void HeldKeys::press(Channel channel, int key, VoiceId voice) {
    ChannelState& state = channels_[channel];
    if (const auto earlier = state.notes.extract(key)) {
        end(earlier.mapped());
    }
    state.notes[key] = {.voice = voice, .ratio = state.ratio};
}

void HeldKeys::lift(Channel channel, int key) {
    ChannelState& state = channels_[channel];
    if (const auto note = state.notes.find(key); note != state.notes.end()) {
        note->second.down = false;
    }
    endUnheldNotes(state);
}

void HeldKeys::liftAll(Channel channel) {
    ChannelState& state = channels_[channel];
    for (auto& [key, note] : state.notes) {
        note.down = false;
    }
    endUnheldNotes(state);
}

void HeldKeys::silence(Channel channel) {
    for (const auto& [key, note] : std::exchange(channels_[channel].notes, {})) {
        end(note);
    }
}

void HeldKeys::setPedal(Channel channel, bool down) {
    channels_[channel].pedal = down;
    endUnheldNotes(channels_[channel]);
}

void HeldKeys::setBend(Channel channel, double semitones) {
    channels_[channel].ratio = std::exp2(semitones / 12);
    advance();
}

void HeldKeys::advance() {
    for (auto& [channel, state] : channels_) {
        for (auto& [key, note] : state.notes) {
            const std::optional<VoiceId> bent =
                note.ratio != state.ratio ? voices_.retune(note.voice, state.ratio / note.ratio) : std::nullopt;
            if (bent) {
                note.voice = *bent;
                note.ratio = state.ratio;
            }
        }
    }
}

void HeldKeys::end(const Note& note) {
    voices_.stop([&](const StartedGrain& grain) { return grain.voice == note.voice; });
}

void HeldKeys::endUnheldNotes(ChannelState& state) {
    for (auto note = state.notes.begin(); note != state.notes.end();) {
        const bool held = note->second.down || state.pedal;
        if (!held) {
            end(note->second);
        }
        note = held ? std::next(note) : state.notes.erase(note);
    }
}

} // namespace smalti
