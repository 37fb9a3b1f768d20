#pragma once

#include "core/audio/io/Metadata.h"
#include "core/audio/io/RiffChunks.h"

#include <span>

namespace smalti {

/// Adds what the bext, iXML, LIST INFO, smpl, inst and acid chunks say. They are read here, since libsndfile gives
/// none of the last three from RF64, few of INFO's fields, and nothing from a file whose samples it refuses.
void readRiffMetadata(const InputFile& input, std::span<const RiffChunk> chunks, Metadata& metadata);

} // namespace smalti
