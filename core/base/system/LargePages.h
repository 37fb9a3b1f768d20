#pragma once

#include <cstddef>

namespace smalti {

/// Asks the system to back a large block that has not been touched yet with large pages. Filling it then takes a
/// fraction of the time. It does nothing for a small block, or where the system declines.
void preferLargePages(void* block, std::size_t bytes);

} // namespace smalti
