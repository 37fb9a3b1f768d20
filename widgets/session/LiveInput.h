#pragma once

#include "widgets/session/Audition.h"

namespace smalti {

/// Keeps a stream running on the sound card's input, which is open only from start() to stop(). Only one runs at a
/// time.
class LiveInput : public QObject {
    Q_OBJECT

public:
    /// Called at first, and again whenever the device has been opened anew.
    using StreamMaker = std::function<std::shared_ptr<Stream>(const DeviceSettings&)>;

    LiveInput(AudioDevice& device, Audition& audition, Notices& notices, int tickMs, StreamMaker makeStream);

    void start();
    void stop();
    [[nodiscard]] bool active() const { return timer_.isActive(); }

signals:
    void activeChanged();
    /// While it is active.
    void ticked();

private:
    void tick();

    AudioDevice& device_;
    Audition& audition_;
    Notices& notices_;
    StreamMaker makeStream_;
    QTimer timer_;
};

} // namespace smalti
