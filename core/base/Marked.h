#pragma once

#include <cstddef>

namespace smalti {

/// Marks a label or a help text for the catalogues of translations. It stays English until the window shows it.
constexpr const char* operator""_tr(const char* text, std::size_t /*length*/) {
    return text;
}

} // namespace smalti
