#include "widgets/views/waveform/CutDialog.h"

#include "core/audio/analysis/CutSound.h"
#include "core/corpus/edits/BoundaryEdits.h"
#include "core/corpus/import/StreamedSignal.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/SegmentationForm.h"
#include "widgets/kit/controls/Words.h"

#include <QDialogButtonBox>
#include <QPushButton>

namespace smalti {

CutDialog::CutDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), workspace_(workspace), form_(new SegmentationForm(tr("Cut"))), summary_(makeHint({})) {
    setAttribute(Qt::WA_DeleteOnClose);
    form_->layout()->setContentsMargins(0, 0, 0, 0);
    if (const std::optional<NodeId> node = workspace.selection.currentNode()) {
        form_->setValue(workspace.corpus().node(*node).segmentation);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("C&ut"), QDialogButtonBox::AcceptRole);
    auto* column = new QVBoxLayout(this);
    column->addWidget(form_);
    column->addWidget(summary_);
    column->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this] {
        workspace_.editor.run(tr("Cut Again"),
                              [chosen = nodes(), settings = form_->value()](const EditContext& context) {
                                  return segmentAgain(context, chosen, settings);
                              });
        const std::vector<NodeId> cut = nodes();
        const std::optional<NodeId> current = workspace_.selection.currentNode();
        accept();
        workspace_.selection.disconnect(this);
        workspace_.selection.selectNodes(cut, current); // their old units are about to go
    });
    connect(this, &QDialog::finished, this, [this] {
        loading_.abandon();
        cutting_.abandon();
        signal_.reset();
        emit previewed({});
    });
    connect(form_, &SegmentationForm::moved, this, &CutDialog::preview);
    connect(&workspace.selection, &Selection::changed, this, &CutDialog::follow);
    follow();
}

std::vector<NodeId> CutDialog::nodes() const {
    const Selection& selection = workspace_.selection;
    return selection.nodes().empty() ? std::vector{selection.currentNode().value_or(NodeId{})} : selection.nodes();
}

void CutDialog::follow() {
    const std::optional<NodeId> node = workspace_.selection.currentNode();
    if (!node) {
        reject();
        return;
    }
    setWindowTitle(tr("Cut %Ln Sound(s) Again", nullptr, static_cast<int>(nodes().size())));
    const Recipe recipe = recipeOf(workspace_.corpus(), *node);
    if (std::exchange(signalKey_, recipe.key()) == recipe.key()) {
        return;
    }
    signal_.reset();
    cutting_.abandon();
    emit previewed({});
    loading_ = workspace_.jobs.start(
        {},
        [recipe, cache = workspace_.cache](Progress& progress) {
            return std::make_shared<const AnalysisSignal>(signalOfRecipe(recipe, *cache, progress));
        },
        [this](std::shared_ptr<const AnalysisSignal> signal) {
            signal_ = std::move(signal);
            preview();
        });
}

void CutDialog::preview() {
    if (!signal_) {
        return;
    }
    cutting_ = workspace_.jobs.start(
        {},
        [signal = signal_, settings = form_->value()](Progress& progress) {
            return cutSound(*signal, settings, progress);
        },
        [this](const CutSound& cut) {
            const QString units = tr("%Ln unit(s) in this sound. Tags follow by overlap.", nullptr,
                                     static_cast<int>(cut.segments.size()));
            summary_->setText(cut.chosen ? coreText(infoOf(*cut.chosen).label) + ". " + units : units);
            emit previewed(cut.segments);
        });
}

} // namespace smalti
