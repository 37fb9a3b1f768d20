#pragma once

#include "core/audio/effects/Effect.h"

#include <QWidget>

class QFormLayout;

namespace smalti {

class ParameterControl;

/// The controls of whichever effect it is given, made from the registry.
class EffectForm : public QWidget {
    Q_OBJECT

public:
    EffectForm();

    [[nodiscard]] const EffectStep& value() const { return step_; }
    /// Emits nothing.
    void setValue(const EffectStep& step);

signals:
    /// As in ParameterControl.
    void moved();
    void edited();

private:
    void build(const Effect* effect);

    QFormLayout* form_;
    EffectStep step_;
    std::map<std::string, ParameterControl*> controls_;
};

} // namespace smalti
