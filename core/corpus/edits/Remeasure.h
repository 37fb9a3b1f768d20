#pragma once

#include "core/audio/io/FileScan.h"
#include "core/corpus/edits/Rework.h"
#include "core/corpus/filter/Needs.h"
#include "core/corpus/filter/Pool.h"

#include <vector>

namespace smalti {

// Brings the descriptors and the traits of an older corpus up to date. No boundary, tag or piece changes.

/// A sound that has something to be measured.
struct OutdatedSound {
    NodeId node{};
    std::vector<Row> rows; ///< those of its units that do
};

/// In order of id, leaving out the sounds whose files are missing. With `among`, only the sounds of those units count.
std::vector<OutdatedSound> outdatedSounds(const Corpus& corpus, const Needs& needs, const Pool* among = nullptr);

/// As many from the front as make a few seconds of work, and at least one.
std::span<const OutdatedSound> firstBatchOf(const Corpus& corpus, std::span<const OutdatedSound> sounds);

/// Measures what is needed, in parallel. A sound that cannot be read stays as it is, and goes into `unread`.
Edit remeasure(const EditContext& context, std::span<const OutdatedSound> sounds, const Needs& needs,
               std::vector<FileProblem>& unread);

/// As much of what remeasure() made of `base` as still holds for the corpus as it is `now`.
Edit stillOutdatedPart(Edit edit, const Corpus& base, const Corpus& now);

} // namespace smalti
