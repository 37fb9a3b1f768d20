#pragma once

#include <cstddef>

namespace smalti::test {

/// How often this thread has called operator new or operator delete.
std::size_t heapCalls();

} // namespace smalti::test
