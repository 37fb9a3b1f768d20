#pragma once

#include <cstddef>
#include <memory>
#include <new>

namespace smalti {

/// Asks the system to back a large block that has not been touched yet with large pages. Filling it then takes a
/// fraction of the time. It does nothing for a small block, or where the system declines.
void preferLargePages(void* block, std::size_t bytes);

struct FreeBlock {
    std::align_val_t alignment{};

    void operator()(void* block) const { ::operator delete(block, alignment); }
};
using MemoryBlock = std::unique_ptr<void, FreeBlock>;

/// Untouched memory that prefers large pages. A large block begins where one does, so that none of it is left out.
MemoryBlock allocateInLargePages(std::size_t bytes);

} // namespace smalti
