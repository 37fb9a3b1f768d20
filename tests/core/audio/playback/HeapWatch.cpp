#include "tests/core/audio/playback/HeapWatch.h"

#include <cstdlib>
#include <new>

namespace {

thread_local std::size_t heapCallCount = 0;

} // namespace

std::size_t smalti::test::heapCalls() {
    return heapCallCount;
}

void* operator new(std::size_t size) {
    ++heapCallCount;
    void* memory = std::malloc(size == 0 ? 1 : size);
    if (memory == nullptr) {
        throw std::bad_alloc();
    }
    return memory;
}

void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
    ++heapCallCount;
    return std::malloc(size == 0 ? 1 : size);
}

void operator delete(void* memory) noexcept {
    ++heapCallCount;
    std::free(memory);
}

void operator delete(void* memory, std::size_t /*size*/) noexcept {
    operator delete(memory);
}
