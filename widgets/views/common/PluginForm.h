#pragma once

#include "core/audio/effects/plugins/Plugin.h"

#include <QWidget>

class QComboBox;
class QFormLayout;

namespace smalti {

/// The controls of an LV2 plug-in, made from its ports: the presets, the first few ports, and the rest on request.
class PluginForm : public QWidget {
    Q_OBJECT

public:
    explicit PluginForm(const Plugin& plugin);

    [[nodiscard]] const EffectStep& value() const { return step_; }
    /// Emits nothing.
    void setValue(const EffectStep& step);

signals:
    /// As in ParameterControl.
    void moved();
    void edited();

private:
    void addPresets();
    void addRest(const std::vector<std::size_t>& ports);
    /// By its place among the effect's parameters.
    void addControl(int row, std::size_t place);
    QWidget* makeChoice(const PluginPort& port);
    QWidget* makeNumber(const Parameter& parameter, const PluginPort* port);
    void move(const std::string& key, double value);
    void showPreset();

    const Plugin& plugin_;
    QFormLayout* form_;
    QComboBox* presets_ = nullptr;
    EffectStep step_;
    /// Each shows a value in its control.
    std::map<std::string, std::function<void(double)>> showers_;
};

} // namespace smalti
