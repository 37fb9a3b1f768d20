#pragma once

#include <string>
#include <string_view>

namespace smalti {

// Each takes any bytes. One that is not UTF-8 is read as Windows-1252, as old file names and tags often are.

/// The same for texts that differ only in case or in Unicode form. Accents still count.
std::string caseless(std::string_view text);

/// For finding words: as caseless(), and without accents or ligatures. It is decomposed, so that a Korean syllable
/// is found while it is still being typed.
std::string searchable(std::string_view text);

/// In the composed form (NFC), which is how text is typed.
std::string recomposed(std::string_view text);

/// Sorts as people do: whatever the case and the accents, and with "take 9" before "take 10".
std::string naturalSortKey(std::string_view text);

/// Whether the text is not UTF-8, and would read otherwise in another Windows code page. Quotes, dashes and signs such
/// as © are the same in all of them.
bool dependsOnCodePage(std::string_view text);

/// One line of valid UTF-8 of at most `mostBytes`, with no control character and none that turns the direction of
/// writing.
std::string oneLine(std::string_view text, std::size_t mostBytes);

} // namespace smalti
