#include "core/base/system/Heap.h"

#include <malloc.h>

namespace smalti {

void returnFreedMemory() {
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

} // namespace smalti
