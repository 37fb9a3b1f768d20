#include "widgets/window/AudioSettingsDialog.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/session/SpeakerBox.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

#include <numbers>

namespace smalti {

AudioSettingsDialog::AudioSettingsDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), workspace_(workspace), output_(new QComboBox), outputChannels_(new QLineEdit),
      rate_(new QComboBox), buffer_(new QComboBox), input_(new QComboBox), channels_(new QComboBox),
      status_(makeHint({})) {
    setWindowTitle(tr("Audio Settings"));
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(440);
    const DeviceSettings& settings = workspace.device.settings();
    rate_->addItem(tr("The device's own"), 0);
    for (const int rate : {44'100, 48'000, 88'200, 96'000}) {
        rate_->addItem(valueText(rate, Quantity::Hertz), rate);
    }
    rate_->setCurrentIndex(std::max(0, rate_->findData(settings.rate)));
    for (const int frames : {64, 128, 256, 512, 1024, 2048}) {
        buffer_->addItem(tr("%1 frames").arg(frames), frames);
    }
    buffer_->setCurrentIndex(std::max(0, buffer_->findData(settings.bufferFrames)));
    buffer_->setToolTip(tr("Smaller answers sooner. Choose a larger one if you hear crackles"));
    status_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    input_->setToolTip(tr("What Live in the Vocoder tab and Microphone in the Perform tab listen to"));
    channels_->setToolTip(tr("A pair is heard as one. A microphone on either channel keeps its level"));
    outputChannels_->setAccessibleName(tr("Output channels"));
    outputChannels_->setToolTip(
        tr("The device's channel for each speaker, such as 1-4, 7, 8. One number is the first of a run"));
    showOutputs();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons->addButton(tr("&Test Tone"), QDialogButtonBox::ActionRole), &QPushButton::clicked, this,
            &AudioSettingsDialog::playTestTone);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::close);
    auto* form = new QFormLayout(this);
    form->addRow(tr("&Output"), output_);
    form->addRow(tr("&Speakers"), makeDeviceSpeakerBox(workspace.device, workspace.notices));
    form->addRow(tr("Output cha&nnels"), outputChannels_);
    form->addRow(tr("Sample &rate"), rate_);
    form->addRow(tr("&Buffer"), buffer_);
    form->addRow(tr("&Input"), input_);
    form->addRow(tr("Input c&hannels"), channels_);
    form->addRow(status_);
    form->addRow(buttons);

    for (QComboBox* box : {output_, rate_, buffer_}) {
        connect(box, &QComboBox::activated, this, &AudioSettingsDialog::applyChoice);
    }
    connect(input_, &QComboBox::activated, this, [this] {
        channels_->setCurrentIndex(0); // another device has other channels
        applyInput();
    });
    connect(channels_, &QComboBox::activated, this, &AudioSettingsDialog::applyInput);
    connect(outputChannels_, &QLineEdit::editingFinished, this, &AudioSettingsDialog::applyOutputChannels);
    const auto showOutputChannels = [this] { outputChannels_->setText(workspace_.device.outputChannels()); };
    showOutputChannels();
    connect(&workspace.device, &AudioDevice::speakersChanged, this, showOutputChannels);
    for (QAbstractButton* button : buttons->buttons()) {
        static_cast<QPushButton*>(button)->setAutoDefault(false); // Return in the field of channels only applies them
    }
    connect(&workspace.device, &AudioDevice::statusChanged, this, &AudioSettingsDialog::showStatus);
    showStatus();
    listing_ = workspace.jobs.start(
        {}, [](Progress&) { return listAudioSystems(); },
        [this](const std::vector<AudioSystem>& systems) {
            systems_ = systems;
            showOutputs();
            showInputs();
        });
}

std::vector<AudioSystem::Input> AudioSettingsDialog::inputs() const {
    const auto system = std::ranges::find(systems_, workspace_.device.status().device.system, &AudioSystem::name);
    return system != systems_.end() ? system->inputs : std::vector<AudioSystem::Input>();
}

void AudioSettingsDialog::showInputs() {
    input_->clear();
    input_->addItem(tr("The system's default"), QString(""));
    for (const AudioSystem::Input& input : inputs()) {
        input_->addItem(toQt(input.name), toQt(input.name));
    }
    const QString chosen = toQt(workspace_.device.chosenInput());
    if (input_->findData(chosen) < 0) {
        input_->addItem(chosen, chosen);
    }
    input_->setCurrentIndex(input_->findData(chosen));
    showChannels();
}

void AudioSettingsDialog::showChannels() {
    const std::vector<AudioSystem::Input> all = inputs();
    const std::string& name = workspace_.device.chosenInput();
    const auto input = name.empty() ? all.begin() : std::ranges::find(all, name, &AudioSystem::Input::name);
    const InputChannels chosen = workspace_.device.chosenChannels();
    const int count = std::max(input != all.end() ? input->channels : 2, chosen.first + 1);

    // An item's data is its first channel and its count.
    channels_->clear();
    for (int first = 0; first < count; first += 2) {
        const bool isPair = first + 1 < count;
        const QString pair = isPair ? tr("%1 and %2").arg(first + 1).arg(first + 2) : QString::number(first + 1);
        channels_->addItem(pair, QPoint(first, 2));
        if (isPair) {
            channels_->addItem(QString::number(first + 1), QPoint(first, 1));
            channels_->addItem(QString::number(first + 2), QPoint(first + 1, 1));
        }
    }
    const int index = channels_->findData(QPoint(chosen.first, chosen.count));
    channels_->setCurrentIndex(index >= 0 ? index : channels_->findData(QPoint(chosen.first, 2)));
}

void AudioSettingsDialog::applyInput() {
    const QPoint channels = channels_->currentData().toPoint();
    workspace_.device.chooseInput(input_->currentData().toString().toStdString(), {channels.x(), channels.y()});
    showChannels();
}

void AudioSettingsDialog::showOutputs() {
    output_->clear();
    output_->addItem(tr("The system's default"), QStringList{"", ""});
    for (const AudioSystem& system : systems_) {
        for (const std::string& device : system.outputs) {
            output_->addItem(QStringLiteral("%1 (%2)").arg(toQt(device), toQt(system.label)),
                             QStringList{toQt(system.name), toQt(device)});
        }
    }
    const DeviceSettings& settings = workspace_.device.settings();
    const QStringList chosen{toQt(settings.system), toQt(settings.device)};
    if (output_->findData(chosen) < 0) {
        output_->addItem(chosen.back(), chosen);
    }
    output_->setCurrentIndex(output_->findData(chosen));
}

void AudioSettingsDialog::applyChoice() {
    const QStringList names = output_->currentData().toStringList();
    workspace_.device.setSettings({.system = names.front().toStdString(),
                                   .device = names.back().toStdString(),
                                   .rate = rate_->currentData().toInt(),
                                   .bufferFrames = buffer_->currentData().toInt()});
}

void AudioSettingsDialog::applyOutputChannels() {
    try {
        workspace_.device.setOutputChannels(outputChannels_->text());
        showStatus();
    } catch (const Error& error) {
        status_->setText(sentence(error.what()));
        setWarningLook(status_, true);
    }
}

void AudioSettingsDialog::showStatus() {
    const OutputStatus& status = workspace_.device.status();
    status_->setText(status.state == OutputStatus::State::Running
                         ? tr("Playing through %1 at %2, %3 frames at a time.")
                               .arg(toQt(status.device.device), valueText(status.device.rate, Quantity::Hertz),
                                    QString::number(status.device.bufferFrames))
                         : sentence(status.problem));
    if (!status.speakersProblem.empty()) {
        status_->setText(tr("%1 Smalti plays in stereo meanwhile.").arg(sentence(status.speakersProblem)));
    }
    setWarningLook(status_, !status.speakersProblem.empty());
    QStringList used;
    for (const int channel : status.device.outputChannels) {
        used << QString::number(channel + 1);
    }
    outputChannels_->setPlaceholderText(used.join(", "));
    showInputs();
}

void AudioSettingsDialog::playTestTone() {
    // Each speaker beeps in turn, in the order of the channels. Without real speakers, the four corners do.
    const SpeakerLayout layout = workspace_.device.player().panner()->layout();
    Sound tone;
    Samples& samples = tone.channels.emplace_back(tone.rate / 2);
    for (std::size_t i = 0; i < samples.size(); ++i) {
        samples[i] =
            static_cast<float>(0.15 * std::sin(2 * std::numbers::pi * 440 * static_cast<double>(i) / tone.rate));
    }
    const auto beep = std::make_shared<const Sound>(std::move(tone));
    if (layout.isStereo()) {
        workspace_.audition.playSound(beep, {});
        return;
    }
    std::vector<GrainStream::Part> parts;
    for (const Speaker& speaker : layout.speakers.empty() ? speakerLayoutCalled("quad").speakers : layout.speakers) {
        if (speaker) {
            Grain grain = plainGrain(0, 0.3);
            grain.aim = {speaker->azimuth, speaker->elevation};
            parts.push_back({beep, static_cast<double>(parts.size()) * beep->seconds(), grain});
        }
    }
    const double seconds = static_cast<double>(parts.size()) * beep->seconds();
    workspace_.audition.playGrains(std::move(parts), {seconds}, beep.get(), 0, {});
}

} // namespace smalti
