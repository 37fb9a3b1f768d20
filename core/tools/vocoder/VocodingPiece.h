#pragma once

#include "core/tools/vocoder/VocoderTrace.h"

namespace smalti {

/// Its one input is the sound to rebuild; without one it serves the live input. Its result is the palette's stretches.
/// Its rendering's details are a VocoderTrace.
const PieceKind& vocodingKind();

} // namespace smalti
