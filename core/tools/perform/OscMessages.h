#pragma once

#include "core/tools/perform/Control.h"

namespace smalti {

/// The controls in a packet, which may be a bundle. Whatever is malformed, unknown or not finite is passed over.
std::vector<Control> parseOscPacket(std::string_view packet);

/// The packet that tells of a unit that sounds.
std::string soundingPacket(UnitId unit, MapPoint point);

} // namespace smalti
