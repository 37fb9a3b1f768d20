#include "core/audio/io/RenderStore.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/base/system/File.h"
#include "core/base/system/UserFolders.h"

#include <xxhash.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>

namespace smalti {
namespace {

namespace fs = std::filesystem;

/// The number rises whenever an effect begins to sound different, so that older renders are never used.
constexpr const char* kRenderSuffix = ".render2";

/// After it come the markers and then each channel, in the machine's own byte order.
struct RenderHeader {
    std::uint64_t rate;
    std::uint64_t channels;
    std::uint64_t frames;
    std::uint64_t markers;
    std::uint64_t checksum;
};

template <typename T>
std::string_view rawBytes(const std::vector<T>& values) {
    return {reinterpret_cast<const char*>(values.data()), values.size() * sizeof(T)};
}

template <typename T>
std::vector<T> readValues(InputFile& file, std::size_t count) {
    const std::string bytes = file.read(count * sizeof(T));
    std::vector<T> values(bytes.size() / sizeof(T));
    std::copy_n(bytes.data(), values.size() * sizeof(T), reinterpret_cast<char*>(values.data()));
    return values;
}

std::uint64_t checksumOf(const Sound& sound) {
    std::uint64_t sum = XXH3_64bits_withSeed(sound.markers.data(), rawBytes(sound.markers).size(), sound.rate);
    for (const Samples& channel : sound.channels) {
        sum = XXH3_64bits_withSeed(channel.data(), rawBytes(channel).size(), sum);
    }
    return sum;
}

} // namespace

RenderStore::RenderStore(fs::path folder, std::uintmax_t limit) : folder_(std::move(folder)), limit_(limit) {}

std::shared_ptr<RenderStore> RenderStore::usual() {
    const double megabytes = std::min(1e9, parseNumber(environmentValue("SMALTI_CACHE_MB")).value_or(2048));
    const fs::path cache = userFolder("XDG_CACHE_HOME", ".cache");
    if (megabytes <= 0 || !cache.is_absolute()) {
        return nullptr;
    }
    return std::make_shared<RenderStore>(cache / "renders", static_cast<std::uintmax_t>(megabytes * 0x1p20));
}

fs::path RenderStore::pathOf(const std::string& key) const {
    return folder_ / (key + kRenderSuffix);
}

std::optional<Sound> RenderStore::load(const std::string& key) const {
    try {
        InputFile file(pathOf(key));
        const std::vector<RenderHeader> header = readValues<RenderHeader>(file, 1);
        if (header.empty() || header[0].channels > 2) {
            return std::nullopt;
        }
        Sound sound{.rate = static_cast<int>(header[0].rate), .markers = readValues<double>(file, header[0].markers)};
        while (sound.channels.size() < header[0].channels) {
            sound.channels.push_back(readValues<float>(file, header[0].frames));
        }
        std::error_code ignored;
        fs::last_write_time(pathOf(key), fs::file_time_type::clock::now(), ignored);
        return sound.frames() > 0 && checksumOf(sound) == header[0].checksum ? std::optional(std::move(sound))
                                                                             : std::nullopt;
    } catch (const FileError&) {
        return std::nullopt;
    }
}

bool RenderStore::save(const std::string& key, const Sound& sound) {
    const std::uintmax_t bytes = sizeof(RenderHeader) + rawBytes(sound.markers).size() + sound.bytes();
    if (bytes > limit_ / 2) {
        return false;
    }
    makeRoom(bytes);
    try {
        std::error_code ignored;
        fs::create_directories(folder_, ignored);
        PendingFile file(pathOf(key));
        file.write(rawBytes(std::vector<RenderHeader>{{static_cast<std::uint64_t>(sound.rate), sound.channels.size(),
                                                       sound.frames(), sound.markers.size(), checksumOf(sound)}}));
        file.write(rawBytes(sound.markers));
        for (const Samples& channel : sound.channels) {
            file.write(rawBytes(channel));
        }
        file.commit(PendingFile::Flush::No); // the checksum catches what a power cut leaves
        return true;
    } catch (const FileError&) {
        return false;
    }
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
