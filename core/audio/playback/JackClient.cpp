#include "core/audio/playback/JackClient.h"

#include "core/audio/playback/JackLock.h"
#include "core/base/system/Process.h"

namespace smalti {

void CloseJackClient::operator()(jack_client_t* client) const {
    const auto lock = lockJackClients();
    jack_client_close(client);
}

JackClient openJackClient(const char* name) {
    const auto lock = lockJackClients();
    jack_set_error_function([](const char*) {});
    jack_set_info_function([](const char*) {});
    JackClient client(jack_client_open(name, JackNoStartServer, nullptr));
    if (client) {
        ignoreBrokenPipes(); // JACK 1 writes to its server's socket even when the server has gone
    }
    return client;
}

} // namespace smalti
