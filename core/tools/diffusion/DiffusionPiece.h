#pragma once

#include "core/audio/effects/diffusion/Diffusion.h"
#include "core/tools/piece/PieceKind.h"

namespace smalti {

/// Phase diffusion of its one input. It has no pool and no result. Its rendering's details are a shared pointer to the
/// const Diffused.
const PieceKind& diffusionKind();

} // namespace smalti
