#pragma once

#include "core/audio/space/SpeakerLayout.h"
#include "widgets/session/AudioDevice.h"

#include <QComboBox>

namespace smalti {

/// A choice among the built-in layouts of speakers, or of a file that lists them.
class SpeakerBox : public QComboBox {
    Q_OBJECT

public:
    /// A file that cannot be used is named in a notice, and the choice stays as it was.
    SpeakerBox(Notices& notices, const SpeakerLayout& speakers);

    [[nodiscard]] const SpeakerLayout& speakers() const { return speakers_; }
    /// Emits nothing.
    void setSpeakers(const SpeakerLayout& speakers);
    /// For a file dialog.
    std::pair<QString, QWidget*> asRow() { return {tr("Spea&kers:"), this}; }

signals:
    void chosen();

private:
    void choose(const std::string& name);

    Notices& notices_;
    SpeakerLayout speakers_;
};

/// One that shows and sets what the device plays through.
SpeakerBox* makeDeviceSpeakerBox(AudioDevice& device, Notices& notices);

} // namespace smalti
