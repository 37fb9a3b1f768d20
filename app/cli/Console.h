#pragma once

#include "base/Progress.h"
#include "dsp/Sound.h"

#include <filesystem>
#include <string>
#include <thread>

namespace smalti::cli {

/// One line on standard error. Control characters, as a file's name may hold, are shown rather than obeyed.
void say(const std::string& message);

/// Decodes a sound into mono or stereo, and says its warnings.
Sound readSound(const std::filesystem::path& path);

/// A Progress that is shown on standard error, if that is a terminal, for as long as it lives.
class ShownProgress : public Progress {
public:
    explicit ShownProgress(std::string label);

private:
    std::jthread thread_;
};

} // namespace smalti::cli
