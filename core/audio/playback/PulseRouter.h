#pragma once

#include "core/audio/playback/Router.h"

namespace smalti {

/// A device is a sink or a source of PulseAudio, or of PipeWire in its place.
std::unique_ptr<Router> makePulseRouter(RtAudioSystem& audio);

} // namespace smalti
