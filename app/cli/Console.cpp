#include "app/cli/Console.h"

#include "core/audio/io/Decoder.h"
#include "core/base/TextFile.h"
#include "core/base/system/Process.h"

#include <algorithm>
#include <condition_variable>
#include <iostream>
#include <mutex>

namespace smalti::cli {

void say(const std::string& message) {
    std::string line = message;
    std::replace_if(
        line.begin(), line.end(), [](char letter) { return static_cast<unsigned char>(letter) < ' '; }, '?');
    std::cerr << "smalti-cli: " << line << '\n';
}

void warnOfGuessedEncoding(const std::filesystem::path& path) {
    if (const std::optional<std::string> warning = guessedEncodingWarning(path)) {
        say("warning: " + *warning);
    }
}

Decoded readSound(const std::filesystem::path& path) {
    Decoded decoded = decode(path);
    for (const std::string& warning : decoded.warnings) {
        say("warning: " + path.string() + ": " + warning);
    }
    return decoded;
}

void sayEach(const std::vector<std::string>& notes) {
    std::for_each(notes.begin(), notes.end(), say);
}

void sayEach(const std::string& opening, const std::vector<FileProblem>& problems) {
    for (const FileProblem& problem : problems) {
        say(opening + problem.path.string() + ": " + problem.reason);
    }
}

ShownProgress::ShownProgress(std::string label) {
    if (!standardErrorIsTerminal()) {
        return;
    }
    thread_ = std::jthread([this, label = std::move(label)](const std::stop_token& stop) {
        constexpr const char* kClearLine = "\r\033[K";
        std::mutex mutex;
        std::condition_variable_any wake;
        std::unique_lock lock(mutex);
        while (!wake.wait_for(lock, stop, std::chrono::milliseconds(100), [&] { return stop.stop_requested(); })) {
            std::cerr << kClearLine << label << ' ' << done() << " of " << total() << std::flush;
        }
        std::cerr << kClearLine << std::flush;
    });
}

} // namespace smalti::cli
