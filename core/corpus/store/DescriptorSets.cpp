#include "core/corpus/store/DescriptorSets.h"

#include "core/corpus/store/Schema.h"

#include <nlohmann/json.hpp>

#include <cstring>

namespace smalti {

DescriptorSet::DescriptorSet() {
    for (const DescriptorFamily& family : std::span(kDescriptorFamilies).first(kBasicFamilyCount)) {
        append(family.name, family.size, 1);
    }
}

DescriptorSet::DescriptorSet(const std::string& text) {
    try {
        for (const nlohmann::json& family : nlohmann::json::parse(text)) {
            append(family.at(0).get<std::string>(), family.at(1).get<std::uint16_t>(),
                   family.at(2).get<std::int64_t>());
        }
    } catch (const nlohmann::json::exception&) {
        runs_.clear();
    }
}

void DescriptorSet::append(std::string_view name, std::size_t size, std::int64_t version) {
    const std::size_t from = std::exchange(size_, size_ + size);
    const std::size_t family = familyCalled(name);
    if (family == kDescriptorFamilies.size() || kDescriptorFamilies[family].size != size) {
        families_.push_back(kDescriptorFamilies.size());
        return;
    }
    families_.push_back(family);
    outdated_[family] = version < kDescriptorFamilies[family].version;
    const std::size_t to = startOfFamily(family);
    const bool followsOn =
        !runs_.empty() && runs_.back().from + runs_.back().count == from && runs_.back().to + runs_.back().count == to;
    if (followsOn) {
        runs_.back().count += size;
    } else {
        runs_.push_back({from, to, size});
    }
}

std::string DescriptorSet::presentText() {
    nlohmann::json families = nlohmann::json::array();
    for (const DescriptorFamily& family : kDescriptorFamilies) {
        families.push_back(nlohmann::json::array({family.name, family.size, family.version}));
    }
    return families.dump();
}

FamilySet DescriptorSet::outdatedWith(std::uint64_t marks) const {
    FamilySet all = outdated_;
    for (std::size_t place = 0; marks != 0 && place < families_.size(); ++place, marks >>= 1U) {
        if ((marks & 1U) != 0 && families_[place] < all.size()) {
            all.set(families_[place]);
        }
    }
    return all;
}

bool DescriptorSet::read(std::span<const std::byte> row, DescriptorValues& values) const {
    if (runs_.empty() || row.size() != size_ * sizeof(float)) {
        return false;
    }
    if (outdated_.any()) {
        values.values.fill(kUnmeasured);
    }
    for (const Run& run : runs_) {
        std::memcpy(&values.values[run.to], &row[run.from * sizeof(float)], run.count * sizeof(float));
    }
    return true;
}

bool DescriptorSet::read(std::span<const std::byte> floats, FloatsPart part,
                         std::span<const std::span<float>, kDescriptorCount> columns) const {
    const bool basicComeFirst = !runs_.empty() && runs_.front().from == 0 && runs_.front().to == 0 &&
                                runs_.front().count >= kBasicDescriptorCount;
    const std::size_t first = part == FloatsPart::Basic ? 0 : kBasicDescriptorCount;
    const std::size_t end = part == FloatsPart::Basic ? kBasicDescriptorCount : size_;
    const std::size_t columnBytes = columns.front().size_bytes();
    if (!basicComeFirst || floats.size() != (end - first) * columnBytes) {
        return false;
    }
    if (part == FloatsPart::Later && outdated_.any()) {
        for (const std::span<float> column : columns.subspan(kBasicDescriptorCount)) {
            std::ranges::fill(column, kUnmeasured);
        }
    }
    for (const Run& run : runs_) {
        for (std::size_t from = std::max(first, run.from); from < std::min(end, run.from + run.count); ++from) {
            if (const std::size_t to = run.to + from - run.from; to >= first) { // or the set names a basic family twice
                std::memcpy(columns[to].data(), &floats[(from - first) * columnBytes], columnBytes);
            }
        }
    }
    return true;
}

DescriptorSets readDescriptorSets(Database& database) {
    DescriptorSets sets{{0, DescriptorSet()}};
    if (database.integer("PRAGMA user_version") >= kFormatWithDescriptorSets) {
        for (Statement select(database, "SELECT id, families FROM descriptor_sets"); select.next();) {
            sets.emplace(select.integer(0), DescriptorSet(select.text(1)));
        }
    }
    return sets;
}

std::int64_t presentDescriptorSet(Database& database) {
    const std::string text = DescriptorSet::presentText();
    for (Statement select(database, "SELECT id, families FROM descriptor_sets"); select.next();) {
        if (select.text(1) == text) {
            return select.integer(0);
        }
    }
    Statement(database, "INSERT INTO descriptor_sets (families) VALUES (?)").run(text);
    return database.integer("SELECT last_insert_rowid()");
}

} // namespace smalti
