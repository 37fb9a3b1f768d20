#include "widgets/views/waveform/WaveformPanel.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/ElidedLabel.h"
#include "widgets/session/CorpusWords.h"
#include "widgets/views/waveform/CutDialog.h"
#include "widgets/views/waveform/WaveformView.h"

#include <QMenu>

namespace smalti {

WaveformPanel::WaveformPanel(Workspace& workspace, QMenu* unitMenu, const QList<QAction*>& tools)
    : workspace_(workspace), view_(new WaveformView(workspace)) {
    constexpr Qt::ToolButtonStyle kWithText = Qt::ToolButtonTextBesideIcon;
    auto* name = new ElidedLabel;
    name->setMinimumWidth(110); // the buttons give way first
    view_->setToolTip(
        tr("Drag a unit up or down to take it out as a file.\nDrag a boundary to move it. Double-click to split."));
    QAction* play = makeAction(this, tr("Play Sound"), "play", [this] { emit view_->playWanted(0); });
    play->setToolTip(tr("Play the whole sound. Click in the ruler to play from there"));
    QAction* spectrogram = makeAction(this, tr("Spectrogram"), "spectrogram", [] {});
    spectrogram->setCheckable(true);
    connect(spectrogram, &QAction::toggled, view_, &WaveformView::showSpectrogram);
    QAction* fit = makeAction(this, tr("Show All"), "fit", [this] { view_->showAll(); });
    fit->setToolTip(tr("Show the whole sound. The wheel zooms, and Shift with the wheel scrolls"));

    QHBoxLayout* row = makeRow({makeButton(play, kWithText), name});
    for (QAction* tool : tools) {
        row->addWidget(makeButton(tool, kWithText));
    }
    row->addWidget(makeButton(spectrogram, kWithText));
    row->addWidget(makeButton(fit));
    QVBoxLayout* column = makeColumn(this);
    column->addLayout(row);
    column->addWidget(view_, 1);

    const auto follow = [&workspace, name, play, fit] {
        const std::optional<NodeId> node = workspace.selection.currentNode();
        const Node* shown = node ? workspace.corpus().findNode(*node) : nullptr;
        const QString text = shown != nullptr ? nodeText(workspace.corpus(), *node) : QString();
        const bool isUnusual =
            shown != nullptr && shown->chosenCut.value_or(SegmentMethod::Onset) != SegmentMethod::Onset;
        name->setFullText(isUnusual ? tr("%1, cut %2").arg(text, cutText(*shown)) : text);

        play->setEnabled(node.has_value());
        fit->setEnabled(node.has_value());
    };
    follow();
    connect(&workspace.selection, &Selection::changed, this, follow);
    connect(view_, &WaveformView::menuWanted, this, [this, unitMenu](QPoint position, double time) {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        menu->addAction(makeAction(menu, tr("&Split Here"), "cut", [this, time] { view_->split(time); }));
        menu->addActions(unitMenu->actions());
        menu->popup(position);
    });
}

void WaveformPanel::showCutDialog() {
    if (cutDialog_.isNull()) {
        auto* dialog = new CutDialog(workspace_, this);
        connect(dialog, &CutDialog::previewed, view_, &WaveformView::setPreview);
        dialog->adjustSize();
        // Above the waveform, which it must not hide.
        dialog->move(mapToGlobal(QPoint(width() - dialog->width() - 16, -dialog->height() - 64)));
        cutDialog_ = dialog;
    }
    cutDialog_->show();
    cutDialog_->activateWindow();
}

} // namespace smalti
