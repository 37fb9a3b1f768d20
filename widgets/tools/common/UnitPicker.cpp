#include "widgets/tools/common/UnitPicker.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/style/Icons.h"

#include <QMenu>

namespace smalti {

UnitPicker::UnitPicker(Workspace& workspace, QString role) : workspace_(workspace), role_(std::move(role)) {
    setIcon(svgIcon("down"));
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setPopupMode(QToolButton::InstantPopup);
    setAccessibleName(role_);
    setToolTip(tr("The units that the sound is made from. The filter bar narrows them too"));
    setMenu(new QMenu(this));
    connect(menu(), &QMenu::aboutToShow, this, [this] {
        menu()->clear();
        menu()->addAction(makeAction(menu(), tr("&All Units on the Map"), {}, [this] { choose({}); }));
        addUnitChoices(menu(), workspace_, [this](const UnitChoice& choice) { choose(choice); });
    });
    connect(&workspace.document, &Document::changed, this, &UnitPicker::follow);
    showChoice();
}

Pool UnitPicker::pool() const {
    const Pool& shown = workspace_.document.pool();
    return choice_ == UnitChoice() ? shown : choice_.within(workspace_.corpus(), shown);
}

void UnitPicker::choose(const UnitChoice& choice) {
    if (choice != choice_) {
        const auto flip = [this, other = std::make_shared<UnitChoice>(choice)] {
            std::swap(choice_, *other);
            showChoice();
            follow({.pool = true});
        };
        flip();
        workspace_.document.history().recordFlip(role_, flip);
    }
}

void UnitPicker::showChoice() {
    const QString label = choice_.label.isEmpty() ? tr("the map") : choice_.label;
    setText(plainMenuText(tr("%1: %2").arg(role_, fontMetrics().elidedText(label, Qt::ElideMiddle, 90))));
}

void UnitPicker::follow(Change change) {
    if (change.opened) {
        choice_ = {};
        showChoice();
    }
    const Corpus& corpus = workspace_.corpus();
    const Corpus before = std::exchange(seen_, corpus);
    const Pool former = std::exchange(seenPool_, pool());
    std::size_t place = 0;
    const bool soundsKept = !change.nodes || change.opened || std::ranges::all_of(before.nodes(), [&](const Node& was) {
        while (place + 1 < corpus.nodes().size() && corpus.nodes()[place].id < was.id) {
            ++place;
        }
        const Node* now =
            place < corpus.nodes().size() && corpus.nodes()[place].id == was.id ? &corpus.nodes()[place] : nullptr;
        return now == nullptr ||
               (now->file.hash == was.file.hash && now->file.path.native() == was.file.path.native() &&
                now->transposition == was.transposition && now->effect == was.effect && now->parent == was.parent &&
                now->missing == was.missing);
    });
    const bool unitsKept = change.units ? !change.opened && !former.empty() &&
                                              std::ranges::includes(unitsIn(corpus, seenPool_), unitsIn(before, former))
                                        : seenPool_.mask() == former.mask();
    if (change.opened || !soundsKept || !unitsKept) {
        emit changed();
    } else if (change.units) {
        emit grew();
    }
}

} // namespace smalti
