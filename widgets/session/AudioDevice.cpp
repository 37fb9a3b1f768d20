#include "widgets/session/AudioDevice.h"

#include <QSettings>

namespace smalti {

AudioDevice::AudioDevice(Notices& notices) : notices_(notices) {
    const QSettings stored;
    settings_ = {.system = stored.value("audio/system").toString().toStdString(),
                 .device = stored.value("audio/device").toString().toStdString(),
                 .rate = std::clamp(stored.value("audio/rate").toInt(), 0, kHighestRate),
                 .bufferFrames = std::clamp(stored.value("audio/buffer", settings_.bufferFrames).toInt(), 32, 8192)};
    connect(&timer_, &QTimer::timeout, this, &AudioDevice::checkStatus);
}

void AudioDevice::connectToDevice() {
    constexpr int kCheckMs = 100;
    output_ = std::make_unique<AudioOutput>(player_, settings_);
    timer_.start(kCheckMs);
}

void AudioDevice::setSettings(const DeviceSettings& settings) {
    settings_ = {settings.system, settings.device, settings.rate, settings.bufferFrames, settings_.input};
    QSettings stored;
    stored.setValue("audio/system", toQt(settings.system));
    stored.setValue("audio/device", toQt(settings.device));
    stored.setValue("audio/rate", settings.rate);
    stored.setValue("audio/buffer", settings.bufferFrames);
    if (output_) {
        output_->setSettings(settings_);
    }
}

void AudioDevice::setInput(std::optional<std::string> input) {
    settings_.input = std::move(input);
    if (output_) {
        output_->setSettings(settings_);
        checkStatus();
    }
}

void AudioDevice::checkStatus() {
    using State = OutputStatus::State;
    const OutputStatus now = output_->status();
    if (now == status_) {
        return;
    }
    if (now.state == State::Unavailable && status_.state != State::Unavailable) {
        notices_.post(
            {.text = tr("%1 You can still edit and export, and sound will start as soon as a device is there.")
                         .arg(sentence(now.problem)),
             .topic = "audio",
             .remedyText = tr("Audio Settings…"),
             .remedy = [this] { emit settingsWanted(); }});
    } else if (now.state == State::Running && status_.state == State::Unavailable) {
        notices_.post(
            {.text = tr("Sound is back, on %1.").arg(toQt(now.device.device)), .isWarning = false, .topic = "audio"});
    }
    status_ = now;
    emit statusChanged();
}

} // namespace smalti
