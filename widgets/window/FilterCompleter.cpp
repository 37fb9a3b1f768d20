#include "widgets/window/FilterCompleter.h"

#include "core/corpus/filter/FilterCompletion.h"
#include "widgets/kit/controls/Words.h"

#include <QAbstractItemView>
#include <QLineEdit>

namespace smalti {

FilterCompleter::FilterCompleter(Workspace& workspace, QLineEdit* field)
    : QCompleter(field), workspace_(workspace), field_(field) {
    setModel(&texts_);
    setCompletionMode(UnfilteredPopupCompletion);
    setMaxVisibleItems(8);
    setWidget(field);
    popup()->setObjectName("completions");
    popup()->setAccessibleName(tr("Completions"));
    connect(field, &QLineEdit::textEdited, this, &FilterCompleter::offer);
    connect(this, qOverload<const QString&>(&QCompleter::activated), this, [this](const QString& text) {
        field_->setSelection(start_, field_->cursorPosition() - start_);
        field_->insert(text.endsWith('=') ? text : text + ' ');
        emit completed();
    });
}

bool FilterCompleter::hasChoice() const {
    return popup()->isVisible() && popup()->currentIndex().isValid();
}

void FilterCompleter::dismiss() {
    finding_.abandon();
    popup()->hide();
}

void FilterCompleter::offer() {
    const std::string typed = field_->text().left(field_->cursorPosition()).toStdString();
    const auto work = [corpus = workspace_.corpus(), typed](Progress&) { return completeFilter(corpus, typed); };
    popup()->setCurrentIndex({}); // it was for the word as it was
    finding_ = workspace_.jobs.start({}, work, [this, typed](const Completions& found) {
        if (found.texts.empty() || !field_->hasFocus()) {
            popup()->hide();
            return;
        }
        QStringList texts;
        std::ranges::transform(found.texts, std::back_inserter(texts), toQt);
        texts_.setStringList(texts);
        start_ = static_cast<int>(toQt(typed.substr(0, found.start)).size());
        constexpr int kFunnelWidth = 24;
        const int left = std::min(field_->width(),
                                  kFunnelWidth + field_->fontMetrics().horizontalAdvance(field_->text().left(start_)));
        complete(QRect(left, 0, popup()->sizeHintForColumn(0) + 40, field_->height()));
        popup()->setCurrentIndex({});
    });
}

} // namespace smalti
