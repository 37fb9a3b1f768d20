#pragma once

#include "core/tools/perform/MidiInput.h"
#include "core/tools/perform/OscServer.h"
#include "widgets/session/Workspace.h"

namespace smalti {

/// The MIDI bindings that the first release kept for all corpora. A set-up that has none begins with these.
MidiMap::Bindings earlierBindings();

/// OSC and MIDI, both off until they are asked for.
class Controllers : public QObject {
    Q_OBJECT

public:
    Controllers(Workspace& workspace, QObject* parent);
    ~Controllers() override;

    /// Nothing turns it off. Says why if the port cannot be had.
    void setOsc(const std::optional<OscSettings>& settings);
    /// Nothing while it is off.
    [[nodiscard]] std::optional<int> oscPort() const { return osc_ ? std::optional(osc_->port()) : std::nullopt; }
    void setMidi(bool on);
    /// Null while it is off.
    [[nodiscard]] const MidiInput* midi() const { return midi_.get(); }
    MidiMap& midiMap() { return map_; }
    /// Takes those of the set-up, with no signal of bindingsChanged().
    void setBindings(const MidiMap::Bindings& bindings);
    void forgetBindings();
    /// Where the controllers' threads leave their controls.
    ControlQueue& queue() { return workspace_.performance.performerThread().queue(); }

signals:
    void changed();
    /// A knob has been learned, or all have been forgotten.
    void bindingsChanged();

private:
    void setFilter(const QString& filter);
    void followSwitches();
    void reportBindings();

    Workspace& workspace_;
    MidiMap map_;
    MidiMap::Bindings known_;
    std::shared_ptr<OscServer> osc_; ///< the performer's thread reports through it
    std::unique_ptr<MidiInput> midi_;
};

} // namespace smalti
