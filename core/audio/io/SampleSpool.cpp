#include "core/audio/io/SampleSpool.h"

#include "core/base/Error.h"
#include "core/base/Translation.h"
#include "core/base/system/File.h"
#include "core/base/system/LargePages.h"
#include "core/base/system/UserFolders.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

namespace smalti {
namespace {

[[noreturn]] void failToSpool() {
    throw FileError(userFolder("XDG_CACHE_HOME", ".cache"),
                    phrase("a long sound cannot be analysed without room here: {}", lastSystemError()));
}

int openNamelessFile() {
    std::error_code ignored; // the next folder is tried
    for (const std::filesystem::path& folder :
         {userFolder("XDG_CACHE_HOME", ".cache"), std::filesystem::temp_directory_path(ignored)}) {
        std::filesystem::create_directories(folder, ignored);
        std::string name = folder / "spool-XXXXXX";
        if (const int descriptor = ::mkostemp(name.data(), O_CLOEXEC); descriptor >= 0) {
            ::unlink(name.c_str());
            return descriptor;
        }
    }
    failToSpool();
}

} // namespace

SampleSpool::SampleSpool(std::size_t expected, std::size_t mostInMemory)
    : mostInMemory_(expected > mostInMemory ? mostInMemory / 128 : mostInMemory) {
    held_.reserve(std::min(expected, mostInMemory_) + 1);
    preferLargePages(held_.data(), held_.capacity() * sizeof(float));
}

SampleSpool::~SampleSpool() {
    sweeper_ = {};
    if (mapped_ != nullptr) {
        ::munmap(mapped_, written_ * sizeof(float));
    }
    if (descriptor_ >= 0) {
        ::close(descriptor_);
    }
}

void SampleSpool::append(std::span<const float> samples) {
    held_.insert(held_.end(), samples.begin(), samples.end());
    if (held_.size() > mostInMemory_) {
        flush();
    }
}

void SampleSpool::flush() {
    descriptor_ = descriptor_ >= 0 ? descriptor_ : openNamelessFile();
    for (std::span bytes = std::as_bytes(std::span(held_)); !bytes.empty();) {
        const ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
        if (count < 0 && errno != EINTR) {
            failToSpool();
        }
        bytes = bytes.subspan(std::max<ssize_t>(0, count));
    }
    written_ += held_.size();
    held_.clear();
}

std::span<const float> SampleSpool::finish(std::size_t count) {
    append(Samples(count - std::min(count, size())));
    if (descriptor_ < 0) {
        return std::span(held_).first(count);
    }
    flush();
    held_ = Samples();
    void* mapped = ::mmap(nullptr, written_ * sizeof(float), PROT_READ, MAP_SHARED, descriptor_, 0);
    if (mapped == MAP_FAILED) {
        failToSpool();
    }
    mapped_ = mapped;
    // The system takes pages back when it must. This hands them back anyway, so that other programs never wait for
    // that.
    sweeper_ = std::jthread([this](const std::stop_token& stop) {
        while (!stop.stop_requested()) {
            ::madvise(mapped_, written_ * sizeof(float), MADV_DONTNEED);
            std::this_thread::sleep_for(std::chrono::milliseconds(4));
        }
    });
    return {static_cast<const float*>(mapped_), count};
}

} // namespace smalti
