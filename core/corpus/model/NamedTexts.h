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

/// For those, and for anything else that is kept in the same way.
template <typename Named>
void changeNamed(Named& named, const Named& changes) {
    for (const auto& [name, value] : changes) {
        if (value) {
            named[name] = value;
        } else {
            named.erase(name);
        }
    }
}

/// The changes that take `changes` back, once those have been made to `named`.
template <typename Named>
Named inverseOfNamed(const Named& named, const Named& changes) {
    Named inverse;
    for (const auto& [name, value] : changes) {
        inverse[name] = named.contains(name) ? named.at(name) : typename Named::mapped_type();
    }
    return inverse;
}

} // namespace smalti
