#include "widgets/tools/mosaic/MosaicControls.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/ParameterControl.h"
#include "widgets/kit/controls/SegmentationForm.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>

namespace smalti {
namespace {

constexpr std::size_t kMainMosaicControls = 3;

} // namespace

MosaicControls::MosaicControls(Workspace& workspace, MosaicSession& session)
    : workspace_(workspace), session_(session), preset_(new QComboBox),
      cut_(new SegmentationForm(tr("Cut the target"))),
      ownSearch_(new QCheckBox(tr("Choose units with the Search tab's stages"))), blend_(new ParameterControl(kBlend)) {
    preset_->setAccessibleName(tr("Mosaic preset"));
    preset_->setPlaceholderText(tr("custom"));
    for (const char* name : kMosaicPresets) {
        preset_->addItem(coreText(name));
    }
    QHBoxLayout* row = makeRow({preset_});
    row->setContentsMargins(0, 0, 0, 0);
    for (std::size_t i = 0; i < controls_.size(); ++i) {
        controls_[i] = new ParameterControl(kMosaicFields[i].parameter);
        connect(controls_[i], &ParameterControl::edited, this, &MosaicControls::apply);
        if (i < kMainMosaicControls) {
            controls_[i]->showCompactly();
            row->addSpacing(4);
            row->addWidget(makeLabel(coreText(kMosaicFields[i].parameter.label)));
            row->addWidget(controls_[i]);
        }
    }
    row->addWidget(makePopupButton(tr("More"), "sliders", makeMore()));
    setLayout(row);

    connect(preset_, &QComboBox::activated, this, [this](int index) {
        MosaicSettings settings = mosaicPreset(kMosaicPresets.at(index), workspace_.corpus().usualSegmentation());
        settings.stages = session_.mosaic().settings.stages;
        session_.setSettings(settings);
    });
    connect(cut_, &SegmentationForm::edited, this, &MosaicControls::apply);
    connect(ownSearch_, &QCheckBox::clicked, this, &MosaicControls::apply);
    connect(blend_, &ParameterControl::edited, this, [this](double blend) {
        session_.edit(tr("Blend"), [blend](StoredMosaic& mosaic) { mosaic.blend = blend; });
    });
    connect(&session, &MosaicSession::changed, this, &MosaicControls::follow);
    follow();
}

QWidget* MosaicControls::makeMore() {
    auto* more = new QWidget;
    auto* form = new QFormLayout;
    form->setContentsMargins(9, 9, 9, 0);
    form->setSpacing(6);
    more->setMinimumWidth(380);
    form->addRow(coreText(kBlend.label), blend_);
    for (std::size_t i = kMainMosaicControls; i < controls_.size(); ++i) {
        form->addRow(coreText(kMosaicFields[i].parameter.label), controls_[i]);
        if (kMosaicFields[i].member == &MosaicSettings::layers ||
            kMosaicFields[i].member == &MosaicSettings::noRepeats) {
            controls_[i]->nameTheLeast(coreText(kOffOrOn[0]));
        }
    }
    form->addRow(ownSearch_);
    QVBoxLayout* column = makeColumn(more);
    column->addLayout(form);
    column->addWidget(cut_);
    return more;
}

void MosaicControls::apply() {
    MosaicSettings settings = session_.mosaic().settings;
    settings.segmentation = cut_->value();
    settings.stages = ownSearch_->isChecked() ? workspace_.search.stages() : Search();
    for (std::size_t i = 0; i < controls_.size(); ++i) {
        settings.*kMosaicFields[i].member = controls_[i]->value();
    }
    if (settings != session_.mosaic().settings || session_.busy()) {
        session_.setSettings(settings);
    }
}

void MosaicControls::follow() {
    if (session_.busy()) {
        return;
    }
    const StoredMosaic& mosaic = session_.mosaic();
    setEnabled(session_.name().empty() || mosaic.target);
    cut_->setValue(mosaic.settings.segmentation);
    ownSearch_->setChecked(!mosaic.settings.stages.empty());
    blend_->setValue(mosaic.blend);
    blend_->setEnabled(mosaic.target.has_value());
    for (std::size_t i = 0; i < controls_.size(); ++i) {
        controls_[i]->setValue(mosaic.settings.*kMosaicFields[i].member);
    }
    const auto* preset = std::find_if(kMosaicPresets.begin(), kMosaicPresets.end(), [&](const char* name) {
        const MosaicSettings plain = mosaicPreset(name, {});
        return std::all_of(kMosaicFields.begin(), kMosaicFields.end(),
                           [&](const auto& field) { return plain.*field.member == mosaic.settings.*field.member; });
    });
    preset_->setCurrentIndex(preset == kMosaicPresets.end() ? -1 : static_cast<int>(preset - kMosaicPresets.begin()));
}

} // namespace smalti
