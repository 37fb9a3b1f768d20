#pragma once

#include "core/query/neighbours/Metric.h"

#include <QWidget>

#include <vector>

class QCheckBox;
class QComboBox;

namespace smalti {

class ParameterControl;

/// Chooses what makes two units alike: a preset, or a weight for each kind of descriptor.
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
    struct Weight {
        Descriptor first;
        std::size_t count;
        ParameterControl* control;
    };

    void showPreset();

    QComboBox* preset_;
    QCheckBox* standardise_;
    std::vector<Weight> weights_;
};

} // namespace smalti
