#pragma once

#include "core/corpus/model/Node.h"

#include <optional>
#include <string>

namespace smalti {

// The parts of a node that its record holds as JSON.

struct StoredCut {
    Segmentation segmentation;
    std::optional<SegmentMethod> chosen;
};

std::string cutToText(const Segmentation& segmentation, std::optional<SegmentMethod> chosen);
/// Throws nlohmann's exception for damaged text.
StoredCut cutFromText(const std::string& text);

std::optional<std::string> metadataToText(const Shared<Metadata>& metadata);
/// Empty for damaged text, so that the sound file is read again.
Shared<Metadata> metadataFromText(const std::string& text);

std::optional<std::string> traitsToText(const std::optional<SoundTraits>& traits);
/// Nothing for text that is empty, damaged or of an older version, so that they are worked out again.
std::optional<SoundTraits> traitsFromText(const std::string& text);

} // namespace smalti
