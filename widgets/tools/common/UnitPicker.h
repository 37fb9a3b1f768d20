#pragma once

#include "widgets/tools/common/UnitChoice.h"

#include <QToolButton>

namespace smalti {

/// A button that chooses which of the units on the map a tool draws on. Each choice is a step of undo.
class UnitPicker : public QToolButton {
    Q_OBJECT

public:
    /// `role` is what the tool calls them, such as "Palette".
    UnitPicker(Workspace& workspace, QString role);

    [[nodiscard]] Pool pool() const;
    void choose(const UnitChoice& choice);

signals:
    /// The units or their sounds are different, so what was made of them no longer holds.
    void changed();
    /// Only new units have come, as in an import. What was made of the others still holds.
    void grew();

private:
    void showChoice();
    void follow(Change change);

    Workspace& workspace_;
    QString role_;
    UnitChoice choice_;
    Pool seenPool_;
    Corpus seen_;
};

} // namespace smalti
