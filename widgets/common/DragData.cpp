#include "common/DragData.h"

#include "common/Words.h"

#include <QCoreApplication>
#include <QMimeData>
#include <QUrl>

namespace smalti {

Paths draggedPaths(const QMimeData* data) {
    Paths paths;
    for (const QUrl& url : data->urls()) {
        if (url.isLocalFile()) {
            paths.push_back(toPath(url.toLocalFile()));
        }
    }
    return paths;
}

QMimeData* packNodes(const std::vector<NodeId>& nodes) {
    QByteArray text = QByteArray::number(QCoreApplication::applicationPid());
    for (const NodeId node : nodes) {
        text += ' ' + QByteArray::number(qlonglong{toNumber(node)});
    }
    auto* data = new QMimeData;
    data->setData(kNodesMimeType, text);
    return data;
}

std::vector<NodeId> draggedNodes(const QMimeData* data) {
    const QByteArrayList words = data->data(kNodesMimeType).split(' ');
    std::vector<NodeId> nodes;
    if (words.front().toLongLong() == QCoreApplication::applicationPid()) {
        for (const QByteArray& word : words.mid(1)) {
            nodes.push_back(NodeId{word.toLongLong()});
        }
    }
    return nodes;
}

} // namespace smalti
