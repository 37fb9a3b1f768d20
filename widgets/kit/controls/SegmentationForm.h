#pragma once

#include "core/audio/analysis/Segmentation.h"

#include <QWidget>

class QComboBox;
class QFormLayout;

namespace smalti {

class ParameterControl;

/// Chooses how sound is cut, showing only the controls that the chosen method heeds.
class SegmentationForm : public QWidget {
    Q_OBJECT

public:
    explicit SegmentationForm(const QString& label);

    [[nodiscard]] Segmentation value() const;
    /// Emits nothing.
    void setValue(const Segmentation& segmentation);

signals:
    /// As in ParameterControl.
    void moved();
    void edited();

private:
    void showRelevantRows();

    QFormLayout* form_;
    QComboBox* method_;
    std::array<ParameterControl*, kSegmentationFields.size()> controls_{};
};

} // namespace smalti
