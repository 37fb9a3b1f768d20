#pragma once

#include "core/corpus/model/Corpus.h"
#include "widgets/kit/controls/FileDialogs.h"

namespace smalti {

// As those of FileDialogs.h, but they begin where the last export went, and never in a folder of source sounds.

void askWhereToExport(const Corpus& corpus, QWidget* parent, const QString& title, const std::string& name,
                      const std::vector<FileType>& types,
                      const std::function<void(std::filesystem::path, std::size_t)>& chosen);

void askForExportFolder(const Corpus& corpus, QWidget* parent, const QString& title,
                        const std::function<void(std::filesystem::path)>& chosen);

} // namespace smalti
