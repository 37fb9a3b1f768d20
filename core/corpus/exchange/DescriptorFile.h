#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace smalti {

/// Columns of numbers as another program has written them, before they are matched with a corpus.
struct DescriptorFile {
    enum class Keys : std::uint8_t { Unstated, Units, Files };

    Keys keys = Keys::Unstated;
    std::vector<std::string> headings;   ///< one for each column; empty or a number where it has no name
    std::vector<std::string> entries;    ///< each one's key
    std::vector<float> onsets;           ///< in seconds, one for each entry; or none
    std::vector<float> values;           ///< entry after entry, and NaN where there is none
    std::vector<std::string> passedOver; ///< the headings of the columns of text
};

/// Reads a FluCoMa dataset's JSON, or else CSV. Throws an Error with the line or the entry that is wrong.
DescriptorFile parseDescriptorFile(std::string_view text);

/// What a heading or a file's name becomes in a filter: lower-case letters, digits and underscores.
std::string asColumnWord(std::string_view text);

} // namespace smalti
