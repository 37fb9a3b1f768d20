#pragma once

#include "core/tools/perform/MidiPorts.h"

namespace smalti {

/// As MidiPorts::open(), for a port of JACK. RtMidi would tell of every message as its cycle begins, which puts a
/// clock's ticks out by up to a buffer.
MidiPorts::Connection openJackMidi(const std::string& address, MidiPorts::Receive receive);

} // namespace smalti
