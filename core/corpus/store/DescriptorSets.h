#pragma once

#include "core/audio/analysis/Descriptors.h"
#include "core/corpus/store/Sqlite.h"

#include <map>
#include <vector>

namespace smalti {

/// How the floats of a stored row lie: which families it holds, in which order, and by which versions.
class DescriptorSet {
public:
    /// The 47 descriptors of the first release.
    DescriptorSet();
    /// From the stored text. One that is damaged reads no row.
    explicit DescriptorSet(const std::string& text);

    /// The text for a row that has every descriptor of this build, in their order.
    static std::string textFor(FamilySet outdated);

    /// The families that the rows lack, or have by an older version.
    [[nodiscard]] FamilySet outdated() const { return outdated_; }
    /// False if the row is of another size. A family that this build does not know is passed over.
    bool read(std::span<const std::byte> row, DescriptorValues& values) const;

private:
    struct Run {
        std::size_t from = 0; ///< in floats, as are the others
        std::size_t to = 0;
        std::size_t count = 0;
    };

    void append(std::string_view name, std::size_t size, std::int64_t version);

    std::vector<Run> runs_;
    std::size_t size_ = 0;
    FamilySet outdated_ = kAllFamilies;
};

/// By id.
std::map<std::int64_t, DescriptorSet> readDescriptorSets(Database& database);
/// The id of the set for rows of this build. It is stored if it is new.
std::int64_t descriptorSetFor(Database& database, FamilySet outdated);

} // namespace smalti
