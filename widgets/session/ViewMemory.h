#pragma once

#include "widgets/session/Document.h"

#include <QCborMap>
#include <QPointer>
#include <QTimer>

namespace smalti {

/// Remembers how each corpus was last looked at, and shows it that way again when it is opened. That is no edit: it
/// lies in a small file among the user's own, so it cannot be undone, and works for a corpus that is read-only.
class ViewMemory : public QObject {
    Q_OBJECT

public:
    using Getter = std::function<QCborValue()>;
    using Setter = std::function<void(const QCborValue&)>;

    explicit ViewMemory(const Document& document);

    /// One part of the view, for as long as `owner` lives. Parts are restored in the order of these calls. `set` gets
    /// an undefined value where nothing is known, and must bear any other.
    void keep(const QString& key, QObject* owner, Getter get, Setter set);

    /// For a new corpus that takes the place of another.
    static void forget(const std::filesystem::path& corpus);

private:
    struct Part {
        QString key;
        QPointer<QObject> owner;
        Getter get;
        Setter set;
    };

    void save();
    void restore();

    const Document& document_;
    std::vector<Part> parts_;
    QCborMap saved_;
    QTimer timer_;
};

} // namespace smalti
