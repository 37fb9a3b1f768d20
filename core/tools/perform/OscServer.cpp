#include "core/tools/perform/OscServer.h"

#include "core/base/Translation.h"
#include "core/tools/perform/OscMessages.h"

#include <system_error>

namespace smalti {
namespace {

UdpSocket openOscSocket(const OscSettings& settings) {
    try {
        return {settings.port, settings.remote ? UdpSocket::Reach::Network : UdpSocket::Reach::ThisComputer};
    } catch (const std::system_error& error) {
        throw Error(phrase("OSC cannot use port {}: {}", settings.port, error.code().message()));
    }
}

} // namespace

OscServer::OscServer(const OscSettings& settings, ControlQueue& queue)
    : queue_(queue), socket_(openOscSocket(settings)), replyPort_(settings.replyPort),
      thread_([this](const std::stop_token& stop) { listen(stop); }) {}

void OscServer::listen(const std::stop_token& stop) {
    constexpr std::chrono::milliseconds kPatience(50); // the longest that a request to stop goes unseen
    std::string buffer(UdpSocket::kLargestDatagram, '\0');
    while (!stop.stop_requested()) {
        const std::optional<UdpSocket::Datagram> datagram = socket_.receive(buffer, kPatience);
        if (!datagram) {
            continue;
        }
        for (Control& control : parseOscPacket(datagram->bytes)) {
            sender_ = datagram->sender;
            queue_.push(std::move(control));
        }
    }
}

void OscServer::report(UnitId unit, MapPoint point) const {
    UdpAddress address = sender_;
    if (address == UdpAddress()) {
        return;
    }
    if (replyPort_ != 0) {
        address.port = static_cast<std::uint16_t>(replyPort_);
    }
    socket_.send(soundingPacket(unit, point), address);
}

} // namespace smalti
