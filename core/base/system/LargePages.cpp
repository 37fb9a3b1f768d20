#include "core/base/system/LargePages.h"

#include <sys/mman.h>

#include <memory>

namespace smalti {

void preferLargePages(void* block, std::size_t bytes) {
    constexpr std::size_t kLargePage = std::size_t{2} << 20U;
    if (std::align(kLargePage, kLargePage, block, bytes) != nullptr) {
        ::madvise(block, bytes / kLargePage * kLargePage, MADV_HUGEPAGE);
    }
}

} // namespace smalti
