#pragma once

#include "core/corpus/edits/Rework.h"

#include <filesystem>

namespace smalti {

/// None of the sounds that a CorpusDB file names could be found.
class SoundsNotFound : public FileError {
public:
    using FileError::FileError;
};

/// The edit that appends a CorpusDB file's tree, boundaries and tags, rendered and analysed anew. Sounds are looked
/// for by name in `soundsFolder` if one is given, then where the file says, then near the file. `notes` gets
/// whatever could not be taken as it stands.
Edit importCorpusDb(const EditContext& context, const std::filesystem::path& path,
                    const std::filesystem::path& soundsFolder, std::vector<std::string>& notes);

/// The corpus in CorpusDB's current layout, for a file at `path`. `notes` gets what that cannot hold.
std::string corpusDbJson(const Corpus& corpus, const std::filesystem::path& path, std::vector<std::string>& notes);

} // namespace smalti
