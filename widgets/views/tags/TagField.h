#pragma once

#include "widgets/session/Workspace.h"

#include <QLineEdit>
#include <QPointer>

namespace smalti {

/// Where a tag's name is typed, to make it or to give it to the selection. With nothing selected, it goes to all that
/// a filter or a folder shows.
class TagField : public QLineEdit {
    Q_OBJECT
public:
    explicit TagField(Workspace& workspace);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    bool event(QEvent* event) override;

private:
    [[nodiscard]] bool takesAllShown() const;
    void showPurpose();
    void giveFocusBack();

    Workspace& workspace_;
    QPointer<QWidget> lender_; ///< where the keyboard came from, and goes back to
};

} // namespace smalti
