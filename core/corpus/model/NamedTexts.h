#pragma once

#include <algorithm>
#include <map>
#include <memory>
#include <string>
#include <vector>

namespace smalti {

/// Things that the corpus keeps as JSON under a name, such as mosaics. Only their own layer looks into the text.
using NamedTexts = std::map<std::string, std::shared_ptr<const std::string>>;

/// `name`, with a number after it if that is taken.
inline std::string unusedName(const NamedTexts& texts, const std::string& name) {
    std::string unused = name;
    for (int number = 2; texts.contains(unused); ++number) {
        unused = std::string(name).append(" ").append(std::to_string(number));
    }
    return unused;
}

/// Those of `theirs` whose text `ours` does not have, under names that it does not use.
inline NamedTexts textsToMerge(NamedTexts ours, const NamedTexts& theirs) {
    NamedTexts added;
    for (const auto& [name, text] : theirs) {
        if (std::ranges::none_of(ours, [&wanted = *text](const auto& entry) { return *entry.second == wanted; })) {
            ours.insert(*added.emplace(unusedName(ours, name), text).first);
        }
    }
    return added;
}

inline void changeTexts(NamedTexts& texts, const std::vector<std::string>& removed, const NamedTexts& put) {
    for (const std::string& name : removed) {
        texts.erase(name);
    }
    for (const auto& [name, text] : put) {
        texts[name] = text;
    }
}

/// What to remove and to put in order to take that change back.
inline std::pair<std::vector<std::string>, NamedTexts>
inverseOfTexts(const NamedTexts& texts, const std::vector<std::string>& removed, const NamedTexts& put) {
    std::pair<std::vector<std::string>, NamedTexts> inverse;
    for (const auto& [name, text] : texts) {
        if (put.contains(name) || std::ranges::count(removed, name) > 0) {
            inverse.second[name] = text;
        }
    }
    for (const auto& [name, text] : put) {
        inverse.first.push_back(name);
    }
    return inverse;
}

} // namespace smalti
