#include "widgets/session/LiveInput.h"

namespace smalti {

LiveInput::LiveInput(AudioDevice& device, Audition& audition, Notices& notices, int tickMs, StreamMaker makeStream)
    : device_(device), audition_(audition), notices_(notices), makeStream_(std::move(makeStream)) {
    timer_.setInterval(tickMs);
    connect(&timer_, &QTimer::timeout, this, &LiveInput::tick);
    connect(&audition, &Audition::stopped, this, &LiveInput::stop);
}

void LiveInput::start() {
    if (!active() && device_.settings().input) {
        audition_.stop(); // which ends the other one
    }
    notices_.withdraw("input");
    device_.openInput(true);
    timer_.start();
    emit activeChanged();
}

void LiveInput::stop() {
    if (active()) {
        timer_.stop();
        audition_.stopStream();
        device_.openInput(false);
        emit activeChanged();
    }
}

void LiveInput::tick() {
    const OutputStatus& status = device_.status();
    const bool running = status.state == OutputStatus::State::Running && device_.player().rate() == status.device.rate;
    if (running && !status.device.input && !status.problem.empty()) {
        notices_.post({.text = tr("The input cannot be used. %1").arg(sentence(status.problem)),
                       .topic = "input",
                       .remedyText = tr("Audio Settings…"),
                       .remedy = [device = &device_] { emit device->settingsWanted(); }});
        stop();
        return;
    }
    if (running && status.device.input && !audition_.streaming()) {
        audition_.playStream(makeStream_(status.device));
    }
    emit ticked();
}

} // namespace smalti
