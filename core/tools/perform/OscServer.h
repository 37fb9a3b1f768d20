#pragma once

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
    ~OscServer();
    OscServer(const OscServer&) = delete;
    OscServer& operator=(const OscServer&) = delete;

    [[nodiscard]] int port() const { return port_; }
    /// Tells whoever sent the last control. It never waits.
    void report(UnitId unit, MapPoint point) const;

private:
    void listen(const std::stop_token& stop);

    ControlQueue& queue_;
    int socket_;
    int port_ = 0;
    int replyPort_;
    std::atomic<std::uint64_t> sender_ = 0; ///< its address and its port, as the network has them
    std::thread thread_;
    std::stop_source stop_;
};

} // namespace smalti
