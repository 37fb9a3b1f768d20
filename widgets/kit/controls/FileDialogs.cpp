#include "widgets/kit/controls/FileDialogs.h"

#include "widgets/kit/controls/Words.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QFileDialog>
#include <QGridLayout>
#include <QLabel>
#include <QSettings>

namespace smalti {
namespace {

namespace fs = std::filesystem;

constexpr const char* kSoundPatterns =
    "*.wav *.aif *.aiff *.aifc *.flac *.ogg *.oga *.opus *.mp3 *.m4a *.aac *.wv *.wma *.ape *.mka *.caf *.w64 *.au";

QFileDialog* makeFileDialog(QWidget* parent, const QString& title, QFileDialog::FileMode mode) {
    auto* dialog =
        new QFileDialog(parent->window(), title, QSettings().value("lastFolder", QDir::homePath()).toString());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(mode);
    return dialog;
}

void addDialogRows(QFileDialog* dialog, const DialogRows& rows) {
    if (rows.empty()) {
        return;
    }
    dialog->setOption(QFileDialog::DontUseNativeDialog);
    for (QComboBox* box : dialog->findChildren<QComboBox*>()) {
        box->setMaxVisibleItems(20); // so that every type of file is in sight
    }
    auto* grid = qobject_cast<QGridLayout*>(dialog->layout());
    for (const auto& [text, widget] : rows) {
        auto* label = new QLabel(text);
        label->setBuddy(widget);
        const int row = grid->rowCount();
        grid->addWidget(label, row, 0);
        grid->addWidget(widget, row, 1);
    }
}

/// Only a dialog for reading sets where the next such one begins.
enum class FileUse : std::uint8_t { Read, Write };

void showFileDialog(QFileDialog* dialog, QWidget* parent, FileUse use, std::function<void(Paths)> chosen) {
    QObject::connect(dialog, &QDialog::accepted, parent, [dialog, use, chosen = std::move(chosen)] {
        Paths paths;
        for (const QString& file : dialog->selectedFiles()) {
            paths.push_back(toPath(file));
        }
        if (!paths.empty() && use == FileUse::Read) {
            QSettings().setValue("lastFolder", pathText(paths.front().parent_path()));
        }
        if (!paths.empty()) {
            chosen(paths);
        }
    });
    dialog->open();
}

} // namespace

QString soundFileFilter() {
    return QCoreApplication::translate("FileDialogs", "Sounds (%1);;All files (*)").arg(kSoundPatterns);
}

QString soundOrMidiFileFilter() {
    return QCoreApplication::translate("FileDialogs", "Sounds and MIDI files (%1 *.mid *.midi);;All files (*)")
        .arg(kSoundPatterns);
}

void askForFiles(QWidget* parent, const QString& title, const QString& filter, std::function<void(Paths)> chosen) {
    QFileDialog* dialog = makeFileDialog(parent, title, QFileDialog::ExistingFiles);
    dialog->setNameFilter(filter);
    showFileDialog(dialog, parent, FileUse::Read, std::move(chosen));
}

void askForFile(QWidget* parent, const QString& title, const QString& filter, std::function<void(fs::path)> chosen) {
    QFileDialog* dialog = makeFileDialog(parent, title, QFileDialog::ExistingFile);
    dialog->setNameFilter(filter);
    showFileDialog(dialog, parent, FileUse::Read,
                   [chosen = std::move(chosen)](const Paths& paths) { chosen(paths.front()); });
}

void askForFolder(QWidget* parent, const QString& title, std::function<void(fs::path)> chosen) {
    showFileDialog(makeFileDialog(parent, title, QFileDialog::Directory), parent, FileUse::Read,
                   [chosen = std::move(chosen)](const Paths& paths) { chosen(paths.front()); });
}

void askForOutputFolder(QWidget* parent, const QString& title, const fs::path& start,
                        std::function<void(fs::path)> chosen, const DialogRows& rows) {
    QFileDialog* dialog = makeFileDialog(parent, title, QFileDialog::Directory);
    addDialogRows(dialog, rows);
    dialog->setDirectory(pathText(start));
    showFileDialog(dialog, parent, FileUse::Write,
                   [chosen = std::move(chosen)](const Paths& paths) { chosen(paths.front()); });
}

void askWhereToSave(QWidget* parent, const QString& title, const fs::path& suggested,
                    const std::vector<FileType>& types, std::function<void(fs::path, std::size_t)> chosen,
                    const DialogRows& rows) {
    QFileDialog* dialog = makeFileDialog(parent, title, QFileDialog::AnyFile);
    addDialogRows(dialog, rows);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    QStringList filters;
    for (const FileType& type : types) {
        filters << QStringLiteral("%1 (*.%2)").arg(type.label, type.suffix);
    }
    dialog->setNameFilters(filters);
    dialog->setDefaultSuffix(types.front().suffix);
    if (suggested.has_parent_path()) {
        dialog->setDirectory(pathText(suggested.parent_path()));
    }
    dialog->selectFile(pathText(suggested.filename()));
    const auto selectedType = [dialog, filters] {
        return static_cast<std::size_t>(std::max<qsizetype>(0, filters.indexOf(dialog->selectedNameFilter())));
    };
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog,
                     [dialog, types, selectedType] { dialog->setDefaultSuffix(types[selectedType()].suffix); });
    showFileDialog(
        dialog, parent, FileUse::Write, [types, selectedType, chosen = std::move(chosen)](const Paths& paths) {
            const fs::path& path = paths.front();
            const std::size_t selected = selectedType();
            const auto fits = [typed = pathText(path.extension()).mid(1).toLower()](const FileType& type) {
                return type.suffix == typed || (type.suffix == "aiff" && typed == "aif");
            };
            const auto typed = std::find_if(types.begin(), types.end(), fits);
            if (typed == types.end()) {
                // The dialog has not asked about replacing this longer name, so it must be a new one.
                chosen(unusedPath(path.parent_path(), path.filename().string(), types[selected].suffix.toStdString()),
                       selected);
            } else {
                chosen(path, fits(types[selected]) ? selected : static_cast<std::size_t>(typed - types.begin()));
            }
        });
}

} // namespace smalti
