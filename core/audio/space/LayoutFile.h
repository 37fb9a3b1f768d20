#pragma once

#include "core/audio/space/SpeakerLayout.h"

namespace smalti {

/// The text of a layout file, as docs/speakers.md gives it: a line for each channel, with an azimuth and perhaps an
/// elevation, or the word "lfe". Throws an Error that names the line and the cause.
std::vector<Speaker> parseSpeakers(std::string_view text);

} // namespace smalti
