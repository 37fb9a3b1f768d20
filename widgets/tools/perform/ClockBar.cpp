#include "widgets/tools/perform/ClockBar.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/kit/style/Theme.h"
#include "widgets/tools/perform/ClockForm.h"

#include <QHBoxLayout>
#include <QPainter>
#include <QToolButton>

namespace smalti {
namespace {

constexpr int kBeatLightsWidth = 40;

} // namespace

ClockBar::ClockBar(Workspace& workspace)
    : workspace_(workspace), form_(new ClockForm(workspace.performance)), button_(makePopupButton({}, "tempo", form_)) {
    button_->setAccessibleName(tr("Clock"));
    QHBoxLayout* row = makeRow({button_, nullptr});
    row->setContentsMargins(kBeatLightsWidth + 2, 0, 0, 0);
    setLayout(row);
    setFixedWidth(kBeatLightsWidth + 34 * fontMetrics().averageCharWidth()); // so that no state moves its neighbours

    timer_.setInterval(30);
    connect(&timer_, &QTimer::timeout, this, &ClockBar::follow);
    connect(&workspace.performance, &Performance::clockChanged, this, &ClockBar::follow);
    const auto wake = [this] {
        if (!timer_.isActive() && isLive()) {
            timer_.start();
        }
    };
    connect(&workspace.audition, &Audition::advanced, this, wake);
    connect(&workspace.performance, &Performance::advanced, this, wake);
    follow();
}

bool ClockBar::isLive() const {
    const Performance& performance = workspace_.performance;
    const PerformSettings& settings = performance.settings();

    const bool pulses = settings.mode() == TriggerMode::Steady && settings.note != 0 && !performance.targets().empty();
    return form_->followsOutside() || pulses || (performance.looping() && settings.pathNote != 0) ||
           workspace_.audition.loopsOnTheClock();
}

void ClockBar::follow() {
    constexpr int kMostLights = 8;
    const BeatLine line = workspace_.performance.clock().line();
    const ClockForm::State state = form_->state();
    // A MIDI clock's tempo is an estimate, whose decimals would flicker.
    const bool isEstimate = workspace_.performance.clockChoices().source == ClockSource::Midi;
    const double shown = isEstimate ? std::round(line.tempo) : std::round(line.tempo * 100) / 100;
    const QString tempo = tr("%1 bpm").arg(locale().toString(shown));
    button_->setText(state.brief.isEmpty() ? tempo : tempo + QStringLiteral(" · ") + state.brief);
    button_->setToolTip(plainTip(state.sentence));
    setWarningLook(button_, state.isWarning);
    form_->follow();

    const bool live = isLive();
    const int beats = static_cast<int>(std::ceil(line.beatsInABar));
    std::optional<int> lit;
    if (live && line.rolling && line.rate > 0) {
        const PlayerTiming timing = workspace_.device.player().timing();
        const double bars =
            line.beatAt(static_cast<double>(timing.nextBuffer - timing.deviceLatency)) / line.beatsInABar;
        lit = static_cast<int>((bars - std::floor(bars)) * line.beatsInABar) % kMostLights;
    }
    if (const int lights = std::min(beats, kMostLights); lights != lights_ || lit != lit_) {
        lights_ = lights;
        lit_ = lit;
        update();
    }
    live ? timer_.start() : timer_.stop();
}

void ClockBar::paintEvent(QPaintEvent* /*event*/) {
    constexpr int kHeight = 6;
    QPainter painter(this);
    const int pitch = kBeatLightsWidth / std::max(4, lights_);
    for (int light = 0; light < lights_; ++light) {
        const int left = kBeatLightsWidth - (lights_ - light) * pitch;
        painter.fillRect(left, (height() - kHeight) / 2, pitch - 2, kHeight,
                         light == lit_ ? theme().accent : theme().line);
    }
}

} // namespace smalti
