#pragma once

#include "core/audio/io/Encoder.h"
#include "core/corpus/model/Corpus.h"
#include "core/corpus/sounds/SoundCache.h"

#include <filesystem>
#include <span>
#include <vector>

namespace smalti {

struct UnitExport {
    std::filesystem::path folder;
    std::optional<SampleFormat> format; ///< or else 24 bits, and floats for a unit that would clip
    std::optional<int> rate;            ///< or else that of each file
    bool allChannels = false;           ///< or else more than two are folded down
};

/// Writes each unit as a WAV of its own, with short fades. No file is replaced.
std::vector<std::filesystem::path> exportUnits(const Corpus& corpus, std::span<const Row> rows, SoundCache& cache,
                                               const UnitExport& wanted, std::vector<std::string>& warnings,
                                               Progress& progress);

/// Whole sounds, or else units, to be taken out of the corpus as files.
struct Takeout {
    std::vector<NodeId> nodes;
    std::vector<UnitId> units;

    [[nodiscard]] bool empty() const { return nodes.empty() && units.empty(); }
    bool operator==(const Takeout&) const = default;
};

struct TakenFiles {
    std::vector<std::filesystem::path> all;  ///< one for each sound or unit, in order
    std::vector<std::filesystem::path> made; ///< those that were not there before
    std::vector<std::string> warnings;
};

/// What stands for a sound that is its file as it is, unless a format or a rate is asked for.
enum class Originals : std::uint8_t { Themselves, Copies };

/// Gives each a file in `folder` with a name such as "Snare +7 st 1.25s (Millo).wav". One that is there with that name
/// and the same content is used again, and none is replaced. If it throws, it leaves no new file behind.
TakenFiles takeOut(const Corpus& corpus, const Takeout& what, SoundCache& cache, const std::filesystem::path& folder,
                   Originals originals, Progress& progress, const SoundFormat& format = {});

/// Whether takeOut() will be done in a moment, since it has little to read and to write.
bool isQuickToTakeOut(const Corpus& corpus, const Takeout& what);

/// Writes `sound` as a file called `name` in `folder` on the same terms, and adds it to `files`. It keeps its own rate.
void takeOutSound(const SoundSource& sound, const std::filesystem::path& folder, const std::string& name,
                  TakenFiles& files, const Progress& progress, const SoundFormat& format = {});

void removeMadeFiles(const TakenFiles& files);

/// A unit of `source` as a sound of its own. It is faded only where it is cut out of its sound, so that a drum's attack
/// stays as it was.
SharedSource cutOut(const SharedSource& source, Segment segment, const Progress& progress);

} // namespace smalti
