#include "widgets/views/tags/TagField.h"

#include "widgets/kit/controls/Words.h"
#include "widgets/views/common/Tagging.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QCompleter>
#include <QKeyEvent>
#include <QStringListModel>

namespace smalti {

TagField::TagField(Workspace& workspace) : workspace_(workspace) {
    setAccessibleName(tr("Tag name"));
    setToolTip(tr("Type a tag's name, old or new, and press Return (Ctrl+L)"));
    auto* names = new QStringListModel(this);
    setCompleter(new QCompleter(names, this));
    completer()->setCaseSensitivity(Qt::CaseInsensitive);
    showPurpose();
    connect(&workspace.selection, &Selection::changed, this, &TagField::showPurpose);
    connect(&workspace.document, &Document::changed, this, [this, names](const Change& change) {
        if (change.tags) {
            QStringList known;
            for (const auto& [id, tag] : workspace_.corpus().tags()) {
                known << toQt(tag.name);
            }
            names->setStringList(known);
        }
    });
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget* left, const QWidget* entered) {
        if (entered == this && left != nullptr && left->window() == window()) {
            lender_ = left;
        }
    });
    // Later, since the list of completions has yet to put its choice into the field.
    connect(
        this, &QLineEdit::returnPressed, this,
        [this] {
            const std::vector<UnitId> units = takesAllShown() ? unitsIn(workspace_.corpus(), workspace_.document.pool())
                                                              : workspace_.selection.units();
            if (units.empty() && !workspace_.selection.nodes().empty()) {
                workspace_.notices.mention(tr("The selected sounds are hidden, so they cannot be tagged."));
            } else if (text().trimmed().isEmpty() || tagByName(workspace_, units, text())) {
                giveFocusBack();
            }
        },
        Qt::QueuedConnection);
}

bool TagField::takesAllShown() const {
    const Document& document = workspace_.document;
    return workspace_.selection.nodes().empty() &&
           (!document.filterText().trimmed().isEmpty() || !document.folders().empty());
}

void TagField::showPurpose() {
    const auto selected = static_cast<int>(workspace_.selection.units().size());
    if (takesAllShown()) {
        setPlaceholderText(
            tr("Tag the %Ln unit(s) shown…", nullptr, static_cast<int>(workspace_.document.pool().size())));
    } else {
        setPlaceholderText(selected > 0 ? tr("Tag %Ln unit(s)…", nullptr, selected) : tr("Name a new tag…"));
    }
}

void TagField::giveFocusBack() {
    clear();
    lender_ != nullptr ? lender_->setFocus() : clearFocus();
    lender_.clear();
}

bool TagField::event(QEvent* event) {
    // Here Esc gives up the name, rather than stop the sound.
    if (event->type() == QEvent::ShortcutOverride && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        event->accept();
        return true;
    }
    return QLineEdit::event(event);
}

void TagField::keyPressEvent(QKeyEvent* event) {
    event->key() == Qt::Key_Escape ? giveFocusBack() : QLineEdit::keyPressEvent(event);
}

} // namespace smalti
