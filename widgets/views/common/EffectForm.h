#pragma once

#include "core/audio/effects/Effect.h"

#include <QWidget>

class QFormLayout;

namespace smalti {

class ParameterControl;
class Plugin;
class PluginForm;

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
    void clear();
    void build(const Effect* effect);
    void showPlugin(const EffectStep& step);

    QFormLayout* form_;
    EffectStep step_;
    std::map<std::string, ParameterControl*> controls_;
    const Plugin* plugin_ = nullptr;
    PluginForm* pluginForm_ = nullptr;
};

} // namespace smalti
