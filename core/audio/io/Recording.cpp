#include "core/audio/io/Recording.h"

#include "core/audio/io/SndFile.h"
#include "core/base/system/File.h"

namespace smalti {

struct Recording::Handle {
    SndFile file;
};

Recording::Recording(std::filesystem::path path, int rate) : path_(std::move(path)), rate_(rate), limiter_(rate) {
    const FileDescriptor created = createNewFile(path_);
    SF_INFO info{.samplerate = rate, .channels = 2, .format = SF_FORMAT_RF64 | SF_FORMAT_PCM_24};
    handle_ = std::make_unique<Handle>(Handle{openSndFile(created.number(), SFM_WRITE, info)});
    SNDFILE* handle = handle_->file.handle.get();
    if (handle == nullptr) {
        failToWrite(path_, handle_->file.errorText);
    }
    sf_command(handle, SFC_RF64_AUTO_DOWNGRADE, nullptr, SF_TRUE); // a plain WAV while it is under 4 GB
    sf_command(handle, SFC_SET_UPDATE_HEADER_AUTO, nullptr, SF_TRUE);
}

Recording::~Recording() = default;

void Recording::add(Samples left, Samples right) {
    limiter_.process({std::array{left.data(), right.data()}, left.size()});
    Samples both(2 * left.size());
    for (std::size_t i = 0; i < left.size(); ++i) {
        both[2 * i] = left[i];
        both[2 * i + 1] = right[i];
    }
    SNDFILE* handle = handle_->file.handle.get();
    if (sf_writef_float(handle, both.data(), std::ssize(left)) != std::ssize(left)) {
        failToWrite(path_, writeProblem(handle));
    }
    frames_ += left.size();
}

} // namespace smalti
