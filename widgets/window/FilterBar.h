#pragma once

#include "widgets/session/Workspace.h"

#include <QLineEdit>

namespace smalti {

class ElidedLabel;

/// The field that sets the document's filter as it is typed, and says what is wrong with one that cannot be used.
class FilterBar : public QWidget {
    Q_OBJECT

public:
    explicit FilterBar(Workspace& workspace);

    void takeFocus();

signals:
    /// Return was pressed on a filter that works, so the keyboard can go back to the map.
    void finished();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool apply();
    void showProblem(const QString& problem);
    void addExamples();

    Workspace& workspace_;
    QLineEdit* field_;
    ElidedLabel* problem_;
    QString applied_;
    QTimer pause_;
};

} // namespace smalti
