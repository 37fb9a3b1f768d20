#include "widgets/session/DragData.h"

#include "core/base/system/FileStamp.h"
#include "widgets/kit/controls/Words.h"

#include <QCoreApplication>
#include <QMimeData>
#include <QUrl>

namespace smalti {

Paths draggedPaths(const QMimeData* data) {
    Paths paths;
    for (const QUrl& url : isOwnDrag(data) ? QList<QUrl>() : data->urls()) {
        if (url.isLocalFile()) {
            // As bytes, since a name need not be UTF-8.
            paths.emplace_back(QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1()).toStdString());
        }
    }
    return paths;
}

namespace {

constexpr const char* kUnitMimeType = "application/x-smalti-unit";

template <typename Id>
void packList(QMimeData& data, const char* type, const std::vector<Id>& ids) {
    QByteArray text = QByteArray::number(QCoreApplication::applicationPid());
    for (const Id id : ids) {
        text += ' ' + QByteArray::number(qlonglong{toNumber(id)});
    }
    if (!ids.empty()) {
        data.setData(type, text);
    }
}

template <typename Id>
std::vector<Id> unpackIds(const char* type, const QMimeData* data) {
    if (!data->hasFormat(type)) {
        return {};
    }
    const QByteArrayList words = data->data(type).split(' ');
    std::vector<Id> ids;
    if (words.front().toLongLong() == QCoreApplication::applicationPid()) {
        for (const QByteArray& word : words.mid(1)) {
            ids.push_back(Id{word.toLongLong()});
        }
    }
    return ids;
}

} // namespace

bool isOneSoundFile(const Paths& paths) {
    return paths.size() == 1 && stampOf(paths.front()) && paths.front().extension() != ".smalti";
}

QList<QUrl> fileUrls(const Paths& paths) {
    QList<QUrl> urls;
    for (const std::filesystem::path& path : paths) {
        urls << QUrl::fromEncoded("file://" + QByteArray::fromStdString(path.native()).toPercentEncoding("/"));
    }
    return urls;
}

void packIds(QMimeData& data, const Takeout& what) {
    packList(data, kNodesMimeType, what.nodes);
    packList(data, kUnitMimeType, what.units);
}

bool isOwnDrag(const QMimeData* data) {
    return draggedUnit(data) || !draggedNodes(data).empty();
}

std::vector<NodeId> draggedNodes(const QMimeData* data) {
    return unpackIds<NodeId>(kNodesMimeType, data);
}

std::optional<UnitId> draggedUnit(const QMimeData* data) {
    const std::vector<UnitId> units = unpackIds<UnitId>(kUnitMimeType, data);
    return units.empty() ? std::nullopt : std::optional(units.front());
}

} // namespace smalti
