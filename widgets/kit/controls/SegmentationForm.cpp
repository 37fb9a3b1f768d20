#include "widgets/kit/controls/SegmentationForm.h"

#include "widgets/kit/controls/ParameterControl.h"
#include "widgets/kit/controls/Words.h"

#include <QComboBox>
#include <QFormLayout>

namespace smalti {

SegmentationForm::SegmentationForm(const QString& label) : form_(new QFormLayout(this)), method_(new QComboBox) {
    for (const SegmentMethodInfo& info : kSegmentMethods) {
        method_->addItem(coreText(info.label));
    }
    method_->setAccessibleName(label);
    form_->addRow(label, method_);
    for (std::size_t i = 0; i < controls_.size(); ++i) {
        const Parameter& parameter = kSegmentationFields[i].parameter;
        controls_[i] = new ParameterControl(parameter);
        form_->addRow(coreText(parameter.label), controls_[i]);
        connect(controls_[i], &ParameterControl::moved, this, &SegmentationForm::moved);
        connect(controls_[i], &ParameterControl::edited, this, &SegmentationForm::edited);
    }
    // A menu does not grow with what it holds, so there is always room for the method with the most controls.
    showRelevantRows();
    setMinimumSize(sizeHint().expandedTo({340, 0}));
    connect(method_, &QComboBox::activated, this, [this] {
        showRelevantRows();
        emit moved();
        emit edited();
    });
}

Segmentation SegmentationForm::value() const {
    Segmentation segmentation{.method = kSegmentMethods.at(method_->currentIndex()).method};
    for (std::size_t i = 0; i < controls_.size(); ++i) {
        segmentation.*kSegmentationFields[i].member = controls_[i]->value();
    }
    return segmentation;
}

void SegmentationForm::setValue(const Segmentation& segmentation) {
    method_->setCurrentIndex(static_cast<int>(segmentation.method));
    for (std::size_t i = 0; i < controls_.size(); ++i) {
        controls_[i]->setValue(segmentation.*kSegmentationFields[i].member);
    }
    showRelevantRows();
}

void SegmentationForm::showRelevantRows() {
    const auto& keys = kSegmentMethods.at(method_->currentIndex()).parameterKeys;
    for (std::size_t i = 0; i < controls_.size(); ++i) {
        form_->setRowVisible(controls_[i],
                             std::find(keys.begin(), keys.end(), kSegmentationFields[i].parameter.key) != keys.end());
    }
}

} // namespace smalti
