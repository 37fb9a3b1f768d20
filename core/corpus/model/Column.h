#pragma once

#include "core/base/system/LargePages.h"

#include <algorithm>
#include <atomic>
#include <memory>
#include <span>
#include <vector>

namespace smalti {

/// How much to reserve for a large column, so that the next additions need not move it.
constexpr std::size_t withRoomToGrow(std::size_t size) {
    return size + size / 4;
}

/// An array that behaves as a value but is copied in constant time, which makes a corpus cheap to hand to a job.
/// Copies share their storage: growing writes past what the others can see, and changing a value copies first.
template <typename T>
class Column {
public:
    [[nodiscard]] std::span<const T> values() const { return {storage_ ? storage_->items : nullptr, size_}; }
    const T& operator[](std::size_t row) const { return storage_->items[row]; }

    /// Adds `count` values and returns them, to be filled in before the column is next copied.
    std::span<T> grow(std::size_t count) {
        const std::size_t wanted = size_ + count;
        std::size_t expected = size_;
        if (!storage_ || wanted > storage_->capacity || !storage_->claimed.compare_exchange_strong(expected, wanted)) {
            moveToOwnStorage(wanted, std::max(wanted, size_ + size_ / 2));
        }
        size_ = wanted;
        return {storage_->items + size_ - count, count};
    }

    /// Makes room for `capacity` values in all. Room that is never used costs no memory.
    void reserve(std::size_t capacity) { moveToOwnStorage(size_, std::max(size_, capacity)); }

    /// The values, to be changed before the column is next copied.
    std::span<T> edit() {
        if (storage_.use_count() != 1) {
            moveToOwnStorage(size_, size_);
        }
        return {storage_->items, size_};
    }

    void truncate(std::size_t size) { size_ = std::min(size_, size); }

private:
    static_assert(std::is_trivially_copyable_v<T>);

    struct Storage {
        explicit Storage(std::size_t room)
            : block(allocateInLargePages(room * sizeof(T))), items(static_cast<T*>(block.get())), capacity(room) {}

        MemoryBlock block;
        T* items;
        std::size_t capacity;
        std::atomic<std::size_t> claimed = 0; ///< how many items some copy can see
    };

    void moveToOwnStorage(std::size_t claimed, std::size_t capacity) {
        auto own = std::make_shared<Storage>(capacity);
        std::ranges::copy(values(), own->items);
        own->claimed = claimed;
        storage_ = std::move(own);
    }

    std::shared_ptr<Storage> storage_;
    std::size_t size_ = 0;
};

} // namespace smalti
