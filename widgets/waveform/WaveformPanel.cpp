#include "waveform/WaveformPanel.h"

#include "common/Controls.h"
#include "common/ElidedLabel.h"
#include "waveform/WaveformView.h"

#include <QMenu>

namespace smalti {

WaveformPanel::WaveformPanel(Workspace& workspace, QMenu* unitMenu) {
    auto* view = new WaveformView(workspace);
    auto* name = new ElidedLabel;
    QAction* play = makeAction(this, tr("Play Sound"), "play", [view] { emit view->playWanted(0); });
    play->setToolTip(tr("Play the whole sound. Click in the ruler to play from there"));
    QAction* fit = makeAction(this, tr("Show All"), "fit", [view] { view->showAll(); });
    fit->setToolTip(tr("Show the whole sound. The wheel zooms, and Shift with the wheel scrolls"));

    QVBoxLayout* column = makeColumn(this);
    column->addLayout(makeRow({makeButton(play, Qt::ToolButtonTextBesideIcon), name, makeButton(fit)}));
    column->addWidget(view, 1);

    const auto follow = [&workspace, name, play, fit] {
        const std::optional<NodeId> node = workspace.selection.currentNode();
        name->setFullText(node ? toQt(workspace.corpus().node(*node).name) : QString());
        play->setEnabled(node.has_value());
        fit->setEnabled(node.has_value());
    };
    follow();
    connect(&workspace.selection, &Selection::changed, this, follow);
    connect(view, &WaveformView::menuWanted, unitMenu, [unitMenu](QPoint position) { unitMenu->popup(position); });
}

} // namespace smalti
