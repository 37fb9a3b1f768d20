#pragma once

#include "core/audio/analysis/Traits.h"
#include "core/audio/io/Metadata.h"

#include <filesystem>
#include <optional>

namespace smalti {

/// The traits that a file claims for itself.
struct StatedTraits {
    std::optional<double> tempo; ///< in beats a minute
    std::optional<Key> key;
    std::optional<Form> form;

    bool operator==(const StatedTraits&) const = default;
};

/// Takes each trait from the first to state it: the metadata, the file's name, then its nearest folders. `seconds` is
/// the sound's length. The disk is not read.
StatedTraits statedTraits(const Metadata& metadata, const std::filesystem::path& file, double seconds);

} // namespace smalti
