#pragma once

#include "core/score/Score.h"

#include <filesystem>
#include <fstream>
#include <set>

namespace smalti {

/// The suffix of a journal's file.
inline constexpr const char* kTakeSuffix = "take";

/// A take on disk while it is being played: a line of JSON for each sound and each tile, handed to the system at once.
/// If the program is killed, readTake() gives all but the line that was being written.
class TakeJournal {
public:
    /// Throws a FileError if the file cannot be made.
    TakeJournal(std::filesystem::path path, int rate);

    /// Writes down the take's `number`th tile, in place of what was known of it. Throws a FileError that gives the
    /// cause.
    void write(std::size_t number, const Tile& tile, const NamedRecipe& source);

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }

private:
    void writeLine(const std::string& line);

    std::filesystem::path path_;
    std::ofstream file_;
    std::set<NodeId> written_; ///< the sources
};

/// Throws a FileError if the file is no journal.
Score readTake(const std::filesystem::path& path);

/// Puts a take's tiles in order of time, and those that sound together in different layers.
void layOutTake(Score& take);

} // namespace smalti
