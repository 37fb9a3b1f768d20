#pragma once

// Smalti's core for other programs. This is the only installed header, and what it declares keeps working in every
// later release. Every failure is a std::runtime_error whose message names the file and the cause.

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>
#include <vector>

namespace smalti::api {

struct Unit {
    std::int64_t id = 0;
    std::int64_t node = 0;
    double onset = 0; ///< in seconds, within the node's own sound
    double duration = 0;
    std::int32_t tag = 0; ///< 0 is untagged
};

struct Match {
    std::int64_t unit = 0;
    double distance = 0;
};

/// A `.smalti` file. Each change is on disk when its call returns. One thread at a time.
/// A `where` is a filter, such as "tag=1 and pitch>200"; an empty one lets every unit through.
class __attribute__((visibility("default"))) Corpus {
public:
    /// Creates the file if it does not exist.
    explicit Corpus(const std::filesystem::path& path);
    ~Corpus();
    Corpus(const Corpus&) = delete;
    Corpus& operator=(const Corpus&) = delete;

    /// Adds a sound file, or all below a folder, cut at attacks. Returns "path: reason" for each file that was skipped.
    std::vector<std::string> add(const std::filesystem::path& sounds);
    /// `tag` is a number or a name.
    void tag(const std::string& where, const std::string& tag);

    /// In order of id.
    [[nodiscard]] std::vector<Unit> units(const std::string& where = {}) const;
    /// By its name in filters, such as "centroid".
    [[nodiscard]] double descriptor(std::int64_t unit, const std::string& name) const;
    /// By distance over the MFCCs, nearest first, without the unit itself.
    [[nodiscard]] std::vector<Match> nearest(std::int64_t unit, std::size_t count, const std::string& where = {}) const;

    /// Rebuilds `target` from the units, into a .wav, .flac, .aiff, .rpp or .json file.
    void mosaic(const std::filesystem::path& target, const std::filesystem::path& output,
                const std::string& preset = "default", const std::string& where = {}) const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace smalti::api
