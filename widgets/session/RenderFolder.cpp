#include "widgets/session/RenderFolder.h"

#include "core/base/system/File.h"
#include "widgets/kit/controls/Words.h"

#include <QStandardPaths>

namespace smalti {

std::filesystem::path libraryFolder() {
    std::filesystem::path folder =
        toPath(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)) / "Smalti";
    std::error_code ignored; // writing into it gives the reason
    std::filesystem::create_directories(folder, ignored);
    return folder;
}

std::filesystem::path newRenderPath(const std::filesystem::path& corpus, const std::string& name,
                                    const std::string& suffix) {
    std::error_code ignored; // writing the file gives the reason
    std::filesystem::create_directories(renderFolder(corpus), ignored);
    return unusedPath(renderFolder(corpus), safeFileName(name), suffix);
}

} // namespace smalti
