#pragma once

#include "core/audio/io/Encoder.h"
#include "core/corpus/model/Corpus.h"
#include "core/score/session/Session.h"
#include "widgets/kit/controls/FileDialogs.h"

namespace smalti {

// As those of FileDialogs.h, but they begin where the last export went, and never in a folder of source sounds.

void askWhereToExport(const Corpus& corpus, QWidget* parent, const QString& title, const std::string& name,
                      const std::vector<FileType>& types,
                      const std::function<void(std::filesystem::path, std::size_t)>& chosen,
                      const DialogRows& rows = {});

/// What a piece can be written as, beside a sound file.
enum class OtherFormats : std::uint8_t { None, OfTiles, OfAnInstrument };

struct ChosenExport {
    std::filesystem::path path;
    SoundFormat format;
    std::optional<Grouping> stems;
    SessionOptions session;
};

/// It also asks for the format and the rate, and of tiles for their tracks or stems. An Ardour session gets a folder
/// of its own.
void askWhereToExportSound(const Corpus& corpus, QWidget* parent, const std::string& name, OtherFormats others,
                           const std::function<void(const ChosenExport&)>& chosen, DialogRows rows = {});

/// For several sounds. It also asks for their format and rate.
void askForExportFolder(const Corpus& corpus, QWidget* parent, const QString& title,
                        const std::function<void(std::filesystem::path, SoundFormat)>& chosen, DialogRows rows = {});

} // namespace smalti
