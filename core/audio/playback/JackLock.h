#pragma once

#include <mutex>

namespace smalti {

/// Held around every call that may open or close a JACK client, RtAudio's and RtMidi's too.
/// JACK 1 starts and ends one logging thread for the whole process there, unguarded: two at once hang or crash.
/// Code that serves other systems as well passes `isJack`, so that one of those never keeps JACK waiting.
[[nodiscard]] std::unique_lock<std::mutex> lockJackClients(bool isJack = true);

} // namespace smalti
