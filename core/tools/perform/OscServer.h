#pragma once

#include "core/base/system/UdpSocket.h"
#include "core/tools/perform/Control.h"

#include <atomic>
#include <thread>

namespace smalti {

struct OscSettings {
    int port = 9000;     ///< 0 takes any that is free
    int replyPort = 0;   ///< 0 answers to the port that the last message came from
    bool remote = false; ///< whether other computers may send too
};

/// Listens for OSC over UDP, on a thread of its own. The socket is not liblo's, which cannot keep to loopback.
class OscServer {
public:
    /// Throws an Error that says why if the port cannot be had. `queue` must outlive it.
    OscServer(const OscSettings& settings, ControlQueue& queue);

    [[nodiscard]] int port() const { return socket_.port(); }
    /// Tells whoever sent the last control. It never waits.
    void report(UnitId unit, MapPoint point) const;

private:
    void listen(const std::stop_token& stop);

    ControlQueue& queue_;
    UdpSocket socket_;
    int replyPort_;
    std::atomic<UdpAddress> sender_; ///< of the last control; all zeros before the first
    std::jthread thread_;            ///< last, so that it stops before the rest goes
};

} // namespace smalti
