#pragma once

#include "core/tools/perform/Midi.h"
#include "core/tools/perform/OscServer.h"
#include "widgets/session/Workspace.h"

namespace smalti {

/// OSC and MIDI, both off until they are asked for.
class Controllers : public QObject {
    Q_OBJECT

public:
    Controllers(Workspace& workspace, QObject* parent);

    /// Nothing turns it off. Says why if the port cannot be had.
    void setOsc(const std::optional<OscSettings>& settings);
    /// Nothing while it is off.
    [[nodiscard]] std::optional<int> oscPort() const { return osc_ ? std::optional(osc_->port()) : std::nullopt; }
    void setMidi(bool on);
    /// Null while it is off.
    [[nodiscard]] const MidiInput* midi() const { return midi_.get(); }
    /// Its bindings are remembered.
    MidiMap& midiMap() { return map_; }
    void forgetBindings();
    /// Where the controllers' threads leave their controls.
    ControlQueue& queue() { return queue_; }

signals:
    void changed();
    /// A controller has changed the performer's settings.
    void settingsMoved();

private:
    void takeControls();
    void rememberBindings();

    Workspace& workspace_;
    MidiMap map_;
    MidiMap::Bindings remembered_;
    ControlQueue queue_;
    std::unique_ptr<OscServer> osc_;
    std::unique_ptr<MidiInput> midi_;
};

} // namespace smalti
