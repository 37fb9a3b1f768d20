#pragma once

#include "core/base/Parameter.h"

#include <QWidget>

class QDoubleSpinBox;
class QSlider;
class QComboBox;

namespace smalti {

/// A slider and a number box for one Parameter. A wide positive range gets a logarithmic slider.
/// A choice gets a drop-down list instead.
class ParameterControl : public QWidget {
    Q_OBJECT

public:
    explicit ParameterControl(const Parameter& parameter);

    [[nodiscard]] double value() const;
    /// Emits nothing.
    void setValue(double value);

    /// For a crowded row: a short slider, and the number with no box round it.
    void showCompactly(bool compact = true);
    void showNumberOnly();
    /// So that the numbers of a column line up.
    void setNumberWidth(const QString& widest);
    /// A word for the lowest value, where that has a meaning of its own.
    void nameTheLeast(const QString& name);
    void setDecimals(int decimals);
    /// For a unit that is no Quantity.
    void setUnit(const QString& unit);

signals:
    /// At each step of a drag as well.
    void moved(double value);
    /// Once for each gesture, when the user has settled on a value.
    void edited(double value);

private:
    void showAsChoice();

    Parameter parameter_;
    QSlider* slider_;
    QDoubleSpinBox* box_;
    QComboBox* choice_ = nullptr;
    /// What showCompactly() has changed.
    struct Roomy {
        int leastBox = 0;
        int mostBox = 0;
        int leastSlider = 0;
        Qt::Alignment alignment;
    } roomy_;
};

} // namespace smalti
