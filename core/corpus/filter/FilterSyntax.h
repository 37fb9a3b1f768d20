#pragma once

#include "core/audio/analysis/Descriptors.h"
#include "core/base/Error.h"
#include "core/base/Translation.h"

#include <string>
#include <string_view>
#include <vector>

namespace smalti {

/// A filter that cannot be read, or that names something unknown.
class FilterError : public Error {
public:
    FilterError(const std::string& problem, std::size_t position)
        : Error(phrase("filter, at character {}: {}", position + 1, problem)) {}

    /// The message without the position.
    [[nodiscard]] std::string_view problem() const {
        const std::string_view message = what();
        return message.substr(message.find(':') + 2);
    }
};

enum class FilterField : std::uint8_t {
    Id,
    Node,
    Parent,
    Tag,
    Group,
    Transposition,
    Effect,
    File,
    Folder,
    Star,
    Tempo,
    Key,
    Type,
    Root,
    Onset,
    Duration,
    Descriptor,
    Imported, ///< any other name, since only the corpus knows its imported columns
};

enum class Relation : std::uint8_t { Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual };

struct Comparison {
    FilterField field = FilterField::Id;
    Descriptor descriptor = Descriptor::Power; ///< where `field` is FilterField::Descriptor
    Relation relation = Relation::Equal;
    std::string value;
    std::size_t valuePosition = 0;
    std::string column; ///< as it was written, where `field` is FilterField::Imported
    std::size_t columnPosition = 0;
};

struct Filter {
    enum class Kind : std::uint8_t { All, Any, Not, Compare, Word };

    Kind kind = Kind::All; ///< with no operands, this lets everything through
    std::vector<Filter> operands;
    Comparison comparison; ///< of a word, only the value
    std::string text;      ///< as it was written
};

/// How deep brackets and `not` may nest.
inline constexpr int kDeepestFilter = 64;

/// Throws a FilterError that says what was expected and where. Blank text lets everything through.
Filter parseFilter(std::string_view text);

/// Every name that may stand on the left of a comparison, whatever the corpus.
std::vector<std::string> filterFieldNames();

/// `value` in the form that a filter reads back as exactly that text.
std::string quotedForFilter(std::string_view value);

/// A filter that passes what both do. Either may be blank.
std::string bothFilters(std::string_view one, std::string_view other);

} // namespace smalti
