#pragma once

#include "core/base/system/FileDescriptor.h"

#include <chrono>
#include <cstdint>
#include <optional>
#include <string_view>

namespace smalti {

/// An IPv4 address or IPv6's loopback, and a port, as plain numbers. It has no padding, so it can be an atomic.
struct UdpAddress {
    enum class Family : std::uint16_t { Ipv4, Ipv6Loopback }; // NOLINT(performance-enum-size): no padding

    std::uint32_t host = 0;
    std::uint16_t port = 0;
    Family family = Family::Ipv4;

    bool operator==(const UdpAddress&) const = default;
};

/// A bound UDP port. It is on IPv6's loopback too where that can be had, since "localhost" often means ::1. It is never
/// on IPv6 beyond that, where an address can be reached from the whole internet. One thread may receive while others
/// send.
class UdpSocket {
public:
    enum class Reach : std::uint8_t { ThisComputer, Network };

    struct Datagram {
        std::string_view bytes; ///< within the buffer that receive() was given
        UdpAddress sender;
    };
    /// A buffer of this size holds any datagram.
    static constexpr std::size_t kLargestDatagram = 65'536;

    /// A port of 0 takes any that is free. Throws a std::system_error if the port cannot be had.
    UdpSocket(int port, Reach reach);

    [[nodiscard]] int port() const { return port_; }

    /// The next datagram, or nothing if none comes within `patience`.
    [[nodiscard]] std::optional<Datagram> receive(std::span<char> buffer, std::chrono::milliseconds patience) const;
    /// It never waits: what cannot go at once is dropped.
    void send(std::string_view bytes, UdpAddress to) const;

private:
    FileDescriptor ipv4_;
    FileDescriptor ipv6_;
    int port_ = 0;
};

} // namespace smalti
