#pragma once

#include "core/base/system/File.h"

#include <QStringList>
#include <QWidget>

#include <filesystem>
#include <functional>
#include <vector>

namespace smalti {

// None of these blocks: each shows a dialog over `parent`, and calls `chosen` only if the user accepts it.

using Paths = std::vector<std::filesystem::path>;

/// One entry in a save dialog's list of types.
struct FileType {
    QString label;
    QString suffix; ///< without the dot
};

/// Further choices under a dialog's own, each with its label. The dialog takes the widgets, and is then Qt's own and
/// not the desktop's, which has no room for them. They are still there when `chosen` is called.
using DialogRows = std::vector<std::pair<QString, QWidget*>>;

QString soundFileFilter();
QString soundOrMidiFileFilter();

void askForFiles(QWidget* parent, const QString& title, const QString& filter, std::function<void(Paths)> chosen);
void askForFile(QWidget* parent, const QString& title, const QString& filter,
                std::function<void(std::filesystem::path)> chosen);
void askForFolder(QWidget* parent, const QString& title, std::function<void(std::filesystem::path)> chosen);
/// For a folder to write into, beginning at `start`.
void askForOutputFolder(QWidget* parent, const QString& title, const std::filesystem::path& start,
                        std::function<void(std::filesystem::path)> chosen, const DialogRows& rows = {});

/// The path comes back with the suffix of one of the types, and with that type's index.
void askWhereToSave(QWidget* parent, const QString& title, const std::filesystem::path& suggested,
                    const std::vector<FileType>& types, std::function<void(std::filesystem::path, std::size_t)> chosen,
                    const DialogRows& rows = {});

} // namespace smalti
