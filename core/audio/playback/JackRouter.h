#pragma once

#include "core/audio/playback/Router.h"

#include <map>
#include <set>

namespace smalti {

/// How Smalti's JACK ports were last connected, so that a stream that is opened anew is connected as the user left it.
struct Patching {
    struct Connection {
        int channel = 0;
        std::string port; ///< the other end's full name

        auto operator<=>(const Connection&) const = default;
    };
    struct Side {
        std::vector<std::string> devicePorts; ///< of the device that was chosen; choosing another starts afresh
        std::set<Connection> connections;
    };

    std::map<Direction, Side> sides;
};

/// A device is a JACK client with audio ports. `patching` must outlive the router, which keeps it up to date.
std::unique_ptr<Router> makeJackRouter(RtAudioSystem& audio, Patching& patching);

/// It prints nothing, and starts no server.
bool jackIsRunning();

} // namespace smalti
