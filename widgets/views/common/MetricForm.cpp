#include "widgets/views/common/MetricForm.h"

#include "core/corpus/model/Corpus.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/ParameterControl.h"
#include "widgets/kit/controls/Words.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QStackedWidget>

namespace smalti {
namespace {

constexpr Parameter kImportedWeight{
    "imported",
    "Imported"_tr,
    "How much these imported descriptors count. At 1, they count as much as the whole sound"_tr,
    Quantity::Plain,
    0,
    4,
    0};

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
    pages_->addWidget(makeScroller(aspects));
    pages_->addWidget(makeScroller(makeWeights()));
    pages_->setFixedHeight(aspects->sizeHint().height() * 5 / 4); // a menu does not grow with what it holds
    auto* form = new QFormLayout(this);
    form->addRow(tr("Alike in"), preset_);
    form->addRow(pages_);
    setValue({});
    connect(preset_, &QComboBox::activated, this, [this](int index) {
        setValue(presets().at(index));
        emit edited();
    });
}

QWidget* MetricForm::makeAspects() {
    auto* page = new QWidget;
    QFormLayout* form = aspectRows_ = new QFormLayout(page);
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

void MetricForm::offerImported(const Corpus& corpus) {
    const auto nameOf = [](const auto& entry) { return entry.first; };
    if (std::ranges::equal(corpus.imported(), imported_, {}, nameOf, nameOf)) {
        return;
    }
    for (const auto& [name, control] : std::exchange(imported_, {})) {
        aspectRows_->removeRow(control);
        preset_->removeItem(preset_->count() - 1);
    }
    for (const auto& [name, table] : corpus.imported()) {
        auto* control = imported_[name] = new ParameterControl(kImportedWeight);
        control->setAccessibleName(toQt(name));
        aspectRows_->addRow(makeLabel(fontMetrics().elidedText(toQt(name), Qt::ElideMiddle, 120)), control);
        preset_->addItem(toQt(name));
        connect(control, &ParameterControl::edited, this, &MetricForm::takeEdit);
    }
}

std::vector<Metric> MetricForm::presets() const {
    std::vector<Metric> all;
    std::ranges::transform(metricPresets(), std::back_inserter(all), &MetricPreset::metric);
    for (const auto& [name, control] : imported_) {
        all.push_back(alikeIn(name));
    }
    return all;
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
        Metric metric{.sound = aspects};
        for (const auto& [name, control] : imported_) {
            if (control->value() > 0) {
                metric.imported[name] = static_cast<float>(control->value());
            }
        }
        return familiesOf(metric).none() && metric.imported.empty() ? alikeIn("sound") : metric; // something must count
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
    for (const auto& [name, control] : imported_) {
        control->setValue(metric.imported.contains(name) ? metric.imported.at(name) : 0);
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
    const std::vector<Metric> all = presets();
    const auto found = std::ranges::find(all, value());
    preset_->setPlaceholderText(value().sound ? tr("Adjusted") : tr("Custom"));
    preset_->setCurrentIndex(found == all.end() ? -1 : static_cast<int>(found - all.begin()));
}

} // namespace smalti
