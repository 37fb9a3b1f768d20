#include "core/tools/perform/OscServer.h"

#include "core/base/Translation.h"
#include "core/tools/perform/OscMessages.h"

#include <netinet/in.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

namespace smalti {

OscServer::OscServer(const OscSettings& settings, ControlQueue& queue)
    : queue_(queue), socket_(::socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0)),
      replyPort_(settings.replyPort) {
    sockaddr_in address{.sin_family = AF_INET,
                        .sin_port = htons(static_cast<std::uint16_t>(settings.port)),
                        .sin_addr = {htonl(settings.remote ? INADDR_ANY : INADDR_LOOPBACK)}};
    socklen_t size = sizeof(address);
    if (::bind(socket_, reinterpret_cast<sockaddr*>(&address), size) != 0 ||
        ::getsockname(socket_, reinterpret_cast<sockaddr*>(&address), &size) != 0) {
        const std::string cause = std::generic_category().message(errno);
        ::close(socket_);
        throw Error(phrase("OSC cannot use port {}: {}", settings.port, cause));
    }
    port_ = ntohs(address.sin_port);
    thread_ = std::thread(&OscServer::listen, this, stop_.get_token());
}

OscServer::~OscServer() {
    stop_.request_stop();
    thread_.join();
    ::close(socket_);
}

void OscServer::listen(const std::stop_token& stop) {
    constexpr int kLookMs = 50;
    std::string packet(65'536, '\0');
    while (!stop.stop_requested()) {
        pollfd waiting{socket_, POLLIN, 0};
        ::poll(&waiting, 1, kLookMs);
        sockaddr_in from{};
        socklen_t size = sizeof(from);
        const ssize_t count =
            ::recvfrom(socket_, packet.data(), packet.size(), 0, reinterpret_cast<sockaddr*>(&from), &size);
        for (Control& control : parseOscPacket(std::string_view(packet).substr(0, std::max<ssize_t>(0, count)))) {
            sender_ = std::uint64_t{from.sin_addr.s_addr} << 16U | from.sin_port;
            queue_.push(std::move(control));
        }
    }
}

void OscServer::report(UnitId unit, MapPoint point) const {
    if (const std::uint64_t sender = sender_; sender != 0) {
        const sockaddr_in address{.sin_family = AF_INET,
                                  .sin_port = replyPort_ != 0 ? htons(static_cast<std::uint16_t>(replyPort_))
                                                              : static_cast<std::uint16_t>(sender),
                                  .sin_addr = {static_cast<std::uint32_t>(sender >> 16U)}};
        const std::string packet = soundingPacket(unit, point);
        ::sendto(socket_, packet.data(), packet.size(), 0, reinterpret_cast<const sockaddr*>(&address),
                 sizeof(address));
    }
}

} // namespace smalti
