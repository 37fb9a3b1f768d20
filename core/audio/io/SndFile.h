#pragma once

#include <sndfile.h>

#include <memory>
#include <string>

namespace smalti {

/// The result of opening a descriptor with libsndfile. Private to the decoder and the encoder.
struct SndFile {
    std::unique_ptr<SNDFILE, decltype(&sf_close)> handle{nullptr, &sf_close};
    int errorCode = SF_ERR_NO_ERROR; ///< why `handle` is null
    std::string errorText;
};

/// Why the last write to `handle` failed. To be asked at once, while `errno` holds.
std::string writeProblem(SNDFILE* handle);

/// The descriptor stays the caller's, to close after the handle.
SndFile openSndFile(int descriptor, int mode, SF_INFO& info);

} // namespace smalti
