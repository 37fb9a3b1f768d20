#include "widgets/views/search/StageForm.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/ParameterControl.h"
#include "widgets/session/Notices.h"

#include <QFormLayout>
#include <QLineEdit>

namespace smalti {

StageForm::StageForm() : help_(makeHint({})) {
    QVBoxLayout* column = makeColumn(this);
    column->setContentsMargins(10, 4, 10, 4);
    column->setSpacing(4);
    column->addWidget(help_);
    column->addStretch();
}

void StageForm::setStage(const Stage* stage) {
    const std::string kind = stage_.kind;
    stage_ = stage != nullptr ? *stage : Stage();
    if (stage_.kind != kind) {
        build();
    }
    help_->setText(stage != nullptr ? coreText(stageKind(stage_.kind).help) + '.' : QString());
    setWarningLook(help_, false);
    for (const auto& [key, control] : controls_) {
        control->setValue(stage_.values.at(key));
    }
    if (text_ != nullptr && text_->text() != toQt(stage_.text)) {
        text_->setText(toQt(stage_.text));
    }
}

void StageForm::build() {
    controls_.clear();
    text_ = nullptr;
    if (fields_ != nullptr) {
        for (QObject* child : fields_->children()) {
            child->disconnect(this); // or losing the focus would apply its text to another stage
        }
        fields_->hide();
        fields_->deleteLater();
    }
    fields_ = new QWidget;
    static_cast<QVBoxLayout*>(layout())->insertWidget(1, fields_);
    if (stage_.kind.empty()) {
        return;
    }
    const StageKind& kind = stageKind(stage_.kind);
    auto* form = new QFormLayout(fields_);
    form->setContentsMargins(0, 0, 0, 0);
    form->setVerticalSpacing(2);
    if (kind.textLabel != nullptr) {
        text_ = new QLineEdit;
        text_->setAccessibleName(tr("Stage text"));
        text_->setPlaceholderText(stage_.kind == "rank" ? "mfcc=1" : "tag=1 and transposition<1");
        form->addRow(coreText(kind.textLabel), text_);
        connect(text_, &QLineEdit::editingFinished, this, &StageForm::takeText);
    }
    for (const Parameter& parameter : kind.parameters) {
        ParameterControl* control = controls_[parameter.key] = new ParameterControl(parameter);
        form->addRow(coreText(parameter.label), control);
        connect(control, &ParameterControl::edited, this, [this, key = parameter.key](double value) {
            stage_.values[key] = value;
            emit edited(Stage(stage_));
        });
    }
}

void StageForm::takeText() {
    try {
        const std::string text = text_->text().trimmed().toStdString();
        stageKind(stage_.kind).checkText(text);
        stage_.text = text;
        text_->clearFocus(); // so that Ctrl+Z is the window's again
        emit edited(Stage(stage_));
    } catch (const Error& error) {
        help_->setText(failureText(error));
        setWarningLook(help_, true);
    }
}

} // namespace smalti
