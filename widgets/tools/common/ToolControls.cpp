#include "widgets/tools/common/ToolControls.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/ParameterControl.h"
#include "widgets/kit/controls/Words.h"

#include <QComboBox>
#include <QFormLayout>

namespace smalti {

namespace {

/// These say what is to be made rather than how, so a preset leaves them alone.
constexpr std::array<std::string_view, 5> kOutsidePresets{"blend", "duration", "seed", "stretch", "wet"};

} // namespace

ToolControls::ToolControls(History& history, QString tool, Table table, std::size_t mainCount)
    : history_(history), tool_(std::move(tool)), table_(std::move(table)), preset_(new QComboBox) {
    preset_->setAccessibleName(tr("%1 preset").arg(tool_));
    preset_->setPlaceholderText(tr("custom"));
    for (const Preset<Values>& preset : table_.presets) {
        preset_->addItem(coreText(preset.name));
    }
    QHBoxLayout* row = makeRow({preset_});
    row->setContentsMargins(0, 0, 0, 0);
    auto* more = new QWidget;
    auto* form = new QFormLayout(more);
    for (const Parameter& parameter : table_.parameters) {
        auto* control = controls_.emplace_back(new ParameterControl(parameter));
        connect(control, &ParameterControl::moved, this, &ToolControls::moved);
        connect(control, &ParameterControl::edited, this, [this] { setValues(values()); });
        if (controls_.size() <= mainCount) {
            control->showCompactly();
            row->addSpacing(4);
            row->addWidget(makeLabel(coreText(parameter.label)));
            row->addWidget(control);
        } else if (mainCount != kPlacedByOwner) {
            form->addRow(coreText(parameter.label), control);
        }
    }
    more->setMinimumWidth(380);
    QToolButton* moreButton = makePopupButton(tr("More"), "sliders", more);
    row->addWidget(moreButton);
    setLayout(row);
    moreButton->setVisible(mainCount != kPlacedByOwner);
    connect(preset_, &QComboBox::activated, this,
            [this](int index) { setValues(withOwn(table_.presets.at(index).settings)); });
    showValues(table_.presets.front().settings);
}

ToolControls::Values ToolControls::values() const {
    Values shown(controls_.size());
    std::ranges::transform(controls_, shown.begin(), &ParameterControl::value);
    return shown;
}

ToolControls::Values ToolControls::withOwn(Values preset) const {
    for (std::size_t i = 0; i < preset.size(); ++i) {
        if (std::ranges::count(kOutsidePresets, std::string_view(table_.parameters[i].key)) > 0) {
            preset[i] = settled_[i];
        }
    }
    return preset;
}

void ToolControls::setValues(const Values& values) {
    if (values == settled_) {
        return;
    }
    const auto flip = [this, other = std::make_shared<Values>(values)] {
        showValues(std::exchange(*other, settled_));
        emit changed();
    };
    flip();
    history_.recordFlip(tr("%1 Settings").arg(tool_), flip);
}

void ToolControls::showValues(const Values& values) {
    settled_ = values;
    for (std::size_t i = 0; i < controls_.size(); ++i) {
        controls_[i]->setValue(values[i]);
    }
    const auto preset = std::ranges::find(table_.presets, this->values(),
                                          [this](const Preset<Values>& each) { return withOwn(each.settings); });
    preset_->setCurrentIndex(preset == table_.presets.end() ? -1 : static_cast<int>(preset - table_.presets.begin()));
}

ParameterControl& ToolControls::controlOf(std::string_view key) const {
    return *controls_.at(std::ranges::find(table_.parameters, key, &Parameter::key) - table_.parameters.begin());
}

} // namespace smalti
