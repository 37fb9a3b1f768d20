#include "widgets/views/common/EffectForm.h"

#include "core/audio/effects/Registry.h"
#include "core/audio/effects/plugins/Catalogue.h"
#include "core/audio/effects/plugins/PluginStep.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/ParameterControl.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/views/common/PluginForm.h"

#include <QComboBox>
#include <QFormLayout>

namespace smalti {

EffectForm::EffectForm() : form_(new QFormLayout(this)) {
    form_->setContentsMargins(0, 0, 0, 0);
    form_->setVerticalSpacing(3);
}

void EffectForm::setValue(const EffectStep& step) {
    if (namesPlugin(step.name)) {
        showPlugin(step);
        return;
    }
    const Effect* effect = findEffect(step.name);
    if (step.name != step_.name) {
        build(effect);
    }
    step_ = effect != nullptr ? stepOf(*effect, step.parameters) : step;
    for (const auto& [key, control] : controls_) {
        control->setValue(step_.parameters.at(key));
    }
}

void EffectForm::clear() {
    controls_.clear();
    plugin_ = nullptr;
    pluginForm_ = nullptr;
    while (form_->rowCount() > 0) {
        form_->removeRow(0);
    }
}

void EffectForm::showPlugin(const EffectStep& step) {
    step_ = step;
    if (const std::optional<PluginTrouble> trouble = troubleWith(step)) {
        clear();
        form_->addRow(makeHint(sentence(trouble->reason) + ' ' + tr("The units and tags of this sound are kept.")));
        return;
    }
    if (const Plugin& plugin = pluginCalled(step.name); &plugin != plugin_) {
        clear();
        plugin_ = &plugin;
        form_->addRow(pluginForm_ = new PluginForm(plugin));
        connect(pluginForm_, &PluginForm::moved, this, [this] {
            step_ = pluginForm_->value();
            emit moved();
        });
        connect(pluginForm_, &PluginForm::edited, this, &EffectForm::edited);
    }
    pluginForm_->setValue(step);
}

void EffectForm::build(const Effect* effect) {
    clear();
    if (effect == nullptr) {
        form_->addRow(makeHint(tr("Smalti does not know this effect, so it passes its input through.")));
        return;
    }
    if (!effect->presets.empty()) {
        auto* presets = new QComboBox;
        presets->setPlaceholderText(tr("Choose…"));
        for (const EffectPreset& preset : effect->presets) {
            presets->addItem(coreText(preset.name));
        }
        form_->addRow(tr("Preset"), presets);
        connect(presets, &QComboBox::activated, this, [this, effect](int index) {
            setValue(stepOf(*effect, effect->presets.at(index).values));
            emit moved();
            emit edited();
        });
    }
    for (const Parameter& parameter : effect->parameters) {
        auto* control = new ParameterControl(parameter);
        controls_[parameter.key] = control;
        form_->addRow(coreText(parameter.label), control);
        connect(control, &ParameterControl::moved, this, [this, key = parameter.key](double value) {
            step_.parameters[key] = value;
            emit moved();
        });
        connect(control, &ParameterControl::edited, this, &EffectForm::edited);
    }
}

} // namespace smalti
