#include "core/base/system/Heap.h"

#include <malloc.h>

namespace smalti {

void returnFreedMemory() {
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

void keepFreedMemory() {
#ifdef __GLIBC__
    constexpr int kMegabyte = 1 << 20;
    // NOLINTBEGIN(concurrency-mt-unsafe)
    mallopt(M_MMAP_THRESHOLD, 16 * kMegabyte);
    mallopt(M_TRIM_THRESHOLD, 64 * kMegabyte);
    mallopt(M_TOP_PAD, 16 * kMegabyte);
    // NOLINTEND(concurrency-mt-unsafe)
#endif
}

} // namespace smalti
