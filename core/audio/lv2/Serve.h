#pragma once

#include "core/base/system/MessageLink.h"

namespace smalti::lv2 {

/// Answers Smalti, as HostProtocol.h lays down, until that hangs up.
void serve(const MessageLink& link);

} // namespace smalti::lv2
