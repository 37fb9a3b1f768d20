#pragma once

#include "core/corpus/model/Corpus.h"

#include <filesystem>

namespace smalti {

/// Reads columns of numbers from CSV or from a FluCoMa dataset, as one table that is called `name`, or else after the
/// file. It takes the place of a table of that name. What was passed over or renamed is added to the notes. Throws a
/// FileError with the cause.
Edit importDescriptors(const Corpus& corpus, const std::filesystem::path& path, const std::string& name,
                       std::vector<std::string>& notes);

/// Throws an Error that lists the tables if none has that name.
Edit removeDescriptors(const Corpus& corpus, const std::string& name);

/// Such as "clap: clap1 to clap512, for 340 files".
std::string importedSummary(const std::string& name, const ImportedTable& table);

} // namespace smalti
