#pragma once

#include "widgets/session/Workspace.h"

#include <QMenu>

namespace smalti {

/// Chooses how the map is laid out, and turns its clusters into tags.
class LayoutMenu : public QMenu {
    Q_OBJECT

public:
    LayoutMenu(Workspace& workspace, QWidget* parent);

private:
    void showAxes(const MapChannel& x, const MapChannel& y);
    /// Makes the UMAP layout if the map shows it and the corpus has none.
    void provideUmap();
    void layOut(const UmapSettings& settings);
    void askForUmap();
    void askForClusters();

    Workspace& workspace_;
    Job layingOut_;
};

} // namespace smalti
