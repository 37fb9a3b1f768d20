#include "core/tools/perform/Midi.h"

#include <RtMidi.h>

namespace smalti {

std::optional<Control> MidiMap::read(std::span<const unsigned char> message) {
    enum Status : std::uint8_t { NoteOff = 0x80, NoteOn = 0x90, Controller = 0xB0 };
    constexpr int kAllSoundOff = 120;
    constexpr int kAllNotesOff = 123;
    if (message.size() != 3 || message[1] > 127 || message[2] > 127) {
        return std::nullopt;
    }
    const unsigned status = message[0] & 0xF0U;
    const int number = message[1];
    const double part = message[2] / 127.0;
    if (status == NoteOn || status == NoteOff) {
        return Control{.kind = Control::Kind::Key, .number = number, .value = status == NoteOn ? part : 0};
    }
    if (status != Controller) {
        return std::nullopt;
    }
    if (number == kAllSoundOff || number == kAllNotesOff) {
        return Control{Control::Kind::Stop};
    }
    const std::scoped_lock lock(mutex_);
    if (!learning_.empty()) {
        std::erase_if(bindings_, [this](const auto& binding) { return binding.second == learning_; });
        bindings_[number] = std::exchange(learning_, {});
    }
    const std::string key = bindings_.contains(number) ? bindings_[number] : std::string();
    if (key == "x" || key == "y") {
        (key == "x" ? point_.x : point_.y) = part;
        return Control{Control::Kind::Position, Performer::kPointer, point_};
    }
    const auto* field = std::ranges::find(kPerformFields, key, [](const auto& each) { return each.parameter.key; });
    if (field == kPerformFields.end()) {
        return std::nullopt;
    }
    return Control{
        .kind = Control::Kind::Set, .number = field - kPerformFields.begin(), .value = field->parameter.valueAt(part)};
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

MidiInput::MidiInput(MidiMap& map, ControlQueue& queue) : map_(map), queue_(queue) {
    const auto receive = [](double /*time*/, std::vector<unsigned char>* message, void* data) {
        const MidiInput& input = *static_cast<MidiInput*>(data);
        if (std::optional<Control> control = input.map_.read(*message)) {
            input.queue_.push(std::move(*control));
        }
    };
    const auto connect = [] { return std::make_unique<RtMidiIn>(RtMidi::UNSPECIFIED, "Smalti"); };
    try {
        for (unsigned port = 0, count = connect()->getPortCount(); port < count; ++port) {
            std::unique_ptr<RtMidiIn> input = connect();
            input->setCallback(receive, this);
            input->openPort(port, "input");
            ports_.push_back(input->getPortName(port));
            inputs_.push_back(std::move(input));
        }
    } catch (const RtMidiError&) {
        return; // there is no MIDI system, or a port has just gone; ports() has those that could be opened
    }
}

MidiInput::~MidiInput() = default;

} // namespace smalti
