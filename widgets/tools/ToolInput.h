#pragma once

#include "document/Workspace.h"

namespace smalti {

/// The sound that a tool works on: a file from outside, or one of the corpus.
struct ToolInput {
    std::string name;
    std::filesystem::path file;
    std::optional<NodeId> node;
    SharedSound sound;

    /// For a file that is made from it, such as "voice vocoded".
    [[nodiscard]] std::string resultName(const QString& word) const;
};

// Each reads in the background, and warns of what is wrong with the file.
[[nodiscard]] Job readToolInput(Workspace& workspace, const std::filesystem::path& file,
                                const std::function<void(ToolInput)>& done);
[[nodiscard]] Job readToolInput(Workspace& workspace, NodeId node, const std::function<void(ToolInput)>& done);

} // namespace smalti
