#pragma once

#include "core/audio/playback/AudioOutput.h"
#include "widgets/session/Notices.h"

#include <QTimer>

namespace smalti {

/// The player's link to a sound card, with settings that are remembered and a state that the window can show.
class AudioDevice : public QObject {
    Q_OBJECT

public:
    explicit AudioDevice(Notices& notices);

    /// Until this is called no device is looked for, and the player may be driven by hand.
    void connectToDevice();

    Player& player() { return player_; }
    [[nodiscard]] const OutputStatus& status() const { return status_; }
    [[nodiscard]] const DeviceSettings& settings() const { return settings_; }
    void setSettings(const DeviceSettings& settings);
    /// Opens an input too, or closes it. That is never remembered, so none opens unless the user asks.
    void setInput(std::optional<std::string> input);

signals:
    void statusChanged();
    /// The user has asked to see the settings.
    void settingsWanted();

private:
    void checkStatus();

    Notices& notices_;
    DeviceSettings settings_;
    OutputStatus status_;
    Player player_;
    std::unique_ptr<AudioOutput> output_;
    QTimer timer_;
};

} // namespace smalti
