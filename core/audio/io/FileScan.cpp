#include "core/audio/io/FileScan.h"

#include "core/base/Text.h"
#include "core/base/system/File.h"

#include <algorithm>
#include <array>
#include <unordered_set>

namespace smalti {
namespace {

namespace fs = std::filesystem;

bool hasSoundExtension(const fs::path& path) {
    constexpr std::array<std::string_view, 24> kExtensions{
        ".ape", ".mka", ".tta", ".ac3",  ".wav", ".wave", ".bwf",  ".w64", ".rf64", ".aif", ".aiff", ".aifc",
        ".caf", ".au",  ".snd", ".flac", ".ogg", ".oga",  ".opus", ".mp3", ".m4a",  ".aac", ".wv",   ".wma"};
    return std::find(kExtensions.begin(), kExtensions.end(), lowered(path.extension().string())) != kExtensions.end();
}

class Scanner {
public:
    explicit Scanner(const Progress& progress) : progress_(progress) {}

    void visit(const fs::path& path, bool named) {
        progress_.throwIfCancelled();
        if (path.filename().string().starts_with(named ? "._" : ".") || (!named && path.filename() == "__MACOSX")) {
            return;
        }
        std::error_code error;
        const fs::file_status status = fs::status(path, error);
        const bool expected = named || hasSoundExtension(path);
        if (error) {
            if (expected || error != std::errc::no_such_file_or_directory) { // it might be a folder of sounds
                scan.problems.push_back({path, lowered(error.message())});
            }
            return;
        }
        const fs::path resolved = resolvedPath(path);
        if (!seen_.insert(resolved.string()).second) {
            return;
        }
        if (fs::is_directory(status)) {
            enter(resolved);
        } else if (expected || (fs::is_regular_file(status) && resolved.extension() != ".smalti")) {
            // A corpus is not so much as opened: closing it would let go of the locks that SQLite holds on it.
            scan.files.push_back({resolved, expected});
        }
    }

    FileScan scan;

private:
    void enter(const fs::path& folder) {
        std::vector<fs::path> entries;
        std::error_code error;
        for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
             entry.increment(error)) {
            entries.push_back(entry->path());
        }
        if (error) {
            scan.problems.push_back({folder, lowered(error.message())});
        }
        std::sort(entries.begin(), entries.end());
        for (const fs::path& entry : entries) {
            visit(entry, false);
        }
    }

    const Progress& progress_;
    std::unordered_set<std::string> seen_;
};

} // namespace

FileScan scanFiles(std::span<const fs::path> paths, const Progress& progress) {
    Scanner scanner(progress);
    for (const fs::path& path : paths) {
        scanner.visit(path, true);
    }
    return std::move(scanner.scan);
}

} // namespace smalti
