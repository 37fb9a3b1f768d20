#include "core/audio/io/SampleSpool.h"

#include "core/base/Error.h"
#include "core/base/Translation.h"
#include "core/base/system/File.h"
#include "core/base/system/LargePages.h"
#include "core/base/system/UserFolders.h"

namespace smalti {
namespace {

[[noreturn]] void failToSpool() {
    throw FileError(userFolder("XDG_CACHE_HOME", ".cache"),
                    phrase("a long sound cannot be analysed without room here: {}", lastSystemError()));
}

void openInCacheOrTemporaryFolder(ScratchFile& file) {
    std::error_code ignored; // the next folder is tried
    for (const std::filesystem::path& folder :
         {userFolder("XDG_CACHE_HOME", ".cache"), std::filesystem::temp_directory_path(ignored)}) {
        std::filesystem::create_directories(folder, ignored);
        if (file.open(folder)) {
            return;
        }
    }
    failToSpool();
}

} // namespace

// What is expected to go to the file anyway is held only long enough to be written in large blocks.
SampleSpool::SampleSpool(std::size_t expected, std::size_t mostInMemory)
    : mostInMemory_(expected > mostInMemory ? mostInMemory / 128 : mostInMemory) {
    held_.reserve(std::min(expected, mostInMemory_) + 1);
    preferLargePages(held_.data(), held_.capacity() * sizeof(float));
}

void SampleSpool::append(std::span<const float> samples) {
    held_.insert(held_.end(), samples.begin(), samples.end());
    if (held_.size() > mostInMemory_) {
        flush();
    }
}

void SampleSpool::flush() {
    if (!file_.isOpen()) {
        openInCacheOrTemporaryFolder(file_);
    }
    if (!file_.append(std::as_bytes(std::span(held_)))) {
        failToSpool();
    }
    written_ += held_.size();
    held_.clear();
}

std::span<const float> SampleSpool::finish(std::size_t count) {
    append(Samples(count - std::min(count, size())));
    if (!file_.isOpen()) {
        return std::span(held_).first(count);
    }
    flush();
    held_ = Samples();
    const void* mapped = file_.map();
    if (mapped == nullptr) {
        failToSpool();
    }
    // The system takes pages back when it must. This hands them back anyway, so that other programs never wait for
    // that.
    sweeper_ = std::jthread([this](const std::stop_token& stop) {
        while (!stop.stop_requested()) {
            file_.releasePages();
            std::this_thread::sleep_for(std::chrono::milliseconds(4));
        }
    });
    return {static_cast<const float*>(mapped), count};
}

} // namespace smalti
