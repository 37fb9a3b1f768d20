#include "widgets/session/ViewMemory.h"

#include "core/base/system/File.h"
#include "widgets/kit/controls/Words.h"

#include <QFile>
#include <QStandardPaths>

namespace smalti {
namespace {

std::filesystem::path viewFileOf(const std::filesystem::path& corpus) {
    return toPath(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation)) / "views" /
           (hashOfText(resolvedPath(corpus).native()) + ".cbor");
}

} // namespace

ViewMemory::ViewMemory(const Document& document) : document_(document) {
    constexpr int kSaveMs = 3'000; // so that little of it is lost if the program is killed
    connect(&document, &Document::opened, this, &ViewMemory::restore);
    connect(&document, &Document::aboutToClose, this, &ViewMemory::save);
    connect(&timer_, &QTimer::timeout, this, &ViewMemory::save);
    timer_.start(kSaveMs);
}

void ViewMemory::keep(const QString& key, QObject* owner, Getter get, Setter set) {
    parts_.push_back({key, owner, std::move(get), std::move(set)});
}

void ViewMemory::forget(const std::filesystem::path& corpus) {
    std::error_code ignored;
    std::filesystem::remove(viewFileOf(corpus), ignored);
}

void ViewMemory::save() {
    if (!document_.isOpen()) {
        return;
    }
    QCborMap view;
    for (const Part& part : parts_) {
        if (part.owner != nullptr) {
            view[part.key] = part.get();
        }
    }
    if (view == saved_) {
        return;
    }
    try {
        const std::filesystem::path path = viewFileOf(document_.path());
        std::filesystem::create_directories(path.parent_path());
        PendingFile file(path);
        file.write(view.toCborValue().toCbor().toStdString());
        file.commit(PendingFile::Flush::No);
        saved_ = view;
    } catch (const std::runtime_error&) {
        saved_.clear(); // no work is lost, so it is not worth a notice; the next round tries again
    }
}

void ViewMemory::restore() {
    QFile file(pathText(viewFileOf(document_.path())));
    saved_ = file.open(QIODevice::ReadOnly) ? QCborValue::fromCbor(file.readAll()).toMap() : QCborMap();
    for (const Part& part : parts_) {
        if (part.owner != nullptr) {
            part.set(saved_.value(part.key));
        }
    }
}

} // namespace smalti
