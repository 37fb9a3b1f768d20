#include "core/tools/perform/MidiMap.h"

namespace smalti {

namespace {

// The numbers are those of the MIDI 1.0 specification.
enum MidiStatus : std::uint8_t { NoteOff = 0x80, NoteOn = 0x90, ControlChange = 0xB0, PitchBend = 0xE0 };
constexpr int kSustainPedal = 64;
constexpr int kAllSoundOff = 120; // from here on they are channel mode messages, not knobs
constexpr int kResetAllControllers = 121;
constexpr int kAllNotesOff = 123; // the four changes of mode that follow it imply it
constexpr int kMidiChannels = 16;

std::optional<Control::Kind> channelModeOf(int controller) {
    if (controller == kAllSoundOff) {
        return Control::Kind::SoundOff;
    }
    if (controller == kResetAllControllers) {
        return Control::Kind::Reset;
    }
    return controller >= kAllNotesOff ? std::optional(Control::Kind::NotesOff) : std::nullopt;
}

/// From -1 to 1. The wheel's centre is 8192, so it has one step fewer upwards.
double bendOf(int low, int high) {
    const int steps = high * 128 + low - 8192;
    return steps / (steps > 0 ? 8191.0 : 8192.0);
}

} // namespace

std::optional<Control> MidiMap::read(std::span<const unsigned char> message, const std::string& port) {
    if (message.size() != 3 || message[1] > 127 || message[2] > 127) {
        return std::nullopt;
    }
    const unsigned status = message[0] & 0xF0U;
    const int channel = message[0] % kMidiChannels;
    const int number = message[1];
    const double part = message[2] / 127.0;

    const std::scoped_lock lock(mutex_);
    const auto onChannel = [&](Control::Kind kind, double value) {
        return Control{.kind = kind, .number = number, .value = value, .channel = channelOf(port, channel)};
    };
    if (status == NoteOn || status == NoteOff) {
        return onChannel(Control::Kind::Key, status == NoteOn ? part : 0);
    }
    if (status == PitchBend) {
        return onChannel(Control::Kind::Bend, kBendSemitones * bendOf(message[1], message[2]));
    }
    if (status != ControlChange) {
        return std::nullopt;
    }
    if (number >= kAllSoundOff) {
        const std::optional<Control::Kind> mode = channelModeOf(number);
        return mode ? std::optional(onChannel(*mode, 0)) : std::nullopt;
    }
    std::optional<Control> bound = turn({number, channel + 1, port}, part);
    if (!bound && number == kSustainPedal) {
        return onChannel(Control::Kind::Sustain, part > 0.5 ? 1 : 0);
    }
    return bound;
}

std::vector<Control> MidiMap::unplug(const std::string& port) {
    const std::scoped_lock lock(mutex_);
    std::vector<Control> controls;
    for (int channel = 0; channel < kMidiChannels; ++channel) {
        controls.push_back({.kind = Control::Kind::Reset, .channel = channelOf(port, channel)});
        controls.push_back({.kind = Control::Kind::NotesOff, .channel = channelOf(port, channel)});
    }
    return controls;
}

std::optional<Control> MidiMap::turn(const Knob& knob, double part) {
    if (!learning_.empty()) {
        std::erase_if(bindings_, [this](const auto& binding) { return binding.second == learning_; });
        bindings_[knob] = std::exchange(learning_, {});
    }
    // The binding that says most about the knob wins.
    std::string key;
    for (const Knob& each : {Knob{knob.controller}, Knob{knob.controller, knob.channel},
                             Knob{knob.controller, std::nullopt, knob.port}, knob}) {
        key = bindings_.contains(each) ? bindings_[each] : key;
    }
    if (key == "x" || key == "y") {
        (key == "x" ? point_.x : point_.y) = part;
        return Control{Control::Kind::Position, Performer::kPointer, point_};
    }
    const auto* field = std::ranges::find(kControlledFields, key, [](const auto& each) { return each.parameter.key; });
    if (field == kControlledFields.end()) {
        return std::nullopt;
    }
    return Control{.kind = Control::Kind::Set,
                   .number = field - kControlledFields.begin(),
                   .value = field->parameter.valueAt(part)};
}

HeldKeys::Channel MidiMap::channelOf(const std::string& port, int channel) {
    const int number = portNumbers_.try_emplace(port, static_cast<int>(portNumbers_.size())).first->second;
    return number * kMidiChannels + channel;
}

void MidiMap::learn(std::string key) {
    const std::scoped_lock lock(mutex_);
    learning_ = std::move(key);
}

bool MidiMap::learning() const {
    const std::scoped_lock lock(mutex_);
    return !learning_.empty();
}

MidiMap::Bindings MidiMap::bindings() const {
    const std::scoped_lock lock(mutex_);
    return bindings_;
}

void MidiMap::setBindings(Bindings bindings) {
    const std::scoped_lock lock(mutex_);
    bindings_ = std::move(bindings);
}

} // namespace smalti
