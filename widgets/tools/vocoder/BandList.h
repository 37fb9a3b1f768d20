#pragma once

#include "core/tools/vocoder/VocoderTrace.h"
#include "widgets/session/Workspace.h"

#include <QTreeWidget>

namespace smalti {

/// Names the unit that each band draws on at one moment, the highest band first. A click plays it.
class BandList : public QTreeWidget {
    Q_OBJECT

public:
    explicit BandList(Workspace& workspace);

    void showSources(const VocoderTrace& trace, double time);

private:
    Workspace& workspace_;
};

} // namespace smalti
