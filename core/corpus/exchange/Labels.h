#pragma once

#include "core/corpus/edits/Rework.h"

#include <filesystem>

namespace smalti {

/// One line of an Audacity label file. A point label has no duration.
struct Label {
    Segment when;
    std::string text;
    std::size_t line = 0;
};

/// Reads "start, end, text" lines, with tabs or spaces between and a decimal point or comma, in order of time. Throws
/// a FileError that names the line.
std::vector<Label> readLabels(const std::filesystem::path& path);

/// Replaces the node's units with the file's labels. A point label starts a unit that lasts to the next label. A
/// label's text is its tag; where there is none, the tag follows by overlap.
Edit importLabels(const EditContext& context, NodeId node, const std::filesystem::path& path);

/// A label for each of the node's units, with its tag's name or number.
std::string labelsOf(const Corpus& corpus, NodeId node);

} // namespace smalti
