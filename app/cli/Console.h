#pragma once

#include "core/audio/dsp/Sound.h"
#include "core/audio/io/Decoder.h"
#include "core/audio/io/FileScan.h"
#include "core/base/Progress.h"

#include <filesystem>
#include <string>
#include <thread>

namespace smalti::cli {

/// One line on standard error. Control characters, as a file's name may hold, are shown rather than obeyed.
void say(const std::string& message);

void sayEach(const std::vector<std::string>& notes);
/// Such as "skipped a.wav: the file is empty".
void sayEach(const std::string& opening, const std::vector<FileProblem>& problems);

/// Decodes a sound, and says its warnings.
Decoded readSound(const std::filesystem::path& path);

/// For a text file that has been read.
void warnOfGuessedEncoding(const std::filesystem::path& path);

/// A Progress that is shown on standard error, if that is a terminal, for as long as it lives.
class ShownProgress : public Progress {
public:
    explicit ShownProgress(std::string label);

private:
    std::jthread thread_;
};

} // namespace smalti::cli
