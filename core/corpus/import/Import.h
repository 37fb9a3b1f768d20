#pragma once

#include "core/audio/io/FileScan.h"
#include "core/corpus/model/Corpus.h"

#include <functional>
#include <span>

namespace smalti {

/// A node with its units, analysed but not yet given ids.
struct NewSound {
    Node node;
    std::vector<Unit> units;
    std::vector<std::string> unitNames; ///< from the file's markers, to become tags: one for each unit, or none
};

/// One of `count` runs of the files, in the order in which they are found.
struct Shard {
    /// A new corpus for a shard counts its ids from `index` times this, which is how a merge knows their order.
    static constexpr std::int64_t kIds = 1'000'000'000'000;
    static constexpr std::size_t kMost = 9000; ///< so that every id stays exact in JSON

    std::size_t index = 0;
    std::size_t count = 1;
};

/// Reads "I/N". I runs from 1 to N, and 0 stands for N, so that counting from 0 works too. Throws an Error.
Shard parseShard(std::string_view text);

struct ImportSettings {
    Segmentation segmentation;
    std::vector<double> transpositions{1}; ///< each file gives a sampler node for each
    Shard shard;
    /// Only what is new: files that were removed from the corpus, and those in these folders, are passed over.
    std::optional<std::vector<std::filesystem::path>> onlyNewOutside;
    ChannelChoice channels = ChannelChoice::AsTheFileSays;
};

struct ImportReport {
    std::size_t added = 0;
    std::size_t alreadyThere = 0;
    std::size_t notSounds = 0; ///< other files in the folders, such as notes and pictures
    /// Files that the corpus holds with other content. They are left for adoptChangedFiles().
    std::vector<std::filesystem::path> changed;
    std::vector<FileProblem> skipped;
    std::vector<FileProblem> warnings; ///< about files that were added
};

/// Decodes, cuts and describes the sounds in and under `paths`, in parallel, leaving out those that `corpus` holds.
/// `deliver` is called from worker threads, one call at a time, in the order of the files. A bad file goes into the
/// report and stops nothing; cancelling stops the rest and returns the report so far.
ImportReport importSounds(const Corpus& corpus, std::span<const std::filesystem::path> paths,
                          const ImportSettings& settings, Progress& progress,
                          const std::function<void(NewSound)>& deliver);

/// The edit that adds the sounds, under fresh ids.
Edit addSounds(const Corpus& corpus, std::vector<NewSound> sounds);

} // namespace smalti
