#pragma once

#include "widgets/session/Workspace.h"

#include <QLineEdit>

namespace smalti {

class ElidedLabel;
class FilterCompleter;

/// The field that sets the document's filter as it is typed, and says what is wrong with one that cannot be used.
class FilterBar : public QWidget {
    Q_OBJECT

public:
    explicit FilterBar(Workspace& workspace);

    void takeFocus();

signals:
    /// Return was pressed on a filter that works, so the keyboard can go back to the map.
    void finished();
    /// The down arrow was pressed, to go on among the sounds that were found.
    void listWanted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void followTyping();
    bool apply();
    void showProblem(const QString& problem);
    void addMenu();
    /// Names the chosen folders, and leads back out of them.
    QWidget* makeFolderButton();

    Workspace& workspace_;
    QLineEdit* field_;
    ElidedLabel* problem_;
    FilterCompleter* completer_;
    QString applied_;
    QTimer soon_;
    QTimer pause_;
};

} // namespace smalti
