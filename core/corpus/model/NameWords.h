#pragma once

#include <algorithm>
#include <initializer_list>
#include <string_view>
#include <vector>

namespace smalti {

/// A word or a number in a name or a description. "DrumLoop_92.5bpm" has four: Drum, Loop, 92.5 and bpm.
struct NameWord {
    std::string_view text;
    char before = 0; ///< the separator just before it; 0 where it is joined to the last word or comes first

    [[nodiscard]] bool isNumber() const { return !text.empty() && text.front() >= '0' && text.front() <= '9'; }
    /// In any case. `lower` is in lower case.
    [[nodiscard]] bool is(std::string_view lower) const {
        return std::ranges::equal(text, lower, [](char own, char other) { return (own | ('a' - 'A')) == other; });
    }
    [[nodiscard]] bool isAnyOf(std::initializer_list<std::string_view> lowers) const {
        return std::ranges::any_of(lowers, [this](std::string_view lower) { return is(lower); });
    }
};

/// The words of a text, which must outlive them.
class NameWords {
public:
    explicit NameWords(std::string_view text);

    [[nodiscard]] int count() const { return static_cast<int>(words_.size()); }
    /// An empty word beyond either end.
    NameWord operator[](int index) const { return index >= 0 && index < count() ? words_[index] : NameWord{}; }
    [[nodiscard]] bool holdAnyOf(std::initializer_list<std::string_view> lowers) const {
        return std::ranges::any_of(words_, [&](const NameWord& word) { return word.isAnyOf(lowers); });
    }
    /// Whether the word before makes this one a label, as in "Take A" or "track 120".
    [[nodiscard]] bool isLabel(int index) const;

private:
    std::vector<NameWord> words_;
};

} // namespace smalti
