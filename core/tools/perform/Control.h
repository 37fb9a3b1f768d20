#pragma once

#include "core/tools/perform/Performer.h"

#include <chrono>
#include <mutex>
#include <utility>

namespace smalti {

/// What a controller asks for.
struct Control {
    enum class Kind : std::uint8_t {
        Position,
        Release,
        Trigger,
        Unit,
        Set,
        Filter,
        Stop,
        // The rest concern the keys of one MIDI channel.
        Key,
        Sustain,
        Bend,
        NotesOff, ///< as if each key were let go
        SoundOff, ///< whatever the pedal
        Reset     ///< of the pedal and the bend
    };

    Kind kind = Kind::Stop;
    std::int64_t number = 0; ///< the target, the unit, the key, or the index in kControlledFields
    MapPoint point;
    /// A key's velocity from 0 to 1, a setting's value within its range, 1 for a pedal that is down, or semitones.
    double value = 0;
    std::string text; ///< the filter
    HeldKeys::Channel channel = 0;
    std::optional<std::chrono::system_clock::time_point> time; ///< when it is to happen, if not at once

    /// Whether it makes no sound, and so still counts if a stop comes before it has been heeded.
    [[nodiscard]] bool outlastsStop() const;

    bool operator==(const Control&) const = default;
};

/// Does what it asks, unless that is to filter, which is the caller's to do. `at` is as in Performer.
void applyControl(Performer& performer, const Control& control, std::int64_t at = 0);

/// Carries controls from a controller's thread to the performer's. Of a flood, it drops what does not fit.
class ControlQueue {
public:
    static constexpr std::size_t kRoom = 256;

    /// `wake` is called on the controller's thread when the queue stops being empty.
    explicit ControlQueue(std::function<void()> wake) : wake_(std::move(wake)) {}

    void push(Control control);
    std::vector<Control> take();

private:
    std::function<void()> wake_;
    std::mutex mutex_;
    std::vector<Control> controls_;
};

} // namespace smalti
