#include "core/corpus/sounds/LongFiles.h"

#include "core/audio/effects/plugins/PluginStep.h"
#include "core/audio/io/Decoder.h"
#include "core/corpus/sounds/SourceSound.h"

namespace smalti {

std::optional<Sound> LongFiles::read(const SoundForm& form, FrameRange range, const Progress& progress) {
    for (bool isLastTry = false;; isLastTry = true) {
        const std::shared_ptr<OpenFile> file = fileFor(form, progress);
        if (!file || range.size() == 0) {
            return file ? std::optional(file->shape) : std::nullopt;
        }
        try {
            const std::scoped_lock lock(file->mutex);
            return form.withItsChannels(file->reader->read(range));
        } catch (const FileError&) {
            // Opening it anew finds a drive that is back, mends the store, or says what has become of the file.
            if (RenderStore* store = whole_.store()) {
                store->remove(form.storedKey());
            }
            const std::scoped_lock lock(mutex_);
            files_.erase(form.storedKey());
            if (isLastTry) {
                throw;
            }
        }
    }
}

std::shared_ptr<LongFiles::OpenFile> LongFiles::findFile(const std::string& key) {
    const std::scoped_lock lock(mutex_);
    const auto found = files_.find(key);
    if (found == files_.end()) {
        return nullptr;
    }
    found->second->lastUse = ++uses_;
    return found->second;
}

std::shared_ptr<LongFiles::OpenFile> LongFiles::fileFor(const SoundForm& form, const Progress& progress) {
    constexpr std::size_t kMostOpenFiles = 64;
    const std::string key = form.storedKey();
    const std::shared_ptr<void> turn = opening_.take(key, progress);
    if (std::shared_ptr<OpenFile> known = findFile(key)) {
        return known;
    }
    auto file = std::make_shared<OpenFile>();
    file->reader = open(form, progress);
    if (!file->reader || !isLong(file->reader->shape().seconds())) {
        return nullptr;
    }
    file->shape = form.withItsChannels(file->reader->shape());
    std::shared_ptr<OpenFile> closed; // after the lock is released, since its drive may be slow
    const std::scoped_lock lock(mutex_);
    if (files_.size() == kMostOpenFiles) {
        closed =
            files_.extract(std::ranges::min_element(files_, {}, [](const auto& each) { return each.second->lastUse; }))
                .mapped();
    }
    file->lastUse = ++uses_;
    return files_[key] = file;
}

std::unique_ptr<RangeReader> LongFiles::open(const SoundForm& form, const Progress& progress) {
    if (const SharedSound held = whole_.shelf().find(form.key()); held && !isLong(held->seconds())) {
        return nullptr;
    }
    const SourceFile& file = form.recipe.file;
    requireContent(file, progress);
    requirePlugins(form.recipe.effects);
    if (std::unique_ptr<RangeReader> own = form.recipe.isPlain() ? openSeekable(file.path, file.reading) : nullptr) {
        return own;
    }
    const std::string key = form.storedKey();
    RenderStore* store = whole_.store();
    if (const std::scoped_lock lock(mutex_); store == nullptr || unstorable_.contains(key)) {
        return nullptr;
    }
    if (std::unique_ptr<RangeReader> stored = store->open(key)) {
        return stored;
    }
    if (form.recipe.isPlain()) {
        if (!decodeIntoStore(form, progress)) {
            return nullptr;
        }
    } else {
        whole_.shelf().drop(form.key()); // since rendering is what stores it
        if (!isLong(whole_.get(form, progress)->seconds())) {
            return nullptr;
        }
    }
    std::unique_ptr<RangeReader> stored = store->open(key);
    if (stored) {
        whole_.shelf().drop(form.key());
    } else {
        const std::scoped_lock lock(mutex_);
        unstorable_.insert(key);
    }
    return stored;
}

bool LongFiles::decodeIntoStore(const SoundForm& form, const Progress& progress) {
    const SourceFile& file = form.recipe.file;
    Sound start; // until it proves to be long
    whole_.store()->saveInBlocks(form.storedKey(), [&](const RenderStore::Append& append) {
        const auto take = [&](Sound decoded, std::size_t /*expectedFrames*/) {
            const Sound block = form.withItsChannels(std::move(decoded));
            if (isLong(start.seconds())) {
                append(block);
                return;
            }
            appendFrames(start, block);
            if (isLong(start.seconds())) {
                append(start);
            }
        };
        start.markers = decodeInBlocks(file.path, take, progress, file.reading).markedTimes();
    });
    if (isLong(start.seconds())) {
        return true;
    }
    whole_.shelf().keep(form.key(), std::move(start));
    return false;
}

} // namespace smalti
