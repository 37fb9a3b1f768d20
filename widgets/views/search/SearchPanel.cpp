#include "widgets/views/search/SearchPanel.h"

#include "core/base/Fingerprint.h"
#include "core/query/stages/SearchPresets.h"
#include "widgets/kit/controls/FileDialogs.h"
#include "widgets/kit/style/Icons.h"
#include "widgets/views/search/StageForm.h"

#include <QComboBox>
#include <QInputDialog>
#include <QMenu>

namespace smalti {

SearchPanel::SearchPanel(Workspace& workspace)
    : workspace_(workspace), presets_(new QComboBox), aims_(new QComboBox), stages_(new HintedList<QTreeWidget>),
      form_(new StageForm), remark_(makeHint({})) {
    stages_->setColumnCount(2);
    styleList(stages_, tr("Stages"));
    stages_->setHint(tr("Add a stage, or choose a preset."));
    stages_->setContextMenuPolicy(Qt::ActionsContextMenu);
    remark_->setAlignment(Qt::AlignTop);
    remark_->setMargin(6);

    auto* body = new QHBoxLayout;
    body->addWidget(stages_, 4);
    body->addWidget(makeScroller(form_), 4);
    QVBoxLayout* column = makeColumn(this);
    column->addLayout(makeControls());
    column->addLayout(body, 1);
    column->addWidget(remark_);

    connect(stages_, &QTreeWidget::currentItemChanged, this, [this] {
        const Search& stages = workspace_.search.stages();
        form_->setStage(currentStage() >= 0 && currentStage() < std::ssize(stages) ? &stages[currentStage()] : nullptr);
    });
    connect(form_, &StageForm::edited, this, [this](const Stage& stage) {
        editStages([&](Search& stages, int at) {
            stages.at(at) = stage;
            return at;
        });
    });
    connect(&workspace.search, &SearchSession::settingsChanged, this, &SearchPanel::showSettings);
    connect(&workspace.search, &SearchSession::foundChanged, this, &SearchPanel::showCounts);
    connect(&workspace.search, &SearchSession::subjectChanged, this,
            [this] { aims_->setCurrentIndex(static_cast<int>(workspace_.search.aim())); });
    showSettings();
}

QLayout* SearchPanel::makeControls() {
    constexpr Qt::ToolButtonStyle kWithText = Qt::ToolButtonTextBesideIcon;
    SearchSession& search = workspace_.search;
    presets_->setAccessibleName(tr("Search preset"));
    presets_->setPlaceholderText(tr("Custom"));
    presets_->setMinimumWidth(130);
    connect(presets_, &QComboBox::activated, this, [this](int index) {
        workspace_.notices.attempt(
            [&] { workspace_.search.setStages(loadSearch(presets_->itemText(index).toStdString())); });
    });
    aims_->setAccessibleName(tr("Search for"));
    aims_->setMinimumWidth(140); // rather than that of its longest entry
    aims_->addItems({tr("the selection, or its mean"), tr("the selected units, as a sequence"),
                     tr("each result in turn, from the selected unit"), tr("the crosshair's point on the map"),
                     tr("a sound file…")});
    connect(aims_, &QComboBox::activated, this, [this, &search](int index) {
        if (const auto aim = static_cast<SearchSession::Aim>(index); aim != SearchSession::Aim::File) {
            search.setAim(aim);
            return;
        }
        aims_->setCurrentIndex(static_cast<int>(search.aim()));
        askForFile(this, tr("Search for a Sound"), soundFileFilter(),
                   [&outside = workspace_.outside](const std::filesystem::path& path) { outside.open(path); });
    });

    const auto shift = [this](int by) {
        return [this, by](const QTreeWidgetItem*) {
            editStages([by](Search& stages, int at) {
                const int to = std::clamp(at + by, 0, static_cast<int>(stages.size()) - 1);
                std::swap(stages.at(at), stages.at(to));
                return to;
            });
        };
    };
    QAction* remove = addItemAction(stages_, tr("Remove Stage"), "remove", [this](const QTreeWidgetItem*) {
        editStages([](Search& stages, int at) {
            stages.erase(stages.begin() + at);
            return std::max(0, at - 1);
        });
    });
    remove->setShortcut(QKeySequence::Delete);
    return makeRow({makeAddButton(), makeButton(addItemAction(stages_, tr("Move Stage Up"), "up", shift(-1))),
                    makeButton(addItemAction(stages_, tr("Move Stage Down"), "down", shift(1))), makeButton(remove),
                    makeLabel(tr("  Preset")), presets_,
                    makeButton(makeAction(this, tr("Save As…"), {}, [this] { askToSave(); }), Qt::ToolButtonTextOnly),
                    nullptr, makeLabel(tr("Search for")), aims_,
                    makeButton(makeAction(this, tr("Roll"), "again", [&search] { search.rollAgain(); }), kWithText)});
}

QToolButton* SearchPanel::makeAddButton() {
    auto* menu = new QMenu(this);
    menu->setToolTipsVisible(true);
    for (const StageFamily& family : stageFamilies()) {
        menu->addSection(coreText(family.label));
        for (const StageKind& kind : family.kinds) {
            QAction* action = makeAction(menu, coreText(kind.label), {}, [this, &kind] {
                editStages([&](Search& stages, int at) {
                    stages.insert(stages.begin() + at + 1, parseStage(kind.key));
                    return at + 1;
                });
            });
            action->setToolTip(plainTip(coreText(kind.help)));
            menu->addAction(action);
        }
    }
    return makeMenuButton(tr("Add Stage"), "add", menu);
}

int SearchPanel::currentStage() const {
    return stages_->indexOfTopLevelItem(stages_->currentItem());
}

void SearchPanel::editStages(const std::function<int(Search&, int)>& change) {
    Search stages = workspace_.search.stages();
    const int next = change(stages, currentStage());
    workspace_.search.setStages(stages);
    stages_->setCurrentItem(stages_->topLevelItem(next));
}

void SearchPanel::showSettings() {
    const Search& stages = workspace_.search.stages();
    setRowCount(stages_, static_cast<int>(stages.size()));
    for (int i = 0; i < std::ssize(stages); ++i) {
        const QString settings = toQt(stageText(stages[i]).substr(stages[i].kind.size()));
        stages_->topLevelItem(i)->setText(
            0, QStringLiteral("%1  %2  %3")
                   .arg(QString::number(i + 1), coreText(stageKind(stages[i].kind).label), settings));
    }
    if (currentStage() < 0) {
        stages_->setCurrentItem(stages_->topLevelItem(0));
    }
    form_->setStage(currentStage() >= 0 ? &stages[currentStage()] : nullptr);

    presets_->clear();
    for (const std::string& name : searchPresetNames()) {
        presets_->addItem(toQt(name));
        try {
            if (loadSearch(name) == stages) {
                presets_->setCurrentIndex(presets_->count() - 1);
            }
        } catch (const Error& error) {
            presets_->setItemData(presets_->count() - 1, plainTip(failureText(error)), Qt::ToolTipRole);
        }
    }
}

void SearchPanel::showCounts() {
    const Found& found = workspace_.search.found();
    for (int i = 0; i < stages_->topLevelItemCount(); ++i) {
        QTreeWidgetItem* item = stages_->topLevelItem(i);
        item->setText(1, i < std::ssize(found.survivors)
                             ? tr("%1 left").arg(locale().toString(qulonglong{found.survivors[i]}))
                             : QString());
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    }
    const QString& remark = workspace_.search.remark();
    remark_->setText(remark.isEmpty() ? tr("The results are under Matches.") : remark);
    setWarningLook(remark_, !found.whyEmpty.empty());
}

void SearchPanel::askToSave() {
    QInputDialog* dialog =
        makeInputDialog(this, tr("Save Search"), tr("The preset's name, which smalti-cli takes too:"));
    connect(dialog, &QInputDialog::textValueSelected, this, [this](const QString& name) {
        const std::string plain = searchPresetName(name.toStdString());
        const auto save = [this, plain, stages = workspace_.search.stages()] {
            workspace_.notices.withdraw("preset");
            workspace_.notices.attempt([&] {
                workspace_.notices.mention(
                    tr("Saved as %1").arg(pathText(searchPresetPath(saveSearch(plain, stages)))));
            });
            showSettings();
        };
        if (stampOf(searchPresetPath(plain))) {
            workspace_.notices.post({.text = tr("Not saved yet: there is already a search called %1.").arg(toQt(plain)),
                                     .topic = "preset",
                                     .remedyText = tr("Replace It"),
                                     .remedy = save});
        } else {
            save();
        }
    });
    dialog->open();
}

} // namespace smalti
