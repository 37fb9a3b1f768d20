#include "core/base/system/UdpSocket.h"

#include <netinet/in.h>
#include <poll.h>
#include <sys/socket.h>

#include <cerrno>
#include <system_error>

namespace smalti {
namespace {

sockaddr_in inNetworkOrder(UdpAddress address) {
    return {.sin_family = AF_INET,
            .sin_port = htons(static_cast<std::uint16_t>(address.port)),
            .sin_addr = {htonl(address.host)}};
}

} // namespace

UdpSocket::UdpSocket(int port, Reach reach)
    : descriptor_(::socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0)) {
    const std::uint32_t host = reach == Reach::Network ? INADDR_ANY : INADDR_LOOPBACK;
    sockaddr_in address = inNetworkOrder({host, static_cast<std::uint32_t>(port)});
    socklen_t size = sizeof(address);
    if (::bind(descriptor_.number(), reinterpret_cast<sockaddr*>(&address), size) != 0 ||
        ::getsockname(descriptor_.number(), reinterpret_cast<sockaddr*>(&address), &size) != 0) {
        throw std::system_error(errno, std::generic_category());
    }
    port_ = ntohs(address.sin_port);
}

std::optional<UdpSocket::Datagram> UdpSocket::receive(std::span<char> buffer,
                                                      std::chrono::milliseconds patience) const {
    pollfd waiting{descriptor_.number(), POLLIN, 0};
    ::poll(&waiting, 1, static_cast<int>(patience.count()));
    sockaddr_in from{};
    socklen_t size = sizeof(from);
    const ssize_t count =
        ::recvfrom(descriptor_.number(), buffer.data(), buffer.size(), 0, reinterpret_cast<sockaddr*>(&from), &size);
    if (count < 0) {
        return std::nullopt;
    }
    return Datagram{.bytes = {buffer.data(), static_cast<std::size_t>(count)},
                    .sender = {ntohl(from.sin_addr.s_addr), ntohs(from.sin_port)}};
}

void UdpSocket::send(std::string_view bytes, UdpAddress to) const {
    const sockaddr_in address = inNetworkOrder(to);
    ::sendto(descriptor_.number(), bytes.data(), bytes.size(), 0, reinterpret_cast<const sockaddr*>(&address),
             sizeof(address));
}

} // namespace smalti
