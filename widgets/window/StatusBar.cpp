#include "widgets/window/StatusBar.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/ElidedLabel.h"

#include <QProgressBar>

namespace smalti {

StatusBar::StatusBar(Workspace& workspace)
    : workspace_(workspace), counts_(makeLabel({})), message_(new ElidedLabel), jobText_(makeLabel({})),
      jobProgress_(new QProgressBar),
      cancel_(makeButton(makeAction(this, tr("Cancel"), {},
                                    [this] {
                                        if (const std::shared_ptr<JobState> job = workspace_.jobs.shown()) {
                                            job->progress.cancel();
                                        }
                                    }),
                         Qt::ToolButtonTextOnly)),
      device_(new QToolButton) {
    setSizeGripEnabled(false);
    counts_->setContentsMargins(6, 0, 14, 0);
    message_->setProperty("quiet", true);
    jobProgress_->setFixedSize(120, 6);
    jobProgress_->setTextVisible(false);
    jobProgress_->setAccessibleName(tr("Progress"));
    device_->setToolTip(tr("Audio settings"));
    addPermanentWidget(counts_);
    addPermanentWidget(message_, 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{jobText_, jobProgress_, cancel_, device_}) {
        addPermanentWidget(widget);
    }

    messageTimer_.setSingleShot(true);
    connect(&messageTimer_, &QTimer::timeout, this, [this] { message_->setFullText({}); });
    connect(&workspace.notices, &Notices::mentioned, this, [this](const QString& text) {
        constexpr int kMessageMs = 8'000;
        message_->setFullText(text);
        messageTimer_.start(kMessageMs);
    });
    // By the timer, so that work which is over in a moment never flashes up.
    jobTimer_.setInterval(100);
    connect(&jobTimer_, &QTimer::timeout, this, &StatusBar::showJob);
    connect(&workspace.jobs, &Jobs::changed, this, [this] {
        if (!jobTimer_.isActive()) {
            jobTimer_.start();
        }
    });
    connect(&workspace.selection, &Selection::changed, this, &StatusBar::showCounts);
    connect(&workspace.device, &AudioDevice::statusChanged, this, &StatusBar::showDevice);
    connect(device_, &QToolButton::clicked, &workspace.device, &AudioDevice::settingsWanted);
    showJob();
    showDevice();
}

void StatusBar::showCounts() {
    const auto all = static_cast<int>(workspace_.corpus().units().size());
    const std::size_t shown = workspace_.document.pool().size();
    QStringList parts{tr("%Ln sound(s)", nullptr, static_cast<int>(workspace_.corpus().nodes().size())),
                      static_cast<int>(shown) == all
                          ? tr("%Ln unit(s)", nullptr, all)
                          : tr("%1 of %Ln unit(s)", nullptr, all).arg(locale().toString(qulonglong{shown}))};
    if (const std::size_t selected = workspace_.selection.units().size(); selected > 0) {
        parts << tr("%1 selected").arg(locale().toString(qulonglong{selected}));
    }
    counts_->setText(workspace_.document.isOpen() ? parts.join("  ·  ") : QString());
}

void StatusBar::showJob() {
    const std::shared_ptr<JobState> job = workspace_.jobs.shown();
    for (QWidget* widget : std::initializer_list<QWidget*>{jobText_, jobProgress_, cancel_}) {
        widget->setVisible(job != nullptr);
    }
    if (!job) {
        jobTimer_.stop();
        return;
    }
    const auto done = static_cast<int>(job->progress.done());
    const auto total = static_cast<int>(job->progress.total());
    jobText_->setText(total > 1 ? tr("%1 %L2 of %L3").arg(job->title).arg(done).arg(total) : job->title);
    jobProgress_->setRange(0, total > 1 ? total : 0);
    jobProgress_->setValue(done);
}

void StatusBar::showDevice() {
    const OutputStatus& status = workspace_.device.status();
    setWarningLook(device_, status.state == OutputStatus::State::Unavailable);
    if (status.state == OutputStatus::State::Running) {
        device_->setText((status.device.input ? tr("Microphone open; Esc closes it") + "  ·  " : QString()) +
                         tr("%L1 kHz, %2 frames").arg(status.device.rate / 1000.0).arg(status.device.bufferFrames));
    } else {
        device_->setText(status.state == OutputStatus::State::Unavailable ? tr("No audio device")
                                                                          : tr("Looking for audio…"));
    }
}

} // namespace smalti
