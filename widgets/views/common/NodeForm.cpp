#include "widgets/views/common/NodeForm.h"

#include "core/corpus/edits/TreeEdits.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/ParameterControl.h"
#include "widgets/views/common/EffectForm.h"
#include "widgets/views/common/Preview.h"

#include <QFormLayout>

namespace smalti {
namespace {

constexpr Parameter kTransposeBy{"transpose",
                                 "Transpose"_tr,
                                 "Plays the file faster or slower: -12 is an octave down and twice as long"_tr,
                                 Quantity::Semitones,
                                 -48,
                                 48,
                                 0};

} // namespace

NodeForm::NodeForm(Workspace& workspace)
    : workspace_(workspace), samplerRow_(new QWidget), semitones_(new ParameterControl(kTransposeBy)),
      effect_(new EffectForm), preview_(new Preview(workspace, this)) {
    auto* row = new QFormLayout(samplerRow_);
    row->setContentsMargins(0, 0, 0, 0);
    row->addRow(coreText(kTransposeBy.label), semitones_);
    QVBoxLayout* column = makeColumn(this);
    column->setContentsMargins(5, 4, 5, 6);
    column->addWidget(samplerRow_);
    column->addWidget(effect_);

    connect(semitones_, &ParameterControl::moved, this, &NodeForm::listen);
    connect(effect_, &EffectForm::moved, this, &NodeForm::listen);
    connect(semitones_, &ParameterControl::edited, this, &NodeForm::commit);
    connect(effect_, &EffectForm::edited, this, &NodeForm::commit);
    connect(&workspace.editor, &Editor::idle, this, &NodeForm::refresh);
    hide();
}

void NodeForm::setNode(std::optional<NodeId> node) {
    const bool other = std::exchange(node_, node) != node;
    adjusting_ = adjusting_ && !other;
    setVisible(node.has_value());
    if (other || !workspace_.editor.busy()) {
        refresh();
    }
}

void NodeForm::refresh() {
    const Node* node = workspace_.corpus().findNode(node_.value_or(NodeId{}));
    if (node == nullptr || adjusting_) {
        return;
    }
    setEnabled(!node->missing);
    samplerRow_->setVisible(!node->effect);
    effect_->setVisible(node->effect.has_value());
    semitones_->setValue(12 * std::log2(node->transposition));
    if (node->effect) {
        effect_->setValue(*node->effect);
    }
}

double NodeForm::ratio() const {
    return std::exp2(semitones_->value() / 12);
}

void NodeForm::listen() {
    if (!node_) {
        return;
    }
    adjusting_ = true;
    Recipe recipe = recipeOf(workspace_.corpus(), *node_);
    if (recipe.effects.empty()) {
        recipe.transposition = ratio();
    } else {
        recipe.effects.back() = effect_->value();
    }
    preview_->request(*node_, std::move(recipe));
}

void NodeForm::commit() {
    if (!std::exchange(adjusting_, false) || !node_) {
        return;
    }
    const bool isEffect = workspace_.corpus().node(*node_).effect.has_value();
    const auto work = [isEffect, node = *node_, step = effect_->value(), wanted = ratio()](const EditContext& context,
                                                                                           EditTask::Notes&) {
        return isEffect ? setEffect(context, node, step) : setTransposition(context, node, wanted);
    };
    workspace_.editor.run({.text = isEffect ? tr("Change Effect") : tr("Transpose"),
                           .work = work,
                           .subject = "node " + QString::number(toNumber(*node_))});
}

} // namespace smalti
