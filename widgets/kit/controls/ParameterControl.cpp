#include "widgets/kit/controls/ParameterControl.h"

#include "widgets/kit/controls/Words.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QHBoxLayout>
#include <QSlider>
#include <QStyle>
#include <QtMath>

#include <cmath>

namespace smalti {
namespace {

constexpr int kSliderSteps = 200;

} // namespace

ParameterControl::ParameterControl(const Parameter& parameter)
    : parameter_(parameter), slider_(new QSlider(Qt::Horizontal)), box_(new QDoubleSpinBox) {
    setObjectName(parameter.key);

    slider_->setRange(0, kSliderSteps);
    slider_->setSingleStep(
        parameter.quantity == Quantity::Semitones ? qCeil(kSliderSteps / (parameter.max - parameter.min)) : 2);
    slider_->setPageStep(20);
    slider_->setMinimumWidth(40);
    slider_->setAccessibleName(coreText(parameter.label));
    box_->setAccessibleName(coreText(parameter.label));
    const bool fine = !parameter.whole &&
                      (parameter.max - parameter.min <= 20 || (parameter.min > 0 && parameter.min < 1) ||
                       parameter.initial != std::round(parameter.initial) || parameter.quantity == Quantity::Semitones);
    box_->setDecimals(fine ? 2 : 0);
    box_->setSingleStep(fine ? std::min(0.1, (parameter.max - parameter.min) / 20) : 1);
    box_->setRange(parameter.min, parameter.max);
    box_->setSuffix(parameter.quantity == Quantity::Plain ? QString() : ' ' + toQt(symbolOf(parameter.quantity)));
    box_->setKeyboardTracking(false);
    box_->setButtonSymbols(QAbstractSpinBox::NoButtons);
    box_->setAlignment(Qt::AlignRight);
    box_->setFixedWidth(
        fontMetrics().horizontalAdvance(parameter.quantity == Quantity::Percent ? "-100 %" : "2000.00 ms") + 12);

    setFocusProxy(box_);
    setValue(parameter.initial);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(4);
    row->addWidget(slider_, 1);
    row->addWidget(box_);

    connect(slider_, &QSlider::valueChanged, this, [this](int position) {
        const QSignalBlocker blocker(box_);
        box_->setValue(parameter_.valueAt(static_cast<double>(position) / kSliderSteps));
        emit moved(value());
        if (!slider_->isSliderDown()) {
            emit edited(value());
        }
    });
    connect(slider_, &QSlider::sliderReleased, this, [this] { emit edited(value()); });
    connect(box_, &QDoubleSpinBox::valueChanged, this, [this](double typed) {
        setValue(typed);
        emit moved(typed);
        emit edited(typed);
    });
    // The box would keep Ctrl+Z for its own text.
    connect(box_, &QDoubleSpinBox::editingFinished, this, [this] {
        if (box_->hasFocus()) {
            slider_->isVisible() ? slider_->setFocus() : box_->clearFocus();
        }
    });
    if (!parameter.choices.empty()) {
        showAsChoice();
    }
}

void ParameterControl::showAsChoice() {
    choice_ = new QComboBox;
    choice_->setAccessibleName(coreText(parameter_.label));
    for (const char* name : parameter_.choices) {
        choice_->addItem(coreText(name));
    }
    slider_->hide();
    box_->hide();
    layout()->addWidget(choice_);
    setFocusProxy(choice_);
    setValue(parameter_.initial);
    connect(choice_, &QComboBox::activated, box_, &QDoubleSpinBox::setValue);
}

void ParameterControl::showCompactly(bool compact) {
    if (compact == box_->property("bare").toBool()) {
        return;
    }
    box_->setProperty("bare", compact);
    box_->style()->polish(box_);
    if (compact) {
        roomy_ = {box_->minimumWidth(), box_->maximumWidth(), slider_->minimumWidth(), box_->alignment()};
        box_->setFixedWidth(fontMetrics().horizontalAdvance(box_->textFromValue(parameter_.max) + box_->suffix()) + 6);
        box_->setAlignment(Qt::AlignLeft);
        slider_->setFixedWidth(56);
    } else {
        box_->setMinimumWidth(roomy_.leastBox);
        box_->setMaximumWidth(roomy_.mostBox);
        box_->setAlignment(roomy_.alignment);
        slider_->setMinimumWidth(roomy_.leastSlider);
        slider_->setMaximumWidth(QWIDGETSIZE_MAX);
    }
    setFocusProxy(choice_ != nullptr ? static_cast<QWidget*>(choice_) : slider_);
}

void ParameterControl::setDecimals(int decimals) {
    box_->setDecimals(decimals);
}

void ParameterControl::setNumberWidth(const QString& widest) {
    box_->setFixedWidth(fontMetrics().horizontalAdvance(widest) + 16);
}

void ParameterControl::showNumberOnly() {
    slider_->hide();
    box_->show();
    setFocusProxy(box_);
}

void ParameterControl::setUnit(const QString& unit) {
    box_->setSuffix(unit);
}

void ParameterControl::nameTheLeast(const QString& name) {
    box_->setSpecialValueText(name);
}

double ParameterControl::value() const {
    return box_->value();
}

void ParameterControl::setValue(double value) {
    if (slider_->isSliderDown()) {
        return;
    }
    const QSignalBlocker sliderBlocker(slider_);
    const QSignalBlocker boxBlocker(box_);
    box_->setValue(value);
    value = box_->value();
    setToolTip(plainTip(choice_ != nullptr ? coreText(parameter_.help)
                                           : valueText(value, parameter_.quantity) + ". " + coreText(parameter_.help)));
    if (choice_ != nullptr) {
        choice_->setCurrentIndex(qRound(value));
    }
    const double part = parameter_.logarithmic()
                            ? std::log(value / parameter_.min) / std::log(parameter_.max / parameter_.min)
                            : (value - parameter_.min) / (parameter_.max - parameter_.min);
    slider_->setValue(qRound(part * kSliderSteps));
}

} // namespace smalti
