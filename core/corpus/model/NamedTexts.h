#pragma once

#include "core/corpus/model/Shared.h"

#include <map>
#include <string>
#include <vector>

namespace smalti {

/// Texts that the corpus keeps under a name. Only the layer that wrote one looks into it.
using NamedTexts = std::map<std::string, Shared<std::string>>;

/// A change to NamedTexts: the new text under each name, or an empty Shared to remove the name.
using TextChanges = NamedTexts;

inline void changeTexts(NamedTexts& texts, const TextChanges& changes) {
    for (const auto& [name, text] : changes) {
        if (text) {
            texts[name] = text;
        } else {
            texts.erase(name);
        }
    }
}

/// The changes that take `changes` back, once those have been made to `texts`.
inline TextChanges inverseOfTexts(const NamedTexts& texts, const TextChanges& changes) {
    TextChanges inverse;
    for (const auto& [name, text] : changes) {
        inverse[name] = texts.contains(name) ? texts.at(name) : Shared<std::string>();
    }
    return inverse;
}

} // namespace smalti
