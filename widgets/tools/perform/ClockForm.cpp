#include "widgets/tools/perform/ClockForm.h"

#include "core/tools/perform/PerformancePieces.h"
#include "core/tools/piece/PieceSettings.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/ParameterControl.h"
#include "widgets/kit/controls/Words.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace smalti {
namespace {

const Field<ClockSettings>& clockFieldOf(double ClockSettings::* member) {
    return *std::ranges::find(kClockFields, member, &Field<ClockSettings>::member);
}

/// Only what differs, so that a number which is being typed stays.
void showClockValue(ParameterControl& control, double value, bool enabled) {
    constexpr double kHalfADecimal = 0.006;
    if (std::abs(control.value() - value) > kHalfADecimal) {
        control.setValue(value);
    }
    control.setEnabled(enabled);
}

} // namespace

ClockForm::ClockForm(Performance& performance)
    : performance_(performance), source_(new QComboBox), state_(makeHint({})), join_(new QPushButton(tr("Join Link"))),
      tempo_(makeControl(clockFieldOf(&ClockSettings::bpm))),
      bar_(makeControl(clockFieldOf(&ClockSettings::beatsInABar))),
      offset_(makeControl(clockFieldOf(&ClockSettings::offsetMs))), startStop_(new QCheckBox),
      locksSounds_(makeLock(tr("Audition loops at this tempo"),
                            tr("A sound that is a loop goes round in time with the clock, at its own pitch"),
                            &ClockChoices::locksSounds)),
      locksMosaics_(makeLock(tr("Mosaic loops follow the clock"),
                             tr("A mosaic's loop starts on the bar and stays on it, at its own pitch"),
                             &ClockChoices::locksMosaics)) {
    source_->setAccessibleName(tr("Clock source"));
    source_->addItems(
        {tr("Smalti's own tempo"), QStringLiteral("Ableton Link"), tr("JACK transport"), tr("MIDI clock")});
    connect(source_, &QComboBox::activated, this, [this](int index) { chooseSource(static_cast<ClockSource>(index)); });
    connect(join_, &QPushButton::clicked, &performance, &Performance::allowLink);
    tempo_->setDecimals(2);
    state_->setAccessibleName(tr("Clock status"));
    state_->setAlignment(Qt::AlignTop);
    state_->setFixedHeight(3 * fontMetrics().lineSpacing()); // so that no control moves when the state changes

    const Parameter& startStop = clockFieldOf(&ClockSettings::linkStartStop).parameter;
    startStop_->setText(coreText(startStop.label));
    startStop_->setToolTip(coreText(startStop.help));
    connect(startStop_, &QCheckBox::clicked, this, [this, &startStop](bool on) {
        emit performance_.clockEdited(tr("Clock Settings"),
                                      [&](Piece& setup) { setValue(setup, startStop, on ? 1 : 0); });
    });

    setMinimumWidth(420);
    auto* form = new QFormLayout(this);
    form->addRow(coreText(kClockTempo.label), tempo_);
    form->addRow(coreText(clockFieldOf(&ClockSettings::beatsInABar).parameter.label), bar_);
    form->addRow(locksSounds_);
    form->addRow(locksMosaics_);
    QHBoxLayout* sourceRow = makeRow({source_, join_});
    sourceRow->setContentsMargins(0, 0, 0, 0);
    sourceRow->setStretch(0, 1);
    form->addRow(tr("Follow"), sourceRow);
    form->addRow(coreText(clockFieldOf(&ClockSettings::offsetMs).parameter.label), offset_);
    form->addRow(startStop_);
    form->addRow(state_);
    follow();
}

ParameterControl* ClockForm::makeControl(const Field<ClockSettings>& field) {
    auto* control = new ParameterControl(field.parameter);
    control->setToolTip(coreText(field.parameter.help));
    const bool isTempo = field.member == &ClockSettings::bpm;
    connect(control, &ParameterControl::moved, this, [this, &field, isTempo](double value) {
        if (isTempo) { // even the stored one again, since a Link peer may have changed it
            performance_.clock().proposeTempo(value);
            proposing_.setRemainingTime(followsOutside() ? 200 : 0);
        }
        PerformSettings settings = performance_.settings();
        settings.*field.member = value;
        performance_.setSettings(settings);
    });
    connect(control, &ParameterControl::edited, this, [this, &field, isTempo](double value) {
        emit performance_.clockEdited(isTempo ? tr("Change Tempo") : tr("Clock Settings"),
                                      [&](Piece& setup) { setValue(setup, field.parameter, value); });
    });
    return control;
}

QCheckBox* ClockForm::makeLock(const QString& text, const QString& tip, bool ClockChoices::* member) {
    auto* box = new QCheckBox(text);
    box->setToolTip(tip);
    connect(box, &QCheckBox::clicked, this, [this, member](bool on) {
        ClockChoices choices = performance_.clockChoices();
        choices.*member = on;
        store(tr("Clock Settings"), choices);
    });
    return box;
}

void ClockForm::chooseSource(ClockSource source) {
    ClockChoices choices = performance_.clockChoices();
    if (std::exchange(choices.source, source) != source) {
        store(tr("Change Clock"), choices);
    }
    if (source == ClockSource::Link) {
        performance_.allowLink();
    }
}

void ClockForm::store(const QString& step, const ClockChoices& choices) {
    emit performance_.clockEdited(step, [&choices](Piece& setup) { setClockChoices(setup, choices); });
}

bool ClockForm::followsOutside() const {
    return performance_.clockChoices().source != ClockSource::Own && !performance_.awaitsLink();
}

ClockForm::State ClockForm::state() const {
    const ClockStatus status = performance_.clock().status();
    const bool isAbsent = status.state == ClockStatus::State::Absent;
    const bool isStopped = status.state == ClockStatus::State::Stopped;
    const QString waiting = tr("Whatever keeps to the clock waits until it rolls.");
    switch (performance_.clockChoices().source) {
    case ClockSource::Link:
        if (performance_.awaitsLink()) {
            return {tr("Link is off"),
                    tr("This set-up follows Link, which uses your network and stays off until you join."), true};
        }
        if (isAbsent) {
            return {tr("Link is off"), tr("Link has not started yet."), true};
        }
        if (isStopped) {
            return {tr("Link stopped"), tr("Link has %Ln peer(s).", nullptr, status.peers) + ' ' + waiting};
        }
        return {tr("Link, %Ln peer(s)", nullptr, status.peers), tr("Link has %Ln peer(s).", nullptr, status.peers) +
                                                                    ' ' +
                                                                    tr("A tempo that you set here is theirs too.")};
    case ClockSource::Jack:
        if (isAbsent) {
            return {tr("no JACK"), tr("No JACK server is running. The clock stays as it was until one is."), true};
        }
        if (isStopped) {
            return {tr("JACK stopped"), tr("JACK's transport is stopped.") + ' ' + waiting};
        }
        return {tr("JACK rolling"),
                status.dictatesTempo
                    ? tr("The tempo and the bars come from JACK's timebase master.")
                    : tr("No program gives JACK a tempo, so the one here divides its time into beats.")};
    case ClockSource::Midi:
        if (isAbsent) {
            return {tr("no MIDI clock"), tr("No MIDI clock is arriving. The tempo stays as it was until one does."),
                    true};
        }
        return {isStopped ? tr("MIDI stopped") : tr("MIDI rolling"),
                tr("The clock comes from %1.").arg(toQt(status.port)) + (isStopped ? ' ' + waiting : QString())};
    case ClockSource::Own:
        break;
    }
    return {{}, tr("Pulses and paths keep to the clock once you give them a note value in the Perform tab.")};
}

void ClockForm::follow() {
    const ClockChoices& choices = performance_.clockChoices();
    const ClockSettings& settings = performance_.settings();
    const ClockStatus status = performance_.clock().status();
    const BeatLine line = performance_.clock().line();
    const State now = state();
    if (!source_->view()->isVisible()) {
        source_->setCurrentIndex(static_cast<int>(choices.source));
    }
    state_->setText(now.sentence);
    setWarningLook(state_, now.isWarning);
    join_->setVisible(performance_.awaitsLink());
    if (proposing_.hasExpired()) {
        showClockValue(*tempo_, line.tempo, !status.dictatesTempo);
    }
    showClockValue(*bar_, status.dictatesBar ? std::round(line.beatsInABar) : settings.beatsInABar,
                   !status.dictatesBar);
    showClockValue(*offset_, settings.offsetMs, choices.source != ClockSource::Own);
    startStop_->setChecked(settings.linkStartStop != 0);
    startStop_->setEnabled(choices.source == ClockSource::Link);
    locksSounds_->setChecked(choices.locksSounds);
    locksMosaics_->setChecked(choices.locksMosaics);
}

} // namespace smalti
