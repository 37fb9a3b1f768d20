#include "widgets/session/PromisedFiles.h"

#include "widgets/session/DragData.h"

#include <chrono>

namespace smalti {
namespace {

constexpr const char* kUriList = "text/uri-list";

} // namespace

PromisedFiles::PromisedFiles(Jobs& jobs, Notices& notices, const std::filesystem::path& folder, const FileWriter& write,
                             std::function<bool()> mayRemove)
    : notices_(&notices), folder_(folder), mayRemove_(std::move(mayRemove)) {
    // The outcome goes through a future, since the GUI thread may be waiting for it rather than handling events.
    const auto task = std::make_shared<std::packaged_task<TakenFiles(Progress&)>>(std::bind_front(write, folder));
    files_ = task->get_future();
    const auto work = [task](Progress& progress) {
        (*task)(progress);
        return true;
    };
    writing_ = jobs.start({}, work, [](bool) {});
}

PromisedFiles::~PromisedFiles() {
    // Writing that is cancelled clears up after itself.
    if (!asked_ && files_.wait_for(std::chrono::seconds(0)) == std::future_status::ready && mayRemove_()) {
        try {
            removeMadeFiles(files_.get());
            std::filesystem::remove(folder_); // only if it is empty
        } catch (const std::exception&) {
            return; // nobody wanted them, so there is nothing to tell
        }
    }
}

QStringList PromisedFiles::formats() const {
    return QMimeData::formats() << kUriList;
}

QVariant PromisedFiles::retrieveData(const QString& format, QMetaType type) const {
    if (format != kUriList) {
        return QMimeData::retrieveData(format, type);
    }
    const bool askedBefore = std::exchange(asked_, true);
    QVariantList urls;
    try {
        for (const QUrl& url : fileUrls(files_.get().all)) {
            urls << url;
        }
    } catch (const std::exception& failure) {
        if (!askedBefore && notices_ != nullptr) {
            notices_->warn(failureText(failure));
        }
    }
    return urls;
}

} // namespace smalti
