#pragma once

#include "widgets/session/Workspace.h"

#include <QWidget>

namespace smalti {

class EffectForm;
class ParameterControl;
class Preview;

/// A node's own step of the recipe: a sampler's transposition, or an effect's parameters. A change is heard as it is
/// made, and once the control is let go the node and its descendants are recomputed as one step of undo.
class NodeForm : public QWidget {
    Q_OBJECT

public:
    explicit NodeForm(Workspace& workspace);

    /// Hides the form where there is none.
    void setNode(std::optional<NodeId> node);

private:
    void refresh();
    [[nodiscard]] double ratio() const;
    void listen();
    void commit();

    Workspace& workspace_;
    std::optional<NodeId> node_;
    QWidget* samplerRow_;
    ParameterControl* semitones_;
    EffectForm* effect_;
    Preview* preview_;
    bool adjusting_ = false; ///< the controls are ahead of the corpus
};

} // namespace smalti
