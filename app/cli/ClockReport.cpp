#include "app/cli/ClockReport.h"

#include "app/cli/Console.h"

#include <fmt/format.h>

namespace smalti::cli {

void ClockReport::awaitClock() const {
    const auto isFound = [this] {
        const ClockStatus status = clock_.status();
        return source_ == ClockSource::Link ? status.peers > 0 : status.state != ClockStatus::State::Absent;
    };
    const auto end = std::chrono::steady_clock::now() + std::chrono::seconds(1);
    while (!isFound() && std::chrono::steady_clock::now() < end) {
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
}

void ClockReport::follow() {
    constexpr std::chrono::milliseconds kSettled(500);
    const auto now = std::chrono::steady_clock::now();
    if (const std::string state = stateText(); std::exchange(state_, state) != state) {
        since_ = now;
    } else if (now - since_ > kSettled && std::exchange(said_, state) != state) {
        say(fmt::format("{}; the tempo is {:.1f} bpm", state, clock_.line().tempo));
    }
}

std::string ClockReport::stateText() const {
    const ClockStatus status = clock_.status();
    const bool isAbsent = status.state == ClockStatus::State::Absent;
    const char* const run = status.state == ClockStatus::State::Rolling ? "rolling" : "stopped";
    const char* const peers = status.peers == 1 ? "peer" : "peers";
    switch (source_) {
    case ClockSource::Link:
        return isAbsent ? "warning: Link could not be started"
                        : fmt::format("Link is {} with {} {}", run, status.peers, peers);
    case ClockSource::Jack:
        return isAbsent ? "warning: no JACK server is running" : fmt::format("JACK's transport is {}", run);
    case ClockSource::Midi:
        return isAbsent ? "warning: no MIDI clock is arriving"
                        : fmt::format("the MIDI clock of \"{}\" is {}", status.port, run);
    case ClockSource::Own:
        break;
    }
    return {};
}

} // namespace smalti::cli
