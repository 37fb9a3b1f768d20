#pragma once

#include "core/score/UnitFiles.h"
#include "widgets/session/Jobs.h"

#include <QMimeData>
#include <QPointer>

#include <functional>
#include <future>
#include <memory>

namespace smalti {

/// Writes files into a folder, on a worker.
using FileWriter = std::function<TakenFiles(const std::filesystem::path& folder, Progress&)>;

/// A drag's files, which are written in the background while the pointer travels. A program that asks for them before
/// they are ready waits for them, so none ever gets the name of a file that is not there.
class PromisedFiles : public QMimeData {
    Q_OBJECT
public:
    /// `mayRemove` is asked, if the drag ends and no program has asked for the files, whether the new ones can go
    /// again.
    PromisedFiles(Jobs& jobs, Notices& notices, const std::filesystem::path& folder, const FileWriter& write,
                  std::function<bool()> mayRemove);
    ~PromisedFiles() override;
    PromisedFiles(const PromisedFiles&) = delete;
    PromisedFiles& operator=(const PromisedFiles&) = delete;

    [[nodiscard]] QStringList formats() const override;

protected:
    [[nodiscard]] QVariant retrieveData(const QString& format, QMetaType type) const override;

private:
    QPointer<Notices> notices_;
    std::filesystem::path folder_;
    std::shared_future<TakenFiles> files_;
    std::function<bool()> mayRemove_;
    mutable bool asked_ = false;
    Job writing_;
};

} // namespace smalti
