#pragma once

#include "widgets/session/Workspace.h"

#include <QDialog>

class QLabel;

namespace smalti {

class SegmentationForm;

/// Cuts the selected sounds again. It leaves the window usable, and shows the cuts that the settings would make on
/// the current sound as they are adjusted.
class CutDialog : public QDialog {
    Q_OBJECT

public:
    CutDialog(Workspace& workspace, QWidget* parent);

signals:
    /// Empty when there is nothing to show any more.
    void previewed(const std::vector<smalti::Segment>& segments);

private:
    [[nodiscard]] std::vector<NodeId> nodes() const;
    void follow();
    void preview();

    Workspace& workspace_;
    SegmentationForm* form_;
    QLabel* summary_;
    std::string signalKey_;
    std::shared_ptr<const AnalysisSignal> signal_;
    Job loading_;
    Job cutting_;
};

} // namespace smalti
