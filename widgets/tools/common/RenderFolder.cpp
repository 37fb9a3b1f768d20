#include "widgets/tools/common/RenderFolder.h"

#include "core/base/system/File.h"

namespace smalti {

std::filesystem::path renderFolder(const std::filesystem::path& corpus) {
    return corpus.parent_path() / (corpus.stem().string() + " renders");
}

std::filesystem::path newRenderPath(const std::filesystem::path& corpus, const std::string& name,
                                    const std::string& suffix) {
    std::error_code ignored; // writing the file gives the reason
    std::filesystem::create_directories(renderFolder(corpus), ignored);
    return unusedPath(renderFolder(corpus), safeFileName(name), suffix);
}

} // namespace smalti
