#include "widgets/views/common/Transport.h"

#include "core/audio/dsp/Level.h"
#include "widgets/kit/style/Theme.h"

#include <QPainter>
#include <QSettings>
#include <QSlider>

namespace smalti {

LevelMeter::LevelMeter(const QString& name, std::function<float()> takePeak) : takePeak_(std::move(takePeak)) {
    setFixedSize(96, 22);
    setAccessibleName(name);
    setToolTip(name);
    timer_.setInterval(33);
    connect(&timer_, &QTimer::timeout, this, &LevelMeter::measure);
}

void LevelMeter::wake() {
    if (!timer_.isActive()) {
        timer_.start();
    }
}

void LevelMeter::measure() {
    constexpr double kFallDb = 2;
    const double peak = takePeak_();
    decibels_ = std::max({kMeterFloorDb, decibels_ - kFallDb, powerToDb(peak * peak)});
    if (decibels_ <= kMeterFloorDb) {
        timer_.stop();
    }
    update();
}

void LevelMeter::paintEvent(QPaintEvent* /*event*/) {
    constexpr int kBars = 18;
    QPainter painter(this);
    for (int bar = 0; bar < kBars; ++bar) {
        const QColor lit = bar == kBars - 1 ? theme().warning : theme().accent;
        const bool reached = decibels_ > kMeterFloorDb * (kBars - bar) / kBars;
        painter.fillRect(3 + bar * 5, 6, 3, height() - 12, reached ? lit : theme().line);
    }
}

QWidget* makeOutputMeter(Workspace& workspace) {
    auto* meter =
        new LevelMeter(LevelMeter::tr("Output level"), [&workspace] { return workspace.device.player().takePeak(); });
    meter->setToolTip(LevelMeter::tr("Output level. A limiter keeps it from clipping"));
    QObject::connect(&workspace.audition, &Audition::advanced, meter, &LevelMeter::wake);
    return meter;
}

QWidget* makeVolumeSlider(Workspace& workspace) {
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setRange(0, 100);
    slider->setFixedWidth(80);
    slider->setAccessibleName(LevelMeter::tr("Volume"));
    slider->setToolTip(LevelMeter::tr("Listening volume. It does not affect exports"));
    const auto apply = [&player = workspace.device.player()](int percent) {
        player.setVolume(static_cast<float>(percent * percent) / 1e4F);
    };
    slider->setValue(QSettings().value("audio/volume", 100).toInt());
    apply(slider->value());
    QObject::connect(slider, &QSlider::valueChanged, slider, [apply](int percent) {
        apply(percent);
        QSettings().setValue("audio/volume", percent);
    });
    return slider;
}

} // namespace smalti
