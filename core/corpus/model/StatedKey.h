#pragma once

#include "core/audio/analysis/Key.h"
#include "core/corpus/model/NameWords.h"

namespace smalti {

/// The key in a tag that is meant for one: as parseKey reads it, or in the Camelot ("8A") or Open Key ("1m") code.
std::optional<Key> keyInTag(std::string_view text);

/// The key among other words. "F#m" and "D minor" count anywhere. "Am", "Eb" and "C" mean other things too, so they
/// count only where the words around them speak of music. A key with a mode goes before one without.
std::optional<Key> keyInWords(const NameWords& words);

} // namespace smalti
