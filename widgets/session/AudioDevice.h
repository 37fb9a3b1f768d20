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
    /// Only its system, device, rate and buffer are heeded.
    void setSettings(const DeviceSettings& settings);
    /// Each layout has its own output channels, which come back with it.
    void setSpeakers(const SpeakerLayout& speakers);
    /// As parseOutputChannels() reads them, and it throws as that does.
    void setOutputChannels(const QString& list);
    [[nodiscard]] QString outputChannels() const;
    /// The input that openInput() opens; empty for the default. It is remembered.
    [[nodiscard]] const std::string& chosenInput() const { return chosenInput_; }
    [[nodiscard]] InputChannels chosenChannels() const { return chosenChannels_; }
    void chooseInput(const std::string& name, InputChannels channels);
    /// Or closes it. That is never remembered, so no input opens unless the user asks.
    void openInput(bool open);

signals:
    void statusChanged();
    void speakersChanged();
    /// The user has asked to see the settings.
    void settingsWanted();

private:
    [[nodiscard]] QString channelsKey() const;
    void useSpeakers(const SpeakerLayout& speakers);
    void applySettings();
    void checkStatus();

    Notices& notices_;
    DeviceSettings settings_;
    std::string chosenInput_;
    InputChannels chosenChannels_;
    OutputStatus status_;
    Player player_;
    std::unique_ptr<AudioOutput> output_;
    QTimer timer_;
};

} // namespace smalti
