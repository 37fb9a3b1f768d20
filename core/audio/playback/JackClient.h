#pragma once

#include <jack/jack.h>

#include <memory>

namespace smalti {

struct CloseJackClient {
    void operator()(jack_client_t* client) const;
};
using JackClient = std::unique_ptr<jack_client_t, CloseJackClient>;

/// Null if no server runs. It prints nothing, and starts no server.
JackClient openJackClient(const char* name);

} // namespace smalti
