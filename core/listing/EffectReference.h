#pragma once

#include <string>

namespace smalti {

/// docs/effects.md, made from the registry.
std::string effectReference();

} // namespace smalti
