#pragma once

#include "core/query/stages/Search.h"

#include <QWidget>

class QLabel;
class QLineEdit;

namespace smalti {

class ParameterControl;

/// The controls of whichever stage it is given, made from the registry.
class StageForm : public QWidget {
    Q_OBJECT

public:
    StageForm();

    /// Emits nothing. Null empties the form.
    void setStage(const Stage* stage);

signals:
    void edited(const smalti::Stage& stage);

private:
    void build();
    void takeText();

    Stage stage_;
    QLabel* help_;
    QWidget* fields_ = nullptr;
    QLineEdit* text_ = nullptr;
    std::map<std::string, ParameterControl*> controls_;
};

} // namespace smalti
