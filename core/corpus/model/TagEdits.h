#pragma once

#include "core/corpus/model/Corpus.h"

#include <span>

namespace smalti {

/// Gives `tag` to the units, and enters it in the corpus if it is new. TagId::None takes their tags away.
Edit tagUnits(const Corpus& corpus, std::span<const UnitId> units, const Tag& tag);

/// Names or colours a tag. Throws an Error for a name that a filter could not tell from another tag.
Edit defineTag(const Corpus& corpus, Tag tag);

/// Removes the tag from the corpus and from every unit that has it.
Edit removeTag(const Corpus& corpus, TagId id);

/// The lowest number above 0 that no tag has.
TagId unusedTagId(const Corpus& corpus);

/// The tag that `text` gives by number or by name, "none" being 0. Nothing for a name that no tag has.
std::optional<TagId> lookUpTag(const Corpus& corpus, std::string_view text);

/// As lookUpTag, but a new name makes a new tag.
Tag tagFromText(const Corpus& corpus, std::string_view text);

/// Finds tags by their text, and makes those that are new, for an edit that needs several.
class TagMaker {
public:
    explicit TagMaker(Corpus corpus) : corpus_(std::move(corpus)) {}

    /// Any text will do: a number that no tag can have becomes a name, in brackets.
    TagId idFor(std::string_view text);
    [[nodiscard]] const std::vector<Tag>& made() const { return made_; }

private:
    Corpus corpus_;
    std::vector<Tag> made_;
};

} // namespace smalti
