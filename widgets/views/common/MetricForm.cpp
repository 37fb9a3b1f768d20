#include "widgets/views/common/MetricForm.h"

#include "widgets/kit/controls/ParameterControl.h"
#include "widgets/kit/controls/Words.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>

namespace smalti {
namespace {

struct MetricPreset {
    const char* label;
    const char* weights;
    bool standardise;

    [[nodiscard]] Metric metric() const { return {parseWeights(weights), standardise}; }
};

constexpr std::array<MetricPreset, 5> kMetricPresets{{
    {QT_TRANSLATE_NOOP("smalti::MetricForm", "Timbre"), "mfcc=1", false},
    {QT_TRANSLATE_NOOP("smalti::MetricForm", "Timbre and level"), "mfcc=0.25,power=4", true},
    {QT_TRANSLATE_NOOP("smalti::MetricForm", "Pitch"), "pitch=1", false},
    {QT_TRANSLATE_NOOP("smalti::MetricForm", "Harmony"), "chroma=1", false},
    {QT_TRANSLATE_NOOP("smalti::MetricForm", "Envelope"), "power_max=1,power_start=1,power_end=1,power_slope=1", true},
}};

} // namespace

MetricForm::MetricForm() : preset_(new QComboBox), standardise_(new QCheckBox(tr("Standardise"))) {
    auto* form = new QFormLayout(this);
    form->setVerticalSpacing(3);
    for (const MetricPreset& preset : kMetricPresets) {
        preset_->addItem(tr(preset.label));
    }
    preset_->setPlaceholderText(tr("Custom"));
    preset_->setAccessibleName(tr("Compare by"));
    form->addRow(tr("Compare by"), preset_);
    standardise_->setToolTip(
        plainTip(tr("Scale each descriptor by its spread in the pool, so that hertz do not drown out decibels")));
    form->addRow(QString(), standardise_);

    const auto changed = [this] {
        showPreset();
        emit edited();
    };
    const auto add = [&](const char* name, Descriptor first, std::size_t count) {
        auto* control = new ParameterControl({name, name, infoOf(first).help, Quantity::Plain, 0, 4, 0});
        form->addRow(name, control);
        weights_.push_back({first, count, control});
        connect(control, &ParameterControl::edited, this, changed);
    };
    add("mfcc", Descriptor::Mfcc1, kMfccCount);
    for (std::size_t i = indexOf(Descriptor::Power); i < indexOf(Descriptor::Chroma1); ++i) {
        add(allDescriptors()[i].name.c_str(), allDescriptors()[i].descriptor, 1);
    }
    add("chroma", Descriptor::Chroma1, kChromaCount);
    setValue({});

    connect(standardise_, &QCheckBox::clicked, this, changed);
    connect(preset_, &QComboBox::activated, this, [this](int index) {
        setValue(kMetricPresets.at(index).metric());
        emit edited();
    });
}

Metric MetricForm::value() const {
    Metric metric{.weights = {}, .standardise = standardise_->isChecked()};
    for (const Weight& weight : weights_) {
        std::fill_n(&metric.weights[weight.first], weight.count, static_cast<float>(weight.control->value()));
    }
    return metric;
}

void MetricForm::setValue(const Metric& metric) {
    standardise_->setChecked(metric.standardise);
    for (const Weight& weight : weights_) {
        weight.control->setValue(metric.weights[weight.first]);
    }
    showPreset();
}

QString MetricForm::summary() const {
    return preset_->currentIndex() < 0 ? preset_->placeholderText() : preset_->currentText();
}

void MetricForm::showPreset() {
    const auto* found = std::find_if(kMetricPresets.begin(), kMetricPresets.end(),
                                     [now = value()](const MetricPreset& preset) { return preset.metric() == now; });
    preset_->setCurrentIndex(found == kMetricPresets.end() ? -1 : static_cast<int>(found - kMetricPresets.begin()));
}

} // namespace smalti
