#include "widgets/session/AudioDevice.h"

#include <QSettings>

namespace smalti {

AudioDevice::AudioDevice(Notices& notices) : notices_(notices) {
    const QSettings stored;
    settings_ = {.system = stored.value("audio/system").toString().toStdString(),
                 .device = stored.value("audio/device").toString().toStdString(),
                 .rate = std::clamp(stored.value("audio/rate").toInt(), 0, kHighestRate),
                 .bufferFrames = std::clamp(stored.value("audio/buffer", settings_.bufferFrames).toInt(), 32, 8192)};
    chosenInput_ = stored.value("audio/input").toString().toStdString();
    chosenChannels_ = {.first = std::max(0, stored.value("audio/firstInputChannel").toInt()),
                       .count = std::clamp(stored.value("audio/inputChannels", 2).toInt(), 1, 2)};
    connect(&timer_, &QTimer::timeout, this, &AudioDevice::checkStatus);
}

void AudioDevice::connectToDevice() {
    constexpr int kCheckMs = 100;
    const std::string remembered = toPath(QSettings().value("audio/speakers", "stereo").toString()).string();
    notices_.attempt([&] { useSpeakers(speakerLayoutCalled(remembered)); });
    output_ = std::make_unique<AudioOutput>(player_, settings_);
    timer_.start(kCheckMs);
}

void AudioDevice::setSettings(const DeviceSettings& settings) {
    settings_.system = settings.system;
    settings_.device = settings.device;
    settings_.rate = settings.rate;
    settings_.bufferFrames = settings.bufferFrames;
    QSettings stored;
    stored.setValue("audio/system", toQt(settings.system));
    stored.setValue("audio/device", toQt(settings.device));
    stored.setValue("audio/rate", settings.rate);
    stored.setValue("audio/buffer", settings.bufferFrames);
    applySettings();
}

void AudioDevice::setSpeakers(const SpeakerLayout& speakers) {
    QSettings().setValue("audio/speakers", pathText(speakers.name));
    notices_.attempt([&] { useSpeakers(speakers); });
    applySettings();
}

void AudioDevice::useSpeakers(const SpeakerLayout& speakers) {
    settings_.speakers = speakers;
    settings_.outputChannels.clear();
    emit speakersChanged();
    settings_.outputChannels = parseOutputChannels(outputChannels().toStdString());
}

QString AudioDevice::channelsKey() const {
    return "audio/outputChannels/" + pathText(std::filesystem::path(settings_.speakers.name).filename());
}

QString AudioDevice::outputChannels() const {
    return QSettings().value(channelsKey()).toString();
}

void AudioDevice::setOutputChannels(const QString& list) {
    settings_.outputChannels = parseOutputChannels(list.toStdString());
    QSettings().setValue(channelsKey(), list);
    applySettings();
}

void AudioDevice::chooseInput(const std::string& name, InputChannels channels) {
    chosenInput_ = name;
    chosenChannels_ = channels;
    QSettings stored;
    stored.setValue("audio/input", toQt(name));
    stored.setValue("audio/firstInputChannel", channels.first);
    stored.setValue("audio/inputChannels", channels.count);
    openInput(settings_.input.has_value());
}

void AudioDevice::openInput(bool open) {
    settings_.input = open ? std::optional(chosenInput_) : std::nullopt;
    settings_.inputChannels = open ? chosenChannels_ : InputChannels();
    applySettings();
}

void AudioDevice::applySettings() {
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
    if (now.speakersProblem.empty()) {
        notices_.withdraw("speakers");
    } else if (now.speakersProblem != status_.speakersProblem) {
        notices_.post({.text = tr("%1 Smalti plays in stereo meanwhile.").arg(sentence(now.speakersProblem)),
                       .topic = "speakers",
                       .remedyText = tr("Audio Settings…"),
                       .remedy = [this] { emit settingsWanted(); }});
    }
    status_ = now;
    emit statusChanged();
}

} // namespace smalti
