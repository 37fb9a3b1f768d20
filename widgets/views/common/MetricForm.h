#pragma once

#include "core/query/neighbours/Metric.h"

#include <QWidget>

#include <vector>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QStackedWidget;

namespace smalti {

class ParameterControl;

/// Chooses what makes two units alike: their whole sound, with a slider for each side of it; or a weight for each kind
/// of descriptor.
class MetricForm : public QWidget {
    Q_OBJECT

public:
    MetricForm();

    [[nodiscard]] Metric value() const;
    /// Gives each of the corpus's imported tables a preset, and a slider beside those of the sound.
    void offerImported(const Corpus& corpus);
    /// Emits nothing.
    void setValue(const Metric& metric);
    /// The name of the preset that the value is, or "Custom".
    [[nodiscard]] QString summary() const;

signals:
    void edited();

private:
    QWidget* makeAspects();
    QWidget* makeWeights();
    void takeEdit();
    void showPreset();

    [[nodiscard]] std::vector<Metric> presets() const;

    QComboBox* preset_;
    QFormLayout* aspectRows_ = nullptr;
    std::map<std::string, ParameterControl*> imported_;
    QStackedWidget* pages_; ///< the aspects, then the weights
    QCheckBox* standardise_;
    std::array<ParameterControl*, kAspectFields.size()> aspects_{};
    std::array<ParameterControl*, kDescriptorFamilies.size()> weights_{};
};

} // namespace smalti
