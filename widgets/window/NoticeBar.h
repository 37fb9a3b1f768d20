#pragma once

#include "widgets/session/Notices.h"

#include <QFrame>

namespace smalti {

/// Shows notices above the map. A few can stand at once, so that one never hides another before it has been read.
class NoticeBar : public QWidget {
    Q_OBJECT

public:
    explicit NoticeBar(const Notices& notices);

private:
    void add(const Notice& notice);
    void showDetails(const Notice& notice);

    const Notices& notices_;
};

} // namespace smalti
