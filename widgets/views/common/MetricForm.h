#pragma once

#include "core/query/neighbours/Metric.h"

#include <QWidget>

#include <vector>

class QCheckBox;
class QComboBox;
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

    QComboBox* preset_;
    QStackedWidget* pages_; ///< the aspects, then the weights
    QCheckBox* standardise_;
    std::array<ParameterControl*, kAspectFields.size()> aspects_{};
    std::array<ParameterControl*, kDescriptorFamilies.size()> weights_{};
};

} // namespace smalti
