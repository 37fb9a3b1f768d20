#include "widgets/session/ExportDialogs.h"

#include "core/corpus/model/FolderEdits.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/session/RenderFolder.h"

#include <QSettings>

namespace smalti {
namespace {

constexpr const char* kExportFolderKey = "exportFolder";

std::filesystem::path exportFolder(const Corpus& corpus) {
    std::error_code ignored;
    std::filesystem::path folder = toPath(QSettings().value(kExportFolderKey).toString());
    if (!std::filesystem::is_directory(folder, ignored) || isSourceFolder(corpus, folder)) {
        folder = libraryFolder() / "Exports";
        std::filesystem::create_directories(folder, ignored);
    }
    return folder;
}

void rememberExportFolder(const Corpus& corpus, const std::filesystem::path& folder) {
    if (!isSourceFolder(corpus, folder)) {
        QSettings().setValue(kExportFolderKey, pathText(folder));
    }
}

} // namespace

void askWhereToExport(const Corpus& corpus, QWidget* parent, const QString& title, const std::string& name,
                      const std::vector<FileType>& types,
                      const std::function<void(std::filesystem::path, std::size_t)>& chosen) {
    askWhereToSave(parent, title, exportFolder(corpus) / name, types,
                   [corpus, chosen](const std::filesystem::path& path, std::size_t type) {
                       rememberExportFolder(corpus, path.parent_path());
                       chosen(path, type);
                   });
}

void askForExportFolder(const Corpus& corpus, QWidget* parent, const QString& title,
                        const std::function<void(std::filesystem::path)>& chosen) {
    askForOutputFolder(parent, title, exportFolder(corpus), [corpus, chosen](const std::filesystem::path& folder) {
        rememberExportFolder(corpus, folder);
        chosen(folder);
    });
}

} // namespace smalti
