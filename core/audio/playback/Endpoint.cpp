#include "core/audio/playback/Endpoint.h"

#include <algorithm>

namespace smalti {

namespace {

std::string twinName(const Endpoint& endpoint) {
    return endpoint.description + " (" + endpoint.id + ')';
}

} // namespace

std::string nameAmong(const Endpoint& endpoint, std::span<const Endpoint> all) {
    const bool hasTwin = std::ranges::count(all, endpoint.description, &Endpoint::description) > 1;
    return hasTwin ? twinName(endpoint) : endpoint.description;
}

std::optional<Endpoint> endpointCalled(const std::string& name, std::span<const Endpoint> all) {
    auto found = std::ranges::find(all, name, &Endpoint::description);
    if (found == all.end()) {
        found = std::ranges::find(all, name, twinName);
    }
    return found != all.end() ? std::optional(*found) : std::nullopt;
}

} // namespace smalti
