#pragma once

#include "widgets/tools/mosaic/MosaicSession.h"

#include <QWidget>

class QCheckBox;
class QComboBox;

namespace smalti {

class ParameterControl;
class SegmentationForm;

/// The preset and the main controls in a row, with the rest under More.
class MosaicControls : public QWidget {
    Q_OBJECT

public:
    MosaicControls(Workspace& workspace, MosaicSession& session);

private:
    QWidget* makeMore();
    void apply();
    void follow();

    Workspace& workspace_;
    MosaicSession& session_;
    QComboBox* preset_;
    SegmentationForm* cut_;
    QCheckBox* ownSearch_;
    ParameterControl* blend_;
    std::array<ParameterControl*, kMosaicFields.size()> controls_{};
};

} // namespace smalti
