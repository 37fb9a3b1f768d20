#pragma once

#include "widgets/kit/controls/Controls.h"

#include <QPainter>

namespace smalti {

/// A QTreeView or QTreeWidget that says what to do while it is empty.
template <typename List>
class HintedList : public List {
public:
    void setHint(const QString& hint) {
        hint_ = hint;
        this->viewport()->update();
    }

protected:
    void paintEvent(QPaintEvent* event) override {
        List::paintEvent(event);
        if (this->model()->rowCount() == 0) {
            QPainter painter(this->viewport());
            paintEmptyHint(painter, this->viewport()->rect(), hint_);
        }
    }

    /// No type-ahead, so that the letter and number keys keep their meaning throughout the window.
    void keyboardSearch(const QString& /*search*/) override {}

private:
    QString hint_;
};

} // namespace smalti
