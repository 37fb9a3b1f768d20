#include "core/base/system/LargePages.h"

#include <sys/mman.h>

namespace smalti {
namespace {

constexpr std::size_t kLargePage = std::size_t{2} << 20U;

} // namespace

void preferLargePages(void* block, std::size_t bytes) {
    if (std::align(kLargePage, kLargePage, block, bytes) != nullptr) {
        ::madvise(block, bytes / kLargePage * kLargePage, MADV_HUGEPAGE);
    }
}

MemoryBlock allocateInLargePages(std::size_t bytes) {
    const std::align_val_t alignment{bytes < kLargePage ? alignof(std::max_align_t) : kLargePage};
    MemoryBlock block(::operator new(bytes, alignment), FreeBlock{alignment});
    preferLargePages(block.get(), bytes);
    return block;
}

} // namespace smalti
