#include "widgets/window/AudioSettingsDialog.h"

#include "widgets/kit/controls/Controls.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

#include <numbers>

namespace smalti {

AudioSettingsDialog::AudioSettingsDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), workspace_(workspace), output_(new QComboBox), rate_(new QComboBox), buffer_(new QComboBox),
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
    showDevices({});

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons->addButton(tr("&Test Tone"), QDialogButtonBox::ActionRole), &QPushButton::clicked, this,
            &AudioSettingsDialog::playTestTone);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::close);
    auto* form = new QFormLayout(this);
    form->addRow(tr("&Output"), output_);
    form->addRow(tr("Sample &rate"), rate_);
    form->addRow(tr("&Buffer"), buffer_);
    form->addRow(status_);
    form->addRow(buttons);

    for (QComboBox* box : {output_, rate_, buffer_}) {
        connect(box, &QComboBox::activated, this, &AudioSettingsDialog::applyChoice);
    }
    connect(&workspace.device, &AudioDevice::statusChanged, this, &AudioSettingsDialog::showStatus);
    showStatus();
    listing_ = workspace.jobs.start(
        {}, [](Progress&) { return listAudioSystems(); },
        [this](const std::vector<AudioSystem>& systems) { showDevices(systems); });
}

void AudioSettingsDialog::showDevices(const std::vector<AudioSystem>& systems) {
    output_->clear();
    output_->addItem(tr("The system's default"), QStringList{"", ""});
    for (const AudioSystem& system : systems) {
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

void AudioSettingsDialog::showStatus() {
    const OutputStatus& status = workspace_.device.status();
    status_->setText(status.state == OutputStatus::State::Running
                         ? tr("Playing through %1 at %2, %3 frames at a time.")
                               .arg(toQt(status.device.device), valueText(status.device.rate, Quantity::Hertz),
                                    QString::number(status.device.bufferFrames))
                         : sentence(status.problem));
}

void AudioSettingsDialog::playTestTone() {
    Sound tone;
    Samples& samples = tone.channels.emplace_back(tone.rate / 2);
    for (std::size_t i = 0; i < samples.size(); ++i) {
        samples[i] =
            static_cast<float>(0.15 * std::sin(2 * std::numbers::pi * 440 * static_cast<double>(i) / tone.rate));
    }
    workspace_.audition.playSound(std::make_shared<const Sound>(std::move(tone)), {});
}

} // namespace smalti
