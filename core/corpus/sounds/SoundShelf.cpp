#include "core/corpus/sounds/SoundShelf.h"

#include "core/base/system/Heap.h"

namespace smalti {

SharedSound SoundShelf::find(const std::string& key) {
    const std::scoped_lock lock(mutex_);
    const auto found = index_.find(key);
    if (found == index_.end()) {
        return nullptr;
    }
    entries_.splice(entries_.begin(), entries_, found->second);
    return found->second->second;
}

SharedSound SoundShelf::keep(const std::string& key, Sound sound) {
    for (Samples& channel : sound.channels) {
        channel.shrink_to_fit();
    }
    Entries dropped; // freed after the lock is released
    std::unique_lock lock(mutex_);
    if (const auto found = index_.find(key); found != index_.end()) {
        return found->second->second; // another thread was quicker
    }
    bytes_ += sound.bytes();
    entries_.emplace_front(key, std::make_shared<const Sound>(std::move(sound)));
    index_[key] = entries_.begin();
    while (bytes_ > limit_ && entries_.size() > 1) {
        remove(std::prev(entries_.end()), dropped);
    }
    SharedSound kept = entries_.front().second;
    if (droppedBytes_ > limit_ / 2) {
        droppedBytes_ = 0;
        lock.unlock();
        returnFreedMemory();
    }
    return kept;
}

void SoundShelf::drop(const std::string& key) {
    Entries dropped;
    const std::scoped_lock lock(mutex_);
    if (const auto found = index_.find(key); found != index_.end()) {
        remove(found->second, dropped);
    }
}

void SoundShelf::remove(Entries::iterator entry, Entries& dropped) {
    bytes_ -= entry->second->bytes();
    droppedBytes_ += entry->second->bytes();
    index_.erase(entry->first);
    dropped.splice(dropped.end(), entries_, entry);
}

std::size_t SoundShelf::bytes() const {
    const std::scoped_lock lock(mutex_);
    return bytes_;
}

std::shared_ptr<void> KeyTurns::take(const std::string& key, const Progress& progress) {
    std::unique_lock lock(mutex_);
    while (!taken_.insert(key).second) {
        progress.throwIfCancelled();
        freed_.wait_for(lock, std::chrono::milliseconds(50));
    }
    lock.unlock();
    return {this, [key](KeyTurns* turns) {
                const std::scoped_lock again(turns->mutex_);
                turns->taken_.erase(key);
                turns->freed_.notify_all();
            }};
}

} // namespace smalti
