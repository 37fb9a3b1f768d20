#include "widgets/tools/perform/ControllerForm.h"

#include "widgets/kit/controls/Controls.h"

#include <QCheckBox>
#include <QMenu>
#include <QSettings>
#include <QSpinBox>

namespace smalti {

ControllerForm::ControllerForm(Controllers& controllers)
    : controllers_(controllers), osc_(new QCheckBox(tr("OSC on port"))), port_(new QSpinBox), replyPort_(new QSpinBox),
      remote_(new QCheckBox(tr("From other computers too"))), midi_(new QCheckBox(tr("MIDI"))), status_(makeHint({})) {
    for (const auto& [box, name, key, initial] : {std::tuple(port_, tr("OSC port"), "osc/port", OscSettings().port),
                                                  {replyPort_, tr("OSC reply port"), "osc/reply", 0}}) {
        box->setRange(0, 65'535);
        box->setValue(QSettings().value(key, initial).toInt());
        box->setAccessibleName(name);
        box->setButtonSymbols(QAbstractSpinBox::NoButtons);
        box->setKeyboardTracking(false);
        connect(box, &QSpinBox::valueChanged, this, [this, setting = key](int port) {
            QSettings().setValue(setting, port);
            applyOsc();
        });
    }
    osc_->setAccessibleName(tr("OSC"));
    osc_->setToolTip(tr("Such as /smalti/position 0.2 0.8, /smalti/trigger and /smalti/set/gain -6"));
    port_->setSpecialValueText(tr("any"));
    replyPort_->setSpecialValueText(tr("sender"));
    replyPort_->setToolTip(tr("The port that /smalti/sounding is sent to"));
    remote_->setToolTip(tr("Anyone on your network can then play and filter the map"));
    midi_->setToolTip(tr("Notes play the unit nearest in pitch, with pedal and bend. Learn binds a knob to a control"));
    auto* menu = new QMenu(this);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillLearnMenu(menu); });
    learn_ = makeMenuButton(tr("Learn"), "down", menu);
    status_->setAccessibleName(tr("Controller status"));
    QHBoxLayout* row = makeRow({osc_, port_, makeLabel(tr("reply to")), replyPort_, remote_, midi_, learn_, nullptr});
    row->setContentsMargins(0, 6, 0, 3);
    row->insertSpacing(row->indexOf(midi_), 24);
    QVBoxLayout* column = makeColumn(this);
    column->addLayout(row);
    column->addWidget(status_);
    column->addStretch();
    connect(osc_, &QCheckBox::clicked, this, &ControllerForm::applyOsc);
    connect(remote_, &QCheckBox::clicked, this, &ControllerForm::applyOsc);
    connect(midi_, &QCheckBox::clicked, &controllers, &Controllers::setMidi);
    connect(&controllers, &Controllers::changed, this, &ControllerForm::follow);
    follow();
}

void ControllerForm::applyOsc() {
    controllers_.setOsc(osc_->isChecked()
                            ? std::optional(OscSettings{port_->value(), replyPort_->value(), remote_->isChecked()})
                            : std::nullopt);
}

QString ControllerForm::knobText(const Knob& knob) {
    QStringList parts{tr("CC %1").arg(knob.controller)};
    if (knob.channel) {
        parts << tr("channel %1").arg(*knob.channel);
    }
    if (!knob.port.empty()) {
        parts << plainMenuText(toQt(knob.port));
    }
    return parts.join(", ");
}

QStringList ControllerForm::portLines(const std::vector<MidiInput::Port>& ports) {
    QStringList open;
    QStringList lines;
    for (const auto& [name, problem] : ports) {
        if (problem.empty()) {
            open << toQt(name);
        } else {
            lines << tr("\"%1\" cannot be opened. %2").arg(toQt(name), sentence(problem));
        }
    }
    lines.prepend(open.empty() ? tr("Plug in a MIDI device, and it will be heard.")
                               : tr("MIDI comes from %1.").arg(open.join(", ")));
    return lines;
}

void ControllerForm::fillLearnMenu(QMenu* menu) {
    menu->clear();
    const MidiMap::Bindings bindings = controllers_.midiMap().bindings();
    const auto add = [&](const std::string& key, const QString& label) {
        const auto bound = std::ranges::find(bindings, key, &MidiMap::Bindings::value_type::second);
        menu->addAction(
            makeAction(menu, bound != bindings.end() ? label + '\t' + knobText(bound->first) : label, {}, [this, key] {
                controllers_.midiMap().learn(key);
                follow();
            }));
    };
    add("x", tr("Crosshair across"));
    add("y", tr("Crosshair up"));
    for (const auto& [parameter, member] : kControlledFields) {
        add(parameter.key, coreText(parameter.label));
    }
    menu->addSeparator();
    menu->addAction(makeAction(menu, tr("Forget All"), "remove", [this] { controllers_.forgetBindings(); }));
}

void ControllerForm::follow() {
    const MidiInput* midi = controllers_.midi();
    osc_->setChecked(controllers_.oscPort().has_value());
    learn_->setEnabled(midi != nullptr);
    QStringList lines;
    if (const std::optional<int> port = controllers_.oscPort()) {
        lines << tr("Listening on port %1.").arg(*port);
    }
    if (controllers_.midiMap().learning()) {
        lines << tr("Move a knob now.");
    } else if (midi != nullptr) {
        lines << portLines(midi->ports());
    }
    status_->setText(lines.join(' '));
}

} // namespace smalti
