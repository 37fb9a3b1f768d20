#include "core/corpus/sounds/SoundCache.h"

#include "core/audio/dsp/Resample.h"
#include "core/audio/io/Decoder.h"
#include "core/base/system/File.h"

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
    const bool resampled = rate != kOwnRate && rate != recipe.file.rate;
    return resampled ? keep(cacheKey(recipe, rate), resample(*render(recipe, progress), rate))
                     : render(recipe, progress);
}

/// Goes up the recipe to the nearest sound that is at hand, and from there down, keeping each step.
SharedSound SoundCache::render(const Recipe& recipe, const Progress& progress) {
    std::vector<Recipe> steps{recipe};
    SharedSound sound = find(recipe, kOwnRate);
    if (!sound) {
        requireContent(recipe.file, progress);
    }
    while (!sound) {
        const Recipe& step = steps.back();
        std::optional<Sound> stored = store_ && !step.effects.empty() ? store_->load(step.key()) : std::nullopt;
        if (stored || step.isPlain()) {
            sound = keep(cacheKey(step, kOwnRate),
                         stored ? std::move(*stored) : decode(step.file.path, progress, step.file.reading).folded());
        } else {
            steps.push_back(step.input());
            sound = find(steps.back(), kOwnRate);
        }
    }
    for (steps.pop_back(); !steps.empty(); steps.pop_back()) {
        const Recipe& step = steps.back();
        sound = keep(cacheKey(step, kOwnRate), step.finish(*sound, progress));
        if (store_ && !step.effects.empty()) {
            store_->save(step.key(), *sound);
        }
    }
    return sound;
}

SharedSound SoundCache::derived(const Recipe& recipe, const char* kind, const std::function<Sound(const Sound&)>& make,
                                const Progress& progress) {
    const std::string key = recipe.key().append("-").append(kind);
    if (SharedSound known = lookUp(key)) {
        return known;
    }
    std::optional<Sound> sound = store_ ? store_->load(key) : std::nullopt;
    if (!sound) {
        sound = make(*get(recipe, kOwnRate, progress));
        if (store_) {
            store_->save(key, *sound);
        }
    }
    return keep(key, std::move(*sound));
}

SourceFile SoundCache::read(const std::filesystem::path& path, std::vector<std::string>& warnings,
                            const Progress& progress) {
    SourceSound source = readSource(path, progress);
    for (const std::string& warning : source.warnings) {
        warnings.push_back(path.string() + ": " + warning);
    }
    source.file.path = resolvedPath(path);
    keep(cacheKey({.file = source.file}, kOwnRate), std::move(source.sound));
    return source.file;
}

SharedSound SoundCache::find(const Recipe& recipe, int rate) {
    return lookUp(cacheKey(recipe, rate));
}

SharedSound SoundCache::lookUp(const std::string& key) {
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
