#pragma once

#include "widgets/session/Notices.h"

#include <QFrame>

namespace smalti {

/// Shows notices over the foot of a widget, so that nothing in that moves when one comes or goes. A few can stand at
/// once, so that one never hides another before it has been read.
class NoticeBar : public QWidget {
    Q_OBJECT

public:
    NoticeBar(const Notices& notices, QWidget* over);

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void place();
    void add(const Notice& notice);
    void showDetails(const Notice& notice);

    const Notices& notices_;
};

} // namespace smalti
