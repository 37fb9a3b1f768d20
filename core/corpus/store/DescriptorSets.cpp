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
        return;
    }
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

std::string DescriptorSet::textFor(FamilySet outdated) {
    nlohmann::json families = nlohmann::json::array();
    for (std::size_t i = 0; i < outdated.size(); ++i) {
        const DescriptorFamily& family = kDescriptorFamilies[i];
        families.push_back(nlohmann::json::array({family.name, family.size, outdated[i] ? 0 : family.version}));
    }
    return families.dump();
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

std::map<std::int64_t, DescriptorSet> readDescriptorSets(Database& database) {
    std::map<std::int64_t, DescriptorSet> sets{{0, DescriptorSet()}};
    if (database.integer("PRAGMA user_version") >= kFormatWithDescriptorSets) {
        for (Statement select(database, "SELECT id, families FROM descriptor_sets"); select.next();) {
            sets.emplace(select.integer(0), DescriptorSet(select.text(1)));
        }
    }
    return sets;
}

std::int64_t descriptorSetFor(Database& database, FamilySet outdated) {
    const std::string text = DescriptorSet::textFor(outdated);
    for (Statement select(database, "SELECT id, families FROM descriptor_sets"); select.next();) {
        if (select.text(1) == text) {
            return select.integer(0);
        }
    }
    Statement(database, "INSERT INTO descriptor_sets (families) VALUES (?)").run(text);
    return database.integer("SELECT last_insert_rowid()");
}

} // namespace smalti
