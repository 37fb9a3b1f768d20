#pragma once

#include "widgets/tools/perform/Controllers.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QSpinBox;
class QToolButton;

namespace smalti {

/// The switches and settings of OSC and MIDI.
class ControllerForm : public QWidget {
    Q_OBJECT

public:
    explicit ControllerForm(Controllers& controllers);

private:
    static QString knobText(const Knob& knob);
    static QStringList portLines(const std::vector<MidiInput::Port>& ports);
    void applyOsc();
    void fillLearnMenu(QMenu* menu);
    void follow();

    Controllers& controllers_;
    QCheckBox* osc_;
    QSpinBox* port_;
    QSpinBox* replyPort_;
    QCheckBox* remote_;
    QCheckBox* midi_;
    QToolButton* learn_ = nullptr;
    QLabel* status_;
};

} // namespace smalti
