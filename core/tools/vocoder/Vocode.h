#pragma once

#include "core/tools/vocoder/Vocoder.h"

namespace smalti {

/// Files are vocoded at the paper's rate, whatever their own.
inline constexpr int kVocoderRate = 44'100;

struct Vocoded {
    Sound sound;                      ///< stereo, limited, and of the input's rate and length
    std::vector<PaletteFrame> places; ///< what each band played, hop after hop
};

/// Runs a mono or stereo sound through the vocoder, and takes the delay out.
Vocoded vocode(const Sound& input, const Palette& palette, const VocoderSettings& settings, Progress& progress);

} // namespace smalti
