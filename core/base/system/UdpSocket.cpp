#include "core/base/system/UdpSocket.h"

#include <netinet/in.h>
#include <poll.h>
#include <sys/socket.h>

#include <array>
#include <cerrno>
#include <system_error>

namespace smalti {

namespace {

FileDescriptor newUdpSocket(int family) {
    return FileDescriptor(::socket(family, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0));
}

sockaddr_in ipv4Address(std::uint32_t host, std::uint16_t port) {
    return {.sin_family = AF_INET, .sin_port = htons(port), .sin_addr = {htonl(host)}};
}

sockaddr_in6 ipv6Loopback(std::uint16_t port) {
    return {.sin6_family = AF_INET6, .sin6_port = htons(port), .sin6_addr = in6addr_loopback};
}

template <typename Address>
bool bindTo(const FileDescriptor& socket, const Address& address) {
    return ::bind(socket.number(), reinterpret_cast<const sockaddr*>(&address), sizeof(address)) == 0;
}

template <typename Address>
void sendTo(const FileDescriptor& socket, std::string_view bytes, const Address& address) {
    ::sendto(socket.number(), bytes.data(), bytes.size(), 0, reinterpret_cast<const sockaddr*>(&address),
             sizeof(address));
}

/// Nothing if no datagram is waiting.
template <typename Address>
std::optional<std::string_view> receiveFrom(const FileDescriptor& socket, std::span<char> buffer, Address& from) {
    socklen_t size = sizeof(from);
    const ssize_t count =
        ::recvfrom(socket.number(), buffer.data(), buffer.size(), 0, reinterpret_cast<sockaddr*>(&from), &size);
    if (count < 0) {
        return std::nullopt;
    }
    return std::string_view(buffer.data(), static_cast<std::size_t>(count));
}

} // namespace

UdpSocket::UdpSocket(int port, Reach reach) : ipv4_(newUdpSocket(AF_INET)) {
    const std::uint32_t host = reach == Reach::Network ? INADDR_ANY : INADDR_LOOPBACK;
    sockaddr_in address = ipv4Address(host, static_cast<std::uint16_t>(port));
    socklen_t size = sizeof(address);
    if (!bindTo(ipv4_, address) || ::getsockname(ipv4_.number(), reinterpret_cast<sockaddr*>(&address), &size) != 0) {
        throw std::system_error(errno, std::generic_category());
    }
    port_ = ntohs(address.sin_port);
    if (FileDescriptor ipv6 = newUdpSocket(AF_INET6); bindTo(ipv6, ipv6Loopback(static_cast<std::uint16_t>(port_)))) {
        ipv6_ = std::move(ipv6);
    }
}

std::optional<UdpSocket::Datagram> UdpSocket::receive(std::span<char> buffer,
                                                      std::chrono::milliseconds patience) const {
    std::array<pollfd, 2> waiting{{{ipv4_.number(), POLLIN, 0}, {ipv6_.number(), POLLIN, 0}}};
    ::poll(waiting.data(), waiting.size(), static_cast<int>(patience.count()));
    // IPv6 is asked first, so that a flood from the network cannot shut out this computer.
    sockaddr_in6 near{};
    if (const std::optional<std::string_view> bytes = receiveFrom(ipv6_, buffer, near)) {
        return Datagram{*bytes, {.port = ntohs(near.sin6_port), .family = UdpAddress::Family::Ipv6Loopback}};
    }
    sockaddr_in from{};
    if (const std::optional<std::string_view> bytes = receiveFrom(ipv4_, buffer, from)) {
        return Datagram{*bytes, {.host = ntohl(from.sin_addr.s_addr), .port = ntohs(from.sin_port)}};
    }
    return std::nullopt;
}

void UdpSocket::send(std::string_view bytes, UdpAddress to) const {
    if (to.family == UdpAddress::Family::Ipv6Loopback) {
        sendTo(ipv6_, bytes, ipv6Loopback(to.port));
    } else {
        sendTo(ipv4_, bytes, ipv4Address(to.host, to.port));
    }
}

} // namespace smalti
