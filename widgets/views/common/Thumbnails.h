#pragma once

#include "widgets/session/Workspace.h"

#include <QCache>
#include <QObject>
#include <QTimer>

#include <array>

namespace smalti {

/// The outlines of units' waveforms, read in the background as they are asked for.
class Thumbnails : public QObject {
    Q_OBJECT
public:
    /// Peaks in equal steps over the unit, the highest being 1.
    using Outline = std::array<float, 48>;

    Thumbnails(Workspace& workspace, QObject* parent);

    /// Null until it has been read. It holds until the next call.
    const Outline* find(UnitId unit);

signals:
    void arrived();

private:
    void readWanted();

    Workspace& workspace_;
    QCache<qint64, Outline> known_{4'000};
    std::vector<UnitId> wanted_; ///< the latest last
    QTimer timer_;
    Job reading_;
};

} // namespace smalti
