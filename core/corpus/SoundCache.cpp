#include "corpus/SoundCache.h"

#include "dsp/Resample.h"

namespace smalti {
namespace {

std::string cacheKey(const Recipe& recipe, int rate) {
    return recipe.key() + "@" + std::to_string(rate == SoundCache::kOwnRate ? recipe.file.rate : rate);
}

} // namespace

SharedSound SoundCache::get(const Recipe& recipe, int rate, const Progress& progress) {
    if (SharedSound known = find(recipe, rate)) {
        return known;
    }
    const SharedSound original = find(recipe, kOwnRate);
    Sound sound = original ? *original : renderRecipe(recipe, progress);
    return keep(cacheKey(recipe, rate), rate == kOwnRate ? std::move(sound) : resample(std::move(sound), rate));
}

SharedSound SoundCache::find(const Recipe& recipe, int rate) {
    const std::string key = cacheKey(recipe, rate);
    const std::scoped_lock lock(mutex_);
    const auto found = index_.find(key);
    if (found == index_.end()) {
        return nullptr;
    }
    entries_.splice(entries_.begin(), entries_, found->second);
    return found->second->second;
}

std::size_t SoundCache::bytes() const {
    const std::scoped_lock lock(mutex_);
    return bytes_;
}

SharedSound SoundCache::keep(const std::string& key, Sound sound) {
    for (Samples& channel : sound.channels) {
        channel.shrink_to_fit();
    }
    Entries dropped; // freed after the lock is released
    const std::scoped_lock lock(mutex_);
    if (const auto found = index_.find(key); found != index_.end()) {
        return found->second->second; // another thread was quicker
    }
    bytes_ += sound.bytes();
    entries_.emplace_front(key, std::make_shared<const Sound>(std::move(sound)));
    index_[key] = entries_.begin();
    while (bytes_ > limit_ && entries_.size() > 1) {
        bytes_ -= entries_.back().second->bytes();
        index_.erase(entries_.back().first);
        dropped.splice(dropped.end(), entries_, std::prev(entries_.end()));
    }
    return entries_.front().second;
}

} // namespace smalti
