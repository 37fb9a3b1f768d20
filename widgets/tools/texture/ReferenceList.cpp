#include "widgets/tools/texture/ReferenceList.h"

#include "core/tools/piece/PieceInputs.h"
#include "core/tools/piece/PieceSettings.h"
#include "core/tools/texture/TexturePiece.h"
#include "widgets/kit/controls/FileDialogs.h"
#include "widgets/kit/controls/HintedList.h"
#include "widgets/tools/common/UnitMenus.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QMenu>

namespace smalti {

ReferenceList::ReferenceList(Workspace& workspace, ToolSession& session)
    : workspace_(workspace), session_(session), share_(new QCheckBox(coreText(kOwnUnits.label))) {
    auto* list = new HintedList<QTreeWidget>;
    list->setHint(tr("Drop files, a folder or sounds here. The texture takes on their blend of timbres."));
    list_ = list;
    list_->setHeaderLabels({tr("reference"), tr("weight"), tr("at end")});
    styleList(list_, tr("References"));
    list_->setHeaderHidden(false);
    share_->setAccessibleName(share_->text());
    share_->setToolTip(coreText(kOwnUnits.help));
    QAction* remove = addItemAction(list_, tr("Remove Reference"), "remove", [this](const QTreeWidgetItem*) {
        session_.edit(tr("Remove Reference"), [row = list_->currentIndex().row()](Piece& piece) {
            piece.inputs.erase(piece.inputs.begin() + row);
            if (piece.inputs.empty()) {
                piece.result = {};
            }
        });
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

    connect(share_, &QCheckBox::clicked, this, [this](bool shared) {
        session_.edit(share_->text(), [shared](Piece& piece) { setValue(piece, kOwnUnits, shared ? 1 : 0); });
    });
    connect(&session, &ToolSession::pieceChanged, this, &ReferenceList::showRows);
}

void ReferenceList::addFiles(const Paths& paths) {
    session_.readInput([paths](std::vector<std::string>& warnings,
                               Progress& progress) { return inputOfFiles(paths, warnings, progress); },
                       std::bind_front(&ReferenceList::add, this));
}

void ReferenceList::addUnits(const UnitChoice& units) {
    add({.name = units.name, .units = units});
}

void ReferenceList::add(const PieceInput& reference) {
    const auto append = [&](Piece& piece) { piece.inputs.push_back(reference); };
    if (session_.piece().inputs.empty()) {
        const QString name =
            pathText(std::filesystem::path(reference.name).stem()) + ' ' + coreText(textureKind().label);
        session_.start(tr("Add Reference"), name.trimmed().toStdString(), append);
    } else {
        session_.edit(tr("Add Reference"), append);
    }
}

QWidget* ReferenceList::makeWeightBox(int row, const Parameter& weight) {
    auto* box = new QDoubleSpinBox;
    box->setRange(kReferenceWeight.min, kReferenceWeight.max);
    box->setDecimals(1);
    box->setKeyboardTracking(false);
    box->setButtonSymbols(QAbstractSpinBox::NoButtons);
    box->setAlignment(Qt::AlignRight);
    box->setFixedWidth(56);
    box->setAccessibleName(coreText(weight.label));
    box->setToolTip(coreText(weight.help));
    connect(box, &QDoubleSpinBox::valueChanged, this, [this, row, key = weight.key](double value) {
        session_.edit(tr("Reference Weight"),
                      [&](Piece& piece) { piece.inputs.at(row).settings.numbers[key] = value; });
    });
    connect(box, &QDoubleSpinBox::editingFinished, this, [this, box] {
        if (box->hasFocus()) {
            list_->setFocus(); // the box would keep Ctrl+Z for its own text
        }
    });
    return box;
}

void ReferenceList::showRows() {
    const Piece& piece = session_.piece();
    share_->setChecked(valueOf(piece, kOwnUnits) != 0);
    setRowCount(list_, static_cast<int>(piece.inputs.size()));
    for (int row = 0; row < list_->topLevelItemCount(); ++row) {
        QTreeWidgetItem* item = list_->topLevelItem(row);
        const PieceInput& reference = piece.inputs[row];
        const auto files = static_cast<int>(reference.files.size());
        QString text =
            files == 0 ? choiceTexts(workspace_.corpus(), reference.units).constFirst() : toQt(reference.name);
        text += files > 1 ? ", " + tr("%Ln file(s)", nullptr, files) : QString();
        item->setText(0, text);
        item->setToolTip(0, plainTip(files == 0 ? text : pathText(reference.files.front().path)));
        for (const auto& [column, weight] : {std::pair(1, kReferenceWeight), {2, kReferenceEndWeight}}) {
            if (list_->itemWidget(item, column) == nullptr) {
                list_->setItemWidget(item, column, makeWeightBox(row, weight));
            }
            auto* box = qobject_cast<QDoubleSpinBox*>(list_->itemWidget(item, column));
            const QSignalBlocker blocker(box);
            box->setValue(reference.settings.number(weight.key, weight.initial));
        }
    }
}

} // namespace smalti
