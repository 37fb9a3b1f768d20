#pragma once

#include "core/audio/io/Encoder.h"
#include "core/corpus/model/Corpus.h"
#include "widgets/kit/controls/FileDialogs.h"

namespace smalti {

// As those of FileDialogs.h, but they begin where the last export went, and never in a folder of source sounds.

void askWhereToExport(const Corpus& corpus, QWidget* parent, const QString& title, const std::string& name,
                      const std::vector<FileType>& types,
                      const std::function<void(std::filesystem::path, std::size_t)>& chosen,
                      const DialogRows& rows = {});

/// It also asks for the format and the rate. With `orScore`, the path may be that of a Reaper project or a Score.
void askWhereToExportSound(const Corpus& corpus, QWidget* parent, const std::string& name, bool orScore,
                           const std::function<void(std::filesystem::path, SoundFormat)>& chosen, DialogRows rows = {});

/// For several sounds. It also asks for their format and rate.
void askForExportFolder(const Corpus& corpus, QWidget* parent, const QString& title,
                        const std::function<void(std::filesystem::path, SoundFormat)>& chosen, DialogRows rows = {});

} // namespace smalti
