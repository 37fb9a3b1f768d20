#pragma once

#include "core/corpus/model/Corpus.h"
#include "core/corpus/sounds/SoundCache.h"

#include <filesystem>

namespace smalti {

/// How units are laid on a keyboard. Those that share a key are its velocity layers, from the quietest up.
enum class KeyLayout : std::uint8_t {
    Kit,     ///< a key for each unit, from C2 up
    Tags,    ///< the same, but units with the same first tag share a key
    Pitched, ///< each on the key of its pitch and tuned to it, with the keys in between filled in
};
inline constexpr std::array<const char*, 3> kKeyLayouts{"kit", "tags", "pitched"};

/// Where a kit begins: General MIDI's bass drum.
inline constexpr int kFirstKitKey = 36;

/// Pitched if most of the units hold a note and they span several, and otherwise a kit.
KeyLayout suitedLayout(const Corpus& corpus, std::span<const Row> rows);

/// Writes the units as an SFZ instrument, and returns what the user should know. Throws an Error if there are too many
/// for a kit, or none with a pitch for a pitched instrument.
std::vector<std::string> writeUnitSampler(const Corpus& corpus, std::span<const Row> rows, KeyLayout layout,
                                          const SoundCache& cache, const std::filesystem::path& path,
                                          Progress& progress);

} // namespace smalti
