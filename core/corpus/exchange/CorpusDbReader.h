#pragma once

#include "core/corpus/edits/Rework.h"

#include <filesystem>

namespace smalti {

/// One node of a CorpusDB file, as it is written there.
struct CorpusDbNode {
    std::optional<std::int64_t> parent;
    std::string name; ///< only where Smalti wrote the file
    // Of a sampler node.
    std::vector<std::filesystem::path> paths; ///< where its sound may be, the likeliest first
    double transposition = 1;
    std::optional<double> fileSeconds;
    // Of an effect node.
    std::optional<EffectStep> effect;

    std::vector<UnitPlan> units;
};

struct CorpusDbFile {
    std::map<std::int64_t, CorpusDbNode> nodes; ///< every parent exists, and none is its own ancestor
    std::vector<Tag> tags;                      ///< only where Smalti wrote the file
};

/// Reads either of CorpusDB's layouts. Throws a FileError that says where the file is wrong.
CorpusDbFile readCorpusDb(const std::filesystem::path& path);

} // namespace smalti
