#include "widgets/session/DragData.h"

#include "widgets/kit/controls/Words.h"

#include <QCoreApplication>
#include <QMimeData>
#include <QUrl>

namespace smalti {

Paths draggedPaths(const QMimeData* data) {
    Paths paths;
    for (const QUrl& url : data->urls()) {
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
QMimeData* packIds(const char* type, const std::vector<Id>& ids) {
    QByteArray text = QByteArray::number(QCoreApplication::applicationPid());
    for (const Id id : ids) {
        text += ' ' + QByteArray::number(qlonglong{toNumber(id)});
    }
    auto* data = new QMimeData;
    data->setData(type, text);
    return data;
}

template <typename Id>
std::vector<Id> unpackIds(const char* type, const QMimeData* data) {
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

QMimeData* packNodes(const std::vector<NodeId>& nodes) {
    return packIds(kNodesMimeType, nodes);
}

std::vector<NodeId> draggedNodes(const QMimeData* data) {
    return unpackIds<NodeId>(kNodesMimeType, data);
}

QMimeData* packUnit(UnitId unit) {
    return packIds(kUnitMimeType, std::vector{unit});
}

std::optional<UnitId> draggedUnit(const QMimeData* data) {
    const std::vector<UnitId> units = unpackIds<UnitId>(kUnitMimeType, data);
    return units.empty() ? std::nullopt : std::optional(units.front());
}

} // namespace smalti
