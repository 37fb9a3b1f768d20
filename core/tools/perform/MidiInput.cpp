#include "core/tools/perform/MidiInput.h"

namespace smalti {

namespace {

/// ALSA ends an address in numbers such as " 24:0", which depend on the order of plugging in.
std::string withoutAlsaNumbers(const std::string& address) {
    const std::size_t space = address.find_last_not_of("0123456789:");
    const bool numbered =
        space != std::string::npos && address[space] == ' ' && address.find(':', space) != std::string::npos;
    return numbered ? address.substr(0, space) : address;
}

MidiInput::Events controlEvents(MidiMap& map, ControlQueue& queue, std::function<void()> changed) {
    const auto receive = [&map, &queue](const std::string& port, std::span<const unsigned char> message,
                                        double /*time*/) {
        if (std::optional<Control> control = map.read(message, port)) {
            queue.push(std::move(*control));
        }
    };
    const auto letGo = [&map, &queue](const std::string& port) {
        for (Control& control : map.unplug(port)) {
            queue.push(std::move(control));
        }
    };
    return {receive, letGo, std::move(changed)};
}

} // namespace

MidiInput::MidiInput(MidiMap& map, ControlQueue& queue, std::function<void()> changed,
                     std::unique_ptr<MidiPorts> system)
    : MidiInput(controlEvents(map, queue, std::move(changed)), std::move(system)) {}

MidiInput::MidiInput(Events events, std::unique_ptr<MidiPorts> system)
    : events_(std::move(events)), system_(std::move(system)) {
    look();
    thread_ = std::jthread([this](const std::stop_token& stop) { watch(stop); });
}

std::vector<MidiInput::Port> MidiInput::ports() const {
    const std::scoped_lock lock(mutex_);
    return ports_;
}

void MidiInput::watch(const std::stop_token& stop) {
    std::mutex unshared;
    std::condition_variable_any stopped;
    std::unique_lock lock(unshared);
    while (!stopped.wait_for(lock, stop, std::chrono::seconds(1), [&] { return stop.stop_requested(); })) {
        if (look()) {
            events_.changed();
        }
    }
}

bool MidiInput::look() {
    const std::vector<std::string> addresses = system_->list();
    for (auto each = known_.begin(); each != known_.end();) {
        if (std::ranges::count(addresses, each->first) > 0) {
            ++each;
            continue;
        }
        const std::string name = each->second.port.name;
        each = known_.erase(each);
        events_.unplugged(name);
    }

    std::vector<Port> ports;
    for (const std::string& address : addresses) {
        if (!known_.contains(address)) {
            known_.emplace(address, Known{.port = {.name = freeName(address)}});
        }
        Known& known = known_.at(address);
        try {
            if (!known.connection) {
                known.connection = system_->open(address, std::bind_front(events_.receive, known.port.name));
                known.port.problem.clear();
            }
        } catch (const Error& error) {
            known.port.problem = error.what();
        }
        ports.push_back(known.port);
    }
    const std::scoped_lock lock(mutex_);
    return std::exchange(ports_, ports) != ports;
}

std::string MidiInput::freeName(const std::string& address) const {
    const std::string plain = withoutAlsaNumbers(address);
    std::string name = plain;
    const auto hasName = [&name](const auto& each) { return each.second.port.name == name; };
    for (int number = 2; std::ranges::any_of(known_, hasName); ++number) {
        name = plain + " (" + std::to_string(number) + ')';
    }
    return name;
}

} // namespace smalti
