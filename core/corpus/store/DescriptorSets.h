#pragma once

#include "core/audio/analysis/Descriptors.h"
#include "core/corpus/store/Sqlite.h"

#include <map>
#include <vector>

namespace smalti {

/// A block keeps the descriptors of the basic families apart from those that came later.
enum class FloatsPart : std::uint8_t { Basic, Later };

/// How a unit's stored floats lie: which families they hold, in which order, and by which versions.
class DescriptorSet {
public:
    /// The 47 descriptors of the first release.
    DescriptorSet();
    /// From the stored text. One that is damaged reads no row.
    explicit DescriptorSet(const std::string& text);

    /// The text for every descriptor of this build, in their order.
    static std::string presentText();

    /// The families that the rows lack, or have by an older version.
    [[nodiscard]] FamilySet outdated() const { return outdated_; }
    /// The same, and those that `marks` has a bit for, by their places in the set.
    [[nodiscard]] FamilySet outdatedWith(std::uint64_t marks) const;
    /// False if the row is of another size. A family that this build does not know is passed over.
    bool read(std::span<const std::byte> row, DescriptorValues& values) const;
    /// The same for one part of several units' floats, which lie column after column.
    [[nodiscard]] bool read(std::span<const std::byte> floats, FloatsPart part,
                            std::span<const std::span<float>, kDescriptorCount> columns) const;

private:
    struct Run {
        std::size_t from = 0; ///< in floats, as are the others
        std::size_t to = 0;
        std::size_t count = 0;
    };

    void append(std::string_view name, std::size_t size, std::int64_t version);

    std::vector<Run> runs_;
    std::vector<std::size_t> families_; ///< each one's place in the registry
    std::size_t size_ = 0;
    FamilySet outdated_ = kAllFamilies;
};

/// By id.
using DescriptorSets = std::map<std::int64_t, DescriptorSet>;

DescriptorSets readDescriptorSets(Database& database);
/// The id of this build's set. It is stored if it is new.
std::int64_t presentDescriptorSet(Database& database);

} // namespace smalti
