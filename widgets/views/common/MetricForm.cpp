#include "widgets/views/common/MetricForm.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/ParameterControl.h"
#include "widgets/kit/controls/Words.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QStackedWidget>

namespace smalti {
namespace {

struct MetricPreset {
    const char* label;
    Metric metric;
};

const std::vector<MetricPreset>& metricPresets() {
    static const std::vector<MetricPreset> presets{
        {QT_TRANSLATE_NOOP("smalti::MetricForm", "Sound"), alikeIn("sound")},
        {QT_TRANSLATE_NOOP("smalti::MetricForm", "Timbre"), alikeIn("timbre")},
        {QT_TRANSLATE_NOOP("smalti::MetricForm", "Pitch"), alikeIn("pitch")},
        {QT_TRANSLATE_NOOP("smalti::MetricForm", "Harmony"), parseMetric("chroma=1")},
        {QT_TRANSLATE_NOOP("smalti::MetricForm", "Timbre and level"), parseMetric("mfcc=0.25,power=4", true)},
        {QT_TRANSLATE_NOOP("smalti::MetricForm", "Envelope"),
         parseMetric("power_max=1,power_start=1,power_end=1,power_slope=1", true)},
    };
    return presets;
}

} // namespace

MetricForm::MetricForm()
    : preset_(new QComboBox), pages_(new QStackedWidget), standardise_(new QCheckBox(tr("Standardise"))) {
    for (const MetricPreset& preset : metricPresets()) {
        preset_->addItem(tr(preset.label));
    }
    preset_->setPlaceholderText(tr("Custom"));
    preset_->setAccessibleName(tr("Alike in"));
    QWidget* aspects = makeAspects();
    pages_->addWidget(aspects);
    pages_->addWidget(makeScroller(makeWeights()));
    pages_->setFixedHeight(aspects->sizeHint().height() * 5 / 4); // a menu does not grow with what it holds
    auto* form = new QFormLayout(this);
    form->addRow(tr("Alike in"), preset_);
    form->addRow(pages_);
    setValue({});
    connect(preset_, &QComboBox::activated, this, [this](int index) {
        setValue(metricPresets().at(index).metric);
        emit edited();
    });
}

QWidget* MetricForm::makeAspects() {
    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    form->setContentsMargins(0, 0, 0, 0);
    form->setVerticalSpacing(3);
    form->addRow(makeHint(tr("How much each side of a sound counts")));
    for (std::size_t i = 0; i < aspects_.size(); ++i) {
        aspects_[i] = new ParameterControl(kAspectFields[i].parameter);
        form->addRow(coreText(kAspectFields[i].parameter.label), aspects_[i]);
        connect(aspects_[i], &ParameterControl::edited, this, &MetricForm::takeEdit);
    }
    return page;
}

QWidget* MetricForm::makeWeights() {
    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    form->setContentsMargins(0, 0, 4, 0);
    form->setVerticalSpacing(3);
    standardise_->setToolTip(
        plainTip(tr("Scale each descriptor by its spread in the pool, so that hertz do not drown out decibels")));
    form->addRow(standardise_);
    connect(standardise_, &QCheckBox::clicked, this, &MetricForm::takeEdit);
    for (std::size_t family = 0; family < weights_.size(); ++family) {
        const char* name = kDescriptorFamilies[family].name.data(); // of a literal, so it ends in a null
        weights_[family] =
            new ParameterControl({name, name, kDescriptorFamilies[family].help, Quantity::Plain, 0, 4, 0});
        form->addRow(name, weights_[family]);
        connect(weights_[family], &ParameterControl::edited, this, &MetricForm::takeEdit);
    }
    return page;
}

void MetricForm::takeEdit() {
    showPreset();
    emit edited();
}

Metric MetricForm::value() const {
    if (pages_->currentIndex() == 0) {
        Aspects aspects;
        for (std::size_t i = 0; i < aspects_.size(); ++i) {
            aspects.*kAspectFields[i].member = aspects_[i]->value();
        }
        return {.sound = aspects};
    }
    Metric metric{.standardise = standardise_->isChecked()};
    for (std::size_t family = 0; family < weights_.size(); ++family) {
        std::ranges::fill(metric.weights.ofFamily(family), static_cast<float>(weights_[family]->value()));
    }
    return metric;
}

void MetricForm::setValue(const Metric& metric) {
    pages_->setCurrentIndex(metric.sound ? 0 : 1);
    for (std::size_t i = 0; i < aspects_.size(); ++i) {
        aspects_[i]->setValue(metric.sound.value_or(Aspects()).*kAspectFields[i].member);
    }
    standardise_->setChecked(metric.standardise);
    for (std::size_t family = 0; family < weights_.size(); ++family) {
        weights_[family]->setValue(metric.weights.ofFamily(family).front());
    }
    showPreset();
}

QString MetricForm::summary() const {
    return preset_->currentIndex() < 0 ? preset_->placeholderText() : preset_->currentText();
}

void MetricForm::showPreset() {
    const std::vector<MetricPreset>& presets = metricPresets();
    const auto found = std::ranges::find(presets, value(), &MetricPreset::metric);
    preset_->setPlaceholderText(value().sound ? tr("Adjusted") : tr("Custom"));
    preset_->setCurrentIndex(found == presets.end() ? -1 : static_cast<int>(found - presets.begin()));
}

} // namespace smalti
