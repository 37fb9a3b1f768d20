#pragma once

#include "core/tools/mosaic/harmony/Run.h"

namespace smalti {

/// Analysis by synthesis: mixes the runs as they will be heard, and moves each gain so that the mix's spectrum comes
/// nearer to the target's. Unlike the pursuit, this knows where partials cancel, and what the fades do.
/// `floor` is the pursuit's.
void polishGains(std::vector<Run>& runs, const MonoView& target, int rate, float floor, Progress& progress);

} // namespace smalti
