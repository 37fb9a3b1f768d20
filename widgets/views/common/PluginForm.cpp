#include "widgets/views/common/PluginForm.h"

#include "core/audio/effects/Registry.h"
#include "core/audio/effects/plugins/PluginStep.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/ParameterControl.h"
#include "widgets/kit/controls/Words.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

#include <cmath>

namespace smalti {
namespace {

/// However long the plug-in's words are, they do not widen the panel.
void keepNarrow(QComboBox& box) {
    constexpr int kLeastLetters = 6;
    box.setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box.setMinimumContentsLength(kLeastLetters);
}

/// Enough for about a thousand steps, and to tell the lowest value from zero.
int decimalsFor(const Parameter& parameter) {
    constexpr int kMostDecimals = 6;
    const double step = (parameter.max - parameter.min) / 1000;
    const double finest = parameter.min > 0 ? std::min(step, parameter.min) : step;
    return parameter.whole ? 0 : std::clamp(qCeil(-std::log10(finest) - 1e-6), 1, kMostDecimals);
}

} // namespace

PluginForm::PluginForm(const Plugin& plugin)
    : plugin_(plugin), form_(new QFormLayout(this)), step_(stepOf(plugin.effect)) {
    form_->setContentsMargins(0, 0, 0, 0);
    form_->setVerticalSpacing(3);
    if (!plugin.facts.presets.empty()) {
        addPresets();
    }
    std::vector<std::size_t> ports;
    for (std::size_t place = 0; place < plugin.facts.ports.size(); ++place) {
        if (!plugin.facts.ports[place].hidden) {
            ports.push_back(place);
        }
    }
    constexpr std::size_t kFirstPorts = 6;
    const std::size_t first = ports.size() > kFirstPorts + 2 ? kFirstPorts : ports.size();
    for (std::size_t i = 0; i < first; ++i) {
        addControl(form_->rowCount(), ports[i]);
    }
    ports.erase(ports.begin(), ports.begin() + static_cast<std::ptrdiff_t>(first));
    if (!ports.empty()) {
        addRest(ports);
    }
    for (std::size_t own = plugin.facts.ports.size(); own < plugin.effect.parameters.size(); ++own) {
        addControl(form_->rowCount(), own);
    }
}

void PluginForm::setValue(const EffectStep& step) {
    step_ = stepOf(plugin_.effect, step.parameters);
    for (const auto& [key, show] : showers_) {
        show(step_.parameters.at(key));
    }
    showPreset();
}

void PluginForm::addPresets() {
    presets_ = new QComboBox;
    presets_->setAccessibleName(tr("Preset"));
    presets_->setPlaceholderText(tr("Choose…"));
    keepNarrow(*presets_);
    for (const PluginPreset& preset : plugin_.facts.presets) {
        presets_->addItem(toQt(preset.name));
    }
    form_->addRow(tr("Preset"), presets_);
    connect(presets_, &QComboBox::activated, this, [this](int index) {
        EffectValues values = plugin_.effect.presets.at(index).values;
        for (const char* own : {kPluginMix.key, kPluginGain.key}) {
            values[own] = step_.parameters.at(own);
        }
        setValue({step_.name, values});
        emit moved();
        emit edited();
    });
}

void PluginForm::showPreset() {
    if (presets_ != nullptr) {
        const std::optional<std::size_t> preset = presetOfStep(plugin_, step_);
        presets_->setCurrentIndex(preset ? static_cast<int>(*preset) : -1);
    }
}

/// A plug-in may have hundreds, so their controls are made only when they are asked for.
void PluginForm::addRest(const std::vector<std::size_t>& ports) {
    auto* more = new QPushButton(tr("%Ln More Control(s)", nullptr, static_cast<int>(ports.size())));
    more->setObjectName("moreControls");
    more->setAutoDefault(false);
    const int row = form_->rowCount();
    form_->addRow(more);
    connect(more, &QPushButton::clicked, this, [this, row, ports] {
        for (std::size_t i = 0; i < ports.size(); ++i) {
            addControl(row + 1 + static_cast<int>(i), ports[i]);
        }
        form_->itemAt(row + 1, QFormLayout::FieldRole)->widget()->setFocus();
        form_->setRowVisible(row, false);
        // Tab would otherwise go through the controls in the order in which they were made.
        for (int next = row + 2; next < form_->rowCount(); ++next) {
            setTabOrder(form_->itemAt(next - 1, QFormLayout::FieldRole)->widget(),
                        form_->itemAt(next, QFormLayout::FieldRole)->widget());
        }
    });
}

void PluginForm::addControl(int row, std::size_t place) {
    constexpr int kWidestLabel = 16; // in average letters
    const Parameter& parameter = plugin_.effect.parameters[place];
    const PluginPort* port = plugin_.findPort(parameter.key);
    const QString name = port != nullptr ? toQt(port->name) : coreText(parameter.label);
    QLabel* label = makeLabel(name);
    if (const int widest = kWidestLabel * fontMetrics().averageCharWidth(); label->sizeHint().width() > widest) {
        label->setWordWrap(true);
        label->setFixedWidth(widest);
    }

    QStringList tip{name};
    if (port != nullptr) {
        tip << toQt(port->comment);
        for (const auto& [value, meaning] : port->enumeration ? std::map<double, std::string>() : port->scalePoints) {
            tip << locale().toString(value) + " = " + toQt(meaning);
        }
    }
    label->setToolTip(plainTip(tip.join('\n').trimmed()));
    form_->insertRow(row, label,
                     port != nullptr && port->enumeration ? makeChoice(*port) : makeNumber(parameter, port));
    showers_.at(parameter.key)(step_.parameters.at(parameter.key));
}

QWidget* PluginForm::makeChoice(const PluginPort& port) {
    auto* box = new QComboBox;
    box->setObjectName(toQt(port.symbol));
    box->setAccessibleName(toQt(port.name));
    box->setToolTip(plainTip(toQt(port.comment)));
    keepNarrow(*box);
    for (const auto& [value, name] : port.scalePoints) {
        box->addItem(toQt(name), value);
    }
    showers_[port.symbol] = [box](double value) {
        box->setPlaceholderText(box->locale().toString(value)); // a preset may hold one that has no name
        box->setCurrentIndex(box->findData(value));
    };
    connect(box, &QComboBox::activated, this, [this, box, &port] {
        move(port.symbol, box->currentData().toDouble());
        emit edited();
    });
    return box;
}

QWidget* PluginForm::makeNumber(const Parameter& parameter, const PluginPort* port) {
    // A slider cannot go by ratio from zero, so it starts 80 dB under the top, and its lowest place stands for zero.
    constexpr double kLowestRatio = 1e-4;
    const bool fromZero = port != nullptr && port->logarithmic && !parameter.whole && parameter.min == 0;
    Parameter shown = parameter;
    shown.min = fromZero ? std::pow(10, std::floor(std::log10(parameter.max * kLowestRatio))) : parameter.min;

    auto* control = new ParameterControl(shown);
    if (port != nullptr && !port->toggled) {
        control->setDecimals(port->bounded || port->integer ? decimalsFor(shown) : 3);
        control->setUnit(port->unit.empty() ? QString() : ' ' + toQt(port->unit));
        if (!port->bounded) {
            control->showNumberOnly();
        }
    }
    if (port == nullptr || !port->toggled) {
        control->setNumberWidth("20000.0 Hz");
    }
    if (fromZero) {
        control->nameTheLeast("0");
    }
    showers_[parameter.key] = [control](double value) { control->setValue(value); };
    connect(control, &ParameterControl::moved, this, [this, &parameter, fromZero, least = shown.min](double value) {
        move(parameter.key, fromZero && value < least * 1.001 ? 0 : parameter.nearest(value));
    });
    connect(control, &ParameterControl::edited, this, &PluginForm::edited);
    return control;
}

void PluginForm::move(const std::string& key, double value) {
    step_.parameters[key] = value;
    showPreset();
    emit moved();
}

} // namespace smalti
