#include "widgets/tools/texture/ReferenceList.h"

#include "widgets/kit/controls/FileDialogs.h"
#include "widgets/kit/controls/HintedList.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QMenu>

namespace smalti {

ReferenceList::ReferenceList(Workspace& workspace)
    : workspace_(workspace), share_(new QCheckBox(tr("Use their own units"))) {
    auto* list = new HintedList<QTreeWidget>;
    list->setHint(tr("Drop files, a folder or sounds here. The texture takes on their blend of timbres."));
    list_ = list;
    list_->setHeaderLabels({tr("reference"), tr("weight"), tr("at end")});
    styleList(list_, tr("References"));
    list_->setHeaderHidden(false);
    share_->setAccessibleName(share_->text());
    share_->setToolTip(tr("Lets the texture draw on a reference's own units, which makes it a summary of them"));
    QAction* remove = addItemAction(list_, tr("Remove Reference"), "remove", [this](const QTreeWidgetItem*) {
        edit(tr("Remove Reference"), [row = list_->currentIndex().row()](auto& all) { all.erase(all.begin() + row); });
    });

    auto* menu = new QMenu(this);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        menu->addAction(makeAction(menu, tr("&Files…"), "add", [this] {
            askForFiles(this, tr("Choose the Reference"), soundFileFilter(),
                        [this](const Paths& paths) { addFiles(paths); });
        }));
        menu->addAction(makeAction(menu, tr("A F&older…"), "open", [this] {
            askForFolder(this, tr("Choose the Reference"),
                         [this](const std::filesystem::path& path) { addFiles({path}); });
        }));
        addUnitChoices(menu, workspace_, [this](const UnitChoice& units) { addUnits(units); });
    });
    QVBoxLayout* column = makeColumn(this);
    column->addWidget(list_);
    column->addLayout(makeRow({makeMenuButton(tr("Reference"), "add", menu), makeButton(remove), nullptr, share_}));
    setFixedWidth(330);

    connect(share_, &QCheckBox::toggled, this, &ReferenceList::changed);
    connect(share_, &QCheckBox::clicked, this,
            [this] { workspace_.document.history().recordFlip(share_->text(), [this] { share_->toggle(); }); });
    connect(&workspace.document, &Document::changed, this, [this](Change change) {
        if (change.opened) {
            references_.clear();
            showRows();
            emit changed();
        }
    });
}

bool ReferenceList::sharesUnits() const {
    return share_->isChecked();
}

void ReferenceList::addFiles(const Paths& paths) {
    const QString label = paths.size() == 1 ? pathText(paths.front().filename())
                                            : tr("%Ln file(s)", nullptr, static_cast<int>(paths.size()));
    edit(tr("Add Reference"), [&](auto& all) { all.push_back({.paths = paths, .units = {.label = label}}); });
}

void ReferenceList::addUnits(const UnitChoice& units) {
    edit(tr("Add Reference"), [&](auto& all) { all.push_back({.units = units}); });
}

void ReferenceList::edit(const QString& step, const std::function<void(std::vector<TextureReference>&)>& change) {
    const auto other = std::make_shared<std::vector<TextureReference>>(references_);
    change(*other);
    const auto flip = [this, other] {
        std::swap(references_, *other);
        showRows();
        emit changed();
    };
    flip();
    workspace_.document.history().recordFlip(step, flip);
}

QWidget* ReferenceList::makeWeightBox(int row, double TextureReference::*weight) {
    auto* box = new QDoubleSpinBox;
    box->setRange(kReferenceWeight.min, kReferenceWeight.max);
    box->setDecimals(1);
    box->setKeyboardTracking(false);
    box->setButtonSymbols(QAbstractSpinBox::NoButtons);
    box->setAlignment(Qt::AlignRight);
    box->setFixedWidth(56);
    const bool atEnd = weight == &TextureReference::endWeight;
    box->setAccessibleName(atEnd ? tr("Weight at the end") : tr("Weight"));
    box->setToolTip(atEnd ? tr("The weight glides to this over the texture") : coreText(kReferenceWeight.help));
    connect(box, &QDoubleSpinBox::valueChanged, this, [this, row, weight](double value) {
        edit(tr("Reference Weight"), [&](auto& all) { all[row].*weight = value; });
    });
    connect(box, &QDoubleSpinBox::editingFinished, this, [this, box] {
        if (box->hasFocus()) {
            list_->setFocus(); // the box would keep Ctrl+Z for its own text
        }
    });
    return box;
}

void ReferenceList::showRows() {
    setRowCount(list_, static_cast<int>(references_.size()));
    for (int row = 0; row < list_->topLevelItemCount(); ++row) {
        QTreeWidgetItem* item = list_->topLevelItem(row);
        const TextureReference& reference = references_[row];
        item->setText(0, reference.units.label);
        item->setToolTip(0,
                         plainTip(reference.paths.empty() ? reference.units.label : pathText(reference.paths.front())));
        for (const auto& [column, weight] :
             {std::pair(1, &TextureReference::weight), {2, &TextureReference::endWeight}}) {
            if (list_->itemWidget(item, column) == nullptr) {
                list_->setItemWidget(item, column, makeWeightBox(row, weight));
            }
            auto* box = qobject_cast<QDoubleSpinBox*>(list_->itemWidget(item, column));
            const QSignalBlocker blocker(box);
            box->setValue(reference.*weight);
        }
    }
}

} // namespace smalti
