#pragma once

#include "widgets/session/Workspace.h"

#include <QTimer>
#include <QWidget>

class QToolButton;

namespace smalti {

class ClockForm;

/// The clock in the transport bar: a light for each beat of the bar, and a button that shows the tempo and the source's
/// state, and drops down the ClockForm.
class ClockBar : public QWidget {
    Q_OBJECT

public:
    explicit ClockBar(Workspace& workspace);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// Whether the beat or the source's state could change unannounced.
    [[nodiscard]] bool isLive() const;
    void follow();

    Workspace& workspace_;
    ClockForm* form_;
    QToolButton* button_;
    int lights_ = 0;
    std::optional<int> lit_;
    QTimer timer_;
};

} // namespace smalti
