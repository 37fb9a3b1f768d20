#pragma once

#include "widgets/session/Workspace.h"

#include <QWidget>

namespace smalti {

/// A strip under the map that tells what its colours and sizes mean.
class MapLegend : public QWidget {
    Q_OBJECT

public:
    explicit MapLegend(const Workspace& workspace);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Workspace& workspace_;
};

} // namespace smalti
