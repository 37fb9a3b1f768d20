#pragma once

#include "widgets/session/Workspace.h"

#include <QCompleter>
#include <QStringListModel>

class QLineEdit;

namespace smalti {

/// Offers ways to finish the word that is being typed into the filter field. None is taken unless it is chosen.
class FilterCompleter : public QCompleter {
    Q_OBJECT
public:
    FilterCompleter(Workspace& workspace, QLineEdit* field);

    /// Whether Return would take a completion.
    [[nodiscard]] bool hasChoice() const;
    void dismiss();

signals:
    void completed();

private:
    void offer();

    Workspace& workspace_;
    QLineEdit* field_;
    QStringListModel texts_;
    int start_ = 0; ///< of the word in the field
    Job finding_;
};

} // namespace smalti
