#pragma once

#include <string>

namespace smalti {

/// docs/effects.md, made from the registry.
std::string effectReference();
/// docs/stages.md, likewise.
std::string stageReference();

} // namespace smalti
