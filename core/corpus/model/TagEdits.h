#pragma once

#include "core/corpus/model/Corpus.h"

#include <functional>
#include <span>

namespace smalti {

/// Gives each unit what `change` makes of its tags.
Edit retagUnits(const Corpus& corpus, std::span<const UnitId> units, const std::function<TagList(TagList)>& change);

/// Gives the units a tag, a group or the star beside what they have, and enters it in the corpus if it is new.
Edit addTag(const Corpus& corpus, std::span<const UnitId> units, const Tag& tag);

Edit takeTagAway(const Corpus& corpus, std::span<const UnitId> units, TagId tag);

/// Makes `tag` the units' only one; TagId::None leaves them with none. Their stars and groups stay.
Edit tagUnits(const Corpus& corpus, std::span<const UnitId> units, const Tag& tag);

/// Gives each unit a tag that is named after the folder that its file lies in.
Edit tagByFolder(const Corpus& corpus, std::span<const UnitId> units);

/// How many units have each tag, each group and the star.
std::map<TagId, std::size_t> countTags(const Corpus& corpus);
/// The same among some units.
std::map<TagId, std::size_t> countTags(const Corpus& corpus, std::span<const UnitId> units);

/// In rising order.
std::vector<UnitId> unitsWith(const Corpus& corpus, TagId tag);

/// Names or colours a tag. Throws an Error for a name that a filter could not tell from another tag.
Edit defineTag(const Corpus& corpus, Tag tag);

/// Removes the tag or the group from the corpus and from every unit that has it.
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
    /// For a text that is never a number: "808" becomes the name "(808)".
    TagId idForName(std::string_view name);
    [[nodiscard]] const std::vector<Tag>& made() const { return made_; }

private:
    Corpus corpus_;
    std::vector<Tag> made_;
};

} // namespace smalti
