#include "core/audio/io/RenderStore.h"

#include "core/audio/io/StoredSound.h"
#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/base/system/File.h"
#include "core/base/system/UserFolders.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>

namespace smalti {
namespace {

namespace fs = std::filesystem;

/// The number rises whenever an effect begins to sound different, so that older renders are never used.
constexpr const char* kRenderSuffix = ".render3";

/// Unwinds the making of a sound that the store cannot take.
class NoRoom : public std::exception {};

/// An hour of stereo takes 1.4 GB.
double usualMegabytes(fs::path folder) {
    std::error_code error;
    while (!fs::exists(folder, error) && folder.has_relative_path()) {
        folder = folder.parent_path();
    }
    const std::uintmax_t free = fs::space(folder, error).available;
    return std::clamp(error ? 0 : static_cast<double>(free) / 4 / 0x1p20, 2048.0, 16'384.0);
}

} // namespace

RenderStore::RenderStore(fs::path folder, std::uintmax_t limit) : folder_(std::move(folder)), limit_(limit) {}

std::shared_ptr<RenderStore> RenderStore::usual() {
    const fs::path cache = userFolder("XDG_CACHE_HOME", ".cache");
    const double megabytes =
        std::min(1e9, parseNumber(environmentValue("SMALTI_CACHE_MB")).value_or(usualMegabytes(cache)));
    if (megabytes <= 0 || !cache.is_absolute()) {
        return nullptr;
    }
    return std::make_shared<RenderStore>(cache / "renders", static_cast<std::uintmax_t>(megabytes * 0x1p20));
}

fs::path RenderStore::pathOf(const std::string& key) const {
    return folder_ / (key + kRenderSuffix);
}

std::unique_ptr<RangeReader> RenderStore::open(const std::string& key) const {
    try {
        std::unique_ptr<RangeReader> reader = openStoredSound(pathOf(key));
        std::error_code ignored;
        fs::last_write_time(pathOf(key), fs::file_time_type::clock::now(), ignored);
        return reader;
    } catch (const FileError&) {
        return nullptr;
    }
}

std::optional<Sound> RenderStore::load(const std::string& key) const {
    const std::unique_ptr<RangeReader> reader = open(key);
    if (!reader || reader->shape().wholeFrames() == 0) {
        return std::nullopt;
    }
    try {
        Sound sound = reader->read({0, reader->shape().wholeFrames()});
        sound.markers = reader->shape().markers;
        return sound;
    } catch (const FileError&) {
        return std::nullopt;
    }
}

bool RenderStore::save(const std::string& key, const Sound& sound) {
    return saveInBlocks(key, [&sound](const Append& append) { append(sound); });
}

bool RenderStore::saveInBlocks(const std::string& key, const std::function<void(const Append&)>& produce) {
    std::optional<StoredSoundWriter> writer;
    // The store's own failures are told apart from those of whatever makes the sound.
    const auto attempt = [](const std::function<void()>& step) {
        try {
            step();
        } catch (const FileError&) {
            throw NoRoom();
        }
    };
    try {
        produce([&](const Sound& block) {
            if ((writer ? writer->bytes() : 0) + block.bytes() > limit_ / 2) {
                throw NoRoom();
            }
            if (std::error_code ignored; !writer) {
                fs::create_directories(folder_, ignored);
                attempt([&] { writer.emplace(pathOf(key)); });
            }
            attempt([&] { writer->append(block); });
        });
        if (writer) {
            makeRoom(writer->bytes());
            attempt([&] { writer->finish(); });
        }
        return writer.has_value();
    } catch (const NoRoom&) {
        return false;
    }
}

void RenderStore::remove(const std::string& key) {
    std::error_code ignored;
    fs::remove(pathOf(key), ignored);
}

void RenderStore::makeRoom(std::uintmax_t bytes) {
    const std::scoped_lock lock(mutex_);
    if (!used_ || *used_ + bytes > limit_) {
        std::vector<std::tuple<fs::file_time_type, std::uintmax_t, fs::path>> files;
        std::uintmax_t total = 0;
        std::error_code error;
        for (fs::directory_iterator entry(folder_, error); !error && entry != fs::directory_iterator();
             entry.increment(error)) {
            std::error_code gone;
            const std::uintmax_t size = entry->file_size(gone);
            const std::string suffix = entry->path().extension().string();
            if (!gone && (suffix.starts_with(".render") || suffix == ".part")) {
                files.emplace_back(entry->last_write_time(gone), size, entry->path());
                total += size;
            }
        }
        // Down to well under the limit, so that the folder is not counted again for every file.
        const std::uintmax_t wanted = total + bytes > limit_ ? limit_ * 3 / 4 : limit_;
        std::sort(files.begin(), files.end());
        for (auto file = files.begin(); file != files.end() && total + bytes > wanted; ++file) {
            fs::remove(std::get<fs::path>(*file), error);
            total -= std::get<std::uintmax_t>(*file);
        }
        used_ = total;
    }
    *used_ += bytes;
}

} // namespace smalti
