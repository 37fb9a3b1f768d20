#include "core/base/system/ScratchFile.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdlib>
#include <string>

namespace smalti {

ScratchFile::~ScratchFile() {
    if (mapped_ != nullptr) {
        ::munmap(mapped_, size_);
    }
}

bool ScratchFile::open(const std::filesystem::path& folder) {
    std::string name = folder / "spool-XXXXXX";
    descriptor_ = FileDescriptor(::mkostemp(name.data(), O_CLOEXEC));
    if (isOpen()) {
        ::unlink(name.c_str());
    }
    return isOpen();
}

bool ScratchFile::append(std::span<const std::byte> bytes) {
    if (!descriptor_.writeAll(bytes)) {
        return false;
    }
    size_ += bytes.size();
    return true;
}

const void* ScratchFile::map() {
    void* mapped = ::mmap(nullptr, size_, PROT_READ, MAP_SHARED, descriptor_.number(), 0);
    mapped_ = mapped == MAP_FAILED ? nullptr : mapped;
    return mapped_;
}

void ScratchFile::releasePages() const {
    ::madvise(mapped_, size_, MADV_DONTNEED);
}

} // namespace smalti
