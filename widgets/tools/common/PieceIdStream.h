#pragma once

#include "core/base/Ids.h"

#include <QDataStream>

namespace smalti {

// A signal's arguments must be streamable, and Qt 6.4's own operators cannot stream an enum of std::int64_t.

inline QDataStream& operator<<(QDataStream& stream, PieceId id) {
    return stream << qint64{toNumber(id)};
}

inline QDataStream& operator>>(QDataStream& stream, PieceId& id) {
    qint64 number = 0;
    stream >> number;
    id = PieceId{number};
    return stream;
}

} // namespace smalti
