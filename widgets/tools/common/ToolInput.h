#pragma once

#include "widgets/session/Workspace.h"

namespace smalti {

/// The sound that a tool works on: a file from outside, a sound of the corpus, or a mosaic.
struct ToolInput {
    std::string name;
    std::vector<std::filesystem::path> files; ///< that it comes from
    std::optional<NodeId> node;
    SharedSound sound;
    std::vector<Cue> cues; ///< a mosaic's

    /// For a file that is made from it, such as "voice vocoded".
    [[nodiscard]] std::string resultName(const QString& word) const;
    [[nodiscard]] bool isIn(const Corpus& corpus) const { return node && corpus.findNode(*node) != nullptr; }

    /// Plays it, or else `processed`, which is all of it at any length. Units outside the pool stay silent in either.
    /// Times are its own.
    void play(Workspace& workspace, double from, const SharedSound& processed = {}) const;
    [[nodiscard]] std::optional<double> playhead(const Workspace& workspace, const Sound* processed = nullptr) const;
};

// Each reads in the background, and warns of what is wrong with the file.
[[nodiscard]] Job readToolInput(Workspace& workspace, const std::filesystem::path& file,
                                const std::function<void(ToolInput)>& done);
[[nodiscard]] Job readToolInput(Workspace& workspace, NodeId node, const std::function<void(ToolInput)>& done);

} // namespace smalti
