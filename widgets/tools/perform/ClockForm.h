#pragma once

#include "widgets/session/Workspace.h"

#include <QDeadlineTimer>
#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QPushButton;

namespace smalti {

class ParameterControl;

/// The clock's controls. Each change is an edit of the open set-up.
class ClockForm : public QWidget {
    Q_OBJECT

public:
    /// What has become of the source.
    struct State {
        QString brief; ///< empty for Smalti's own
        QString sentence;
        bool isWarning = false;
    };

    explicit ClockForm(Performance& performance);

    [[nodiscard]] bool followsOutside() const;
    [[nodiscard]] State state() const;
    /// Shows the clock as it is now.
    void follow();

private:
    [[nodiscard]] ParameterControl* makeControl(const Field<ClockSettings>& field);
    [[nodiscard]] QCheckBox* makeLock(const QString& text, const QString& tip, bool ClockChoices::* member);
    void chooseSource(ClockSource source);
    void store(const QString& step, const ClockChoices& choices);

    Performance& performance_;
    QComboBox* source_;
    QLabel* state_;
    QPushButton* join_;
    ParameterControl* tempo_;
    ParameterControl* bar_;
    ParameterControl* offset_;
    QCheckBox* startStop_;
    QCheckBox* locksSounds_;
    QCheckBox* locksMosaics_;
    QDeadlineTimer proposing_; ///< while an outside clock may not have heard of the user's tempo yet
};

} // namespace smalti
