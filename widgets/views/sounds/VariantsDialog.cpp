#include "widgets/views/sounds/VariantsDialog.h"

#include "core/audio/effects/Registry.h"
#include "core/audio/effects/plugins/Catalogue.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/style/Icons.h"
#include "widgets/views/common/EffectForm.h"
#include "widgets/views/common/Preview.h"
#include "widgets/views/common/VariantActions.h"
#include "widgets/views/sounds/EffectList.h"
#include "widgets/views/sounds/PluginMenu.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>

#include <QKeyEvent>
#include <set>

namespace smalti {

VariantsDialog::VariantsDialog(Workspace& workspace, QWidget* parent)
    : QDialog(parent), workspace_(workspace), nodes_(workspace.selection.nodes()), others_(new QLineEdit),
      search_(new QLineEdit), effects_(new EffectList(workspace.jobs)), help_(makeHint({})), form_(new EffectForm),
      listening_(new QPushButton(svgIcon("play"), tr("&Listen"))),
      afresh_(new QCheckBox(tr("&Cut each variant afresh, instead of inheriting boundaries and tags"))),
      count_(makeLabel({})), preview_(new Preview(workspace, this)) {
    setWindowTitle(tr("Add Variants of %Ln Sound(s)", nullptr, static_cast<int>(nodes_.size())));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(720, 540);
    afresh_->setToolTip(tr("In the way that new sounds are cut"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    add_ = buttons->addButton(tr("&Add"), QDialogButtonBox::AcceptRole);
    auto* foot = new QHBoxLayout;
    foot->addWidget(count_, 1);
    foot->addWidget(buttons);

    auto* column = new QVBoxLayout(this);
    column->addWidget(makeLabel(tr("Transpositions, in semitones")));
    column->addLayout(makeTranspositions());
    column->addSpacing(6);
    column->addWidget(makeLabel(tr("Effects, each applied to the sound and to every transposition of it")));
    column->addLayout(makeEffects(), 1);
    column->addWidget(afresh_);
    column->addLayout(foot);
    add_->setDefault(true);
    search_->setFocus(); // or typing a name would tick a transposition

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this] {
        growVariants(workspace_, nodes_, chosen());
        accept();
    });
    connect(this, &QDialog::finished, this, [this] { workspace_.audition.stop(); });
    showCount();
}

QLayout* VariantsDialog::makeTranspositions() {
    auto* row = new QHBoxLayout;
    for (const int semitones : {-24, -12, -7, -5, 5, 7, 12, 24}) {
        auto* box = new QCheckBox((semitones > 0 ? "+" : "") + QString::number(semitones));
        connect(box, &QCheckBox::toggled, this, &VariantsDialog::showCount);
        row->addWidget(intervals_[semitones] = box);
    }
    others_->setPlaceholderText(tr("others, such as 3 -0.5"));
    others_->setAccessibleName(tr("Other transpositions"));
    connect(others_, &QLineEdit::textChanged, this, &VariantsDialog::showCount);
    row->addWidget(others_, 1);
    return row;
}

QLayout* VariantsDialog::makeEffects() {
    search_->setPlaceholderText(tr("Find an effect"));
    search_->setAccessibleName(tr("Find an effect"));
    search_->setClearButtonEnabled(true);
    search_->installEventFilter(this);
    auto* list = new QVBoxLayout;
    list->addWidget(search_);
    list->addWidget(effects_, 1);

    listening_->setAutoDefault(false);
    auto* page = new QWidget;
    QVBoxLayout* controls = makeColumn(page);
    controls->addWidget(form_);
    controls->addStretch();
    auto* side = new QVBoxLayout;
    side->addWidget(help_);
    side->addWidget(makeScroller(page), 1);
    side->addWidget(listening_, 0, Qt::AlignLeft);
    auto* row = new QHBoxLayout;
    row->setSpacing(14);
    row->addLayout(list, 2);
    row->addLayout(side, 3);

    connect(search_, &QLineEdit::textChanged, effects_, &EffectList::narrowTo);
    connect(listening_, &QPushButton::clicked, this, &VariantsDialog::listen);
    connect(effects_, &QTreeWidget::currentItemChanged, this, &VariantsDialog::showEffect);
    connect(effects_, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
        effects_->setCurrentItem(item);
        showEffect();
        showCount();
    });
    connect(form_, &EffectForm::moved, this, [this] {
        steps_[form_->value().name] = form_->value();
        if (EffectList::keyOf(effects_->currentItem()) == form_->value().name) {
            effects_->currentItem()->setCheckState(0, Qt::Checked);
        }
        listen();
    });
    effects_->setCurrentItem(effects_->topLevelItem(1)->child(0));
    return row;
}

Variants VariantsDialog::chosen() const {
    const std::string name = tr("a transposition").toStdString();
    const Parameter allowed{name.c_str(), "", "", Quantity::Semitones, -48, 48, 0};
    std::set<double> semitones;
    for (const auto& [interval, box] : intervals_) {
        if (box->isChecked()) {
            semitones.insert(interval);
        }
    }
    // A comma with no space after it is a decimal one only where the user's language has those.
    QString typed = others_->text().replace(", ", " ").replace(QChar(0x2212), '-');
    typed.replace(',', locale().decimalPoint() == "," ? '.' : ' ');
    for (const QString& word : typed.split(QRegularExpression("[\\s;]+"), Qt::SkipEmptyParts)) {
        semitones.insert(allowed.parse(word.toStdString()));
    }
    semitones.erase(0);
    Variants variants;
    for (const double interval : semitones) {
        variants.transpositions.push_back(std::exp2(interval / 12));
    }
    for (QTreeWidgetItemIterator item(effects_, QTreeWidgetItemIterator::Checked); *item != nullptr; ++item) {
        variants.effects.push_back(steps_.at(EffectList::keyOf(*item)));
    }
    if (afresh_->isChecked()) {
        variants.afresh = workspace_.importer.segmentation();
    }
    return variants;
}

/// While typing in the search field, the arrows move through what was found, and Return ticks it.
bool VariantsDialog::eventFilter(QObject* watched, QEvent* event) {
    const int key = watched == search_ && event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key == Qt::Key_Up || key == Qt::Key_Down) {
        effects_->moveOn(key == Qt::Key_Down);
        return true;
    }
    QTreeWidgetItem* item = effects_->currentItem();
    if ((key == Qt::Key_Return || key == Qt::Key_Enter) && !search_->text().isEmpty() && item != nullptr &&
        !item->isHidden() && item->data(0, Qt::CheckStateRole) == QVariant(Qt::Unchecked)) {
        item->setCheckState(0, Qt::Checked);
        return true;
    }
    return QDialog::eventFilter(watched, event);
}

void VariantsDialog::showEffect() {
    const std::string key = EffectList::keyOf(effects_->currentItem());
    if (key.empty()) {
        return;
    }
    const Plugin* plugin = namesPlugin(key) ? &pluginCalled(key) : nullptr;
    const Effect& effect = plugin != nullptr ? plugin->effect : *findEffect(key);
    const EffectStep& step = steps_.try_emplace(key, stepOf(effect)).first->second;
    const bool isUsable = plugin == nullptr || plugin->isUsable();
    form_->setVisible(isUsable);
    listening_->setEnabled(isUsable);
    if (!isUsable) {
        help_->setText(tr("%1 is left out: %2.").arg(toQt(effect.label), toQt(plugin->obstacle)));
        return;
    }
    help_->setText(plugin != nullptr ? toQt(effect.label) + ". " + pluginHelp(*plugin)
                                     : tr("%1: %2.").arg(coreText(effect.label), coreText(effect.help)));
    form_->setValue(step);
}

void VariantsDialog::listen() {
    const NodeId node = workspace_.selection.currentNode().value_or(NodeId{});
    if (workspace_.corpus().findNode(node) != nullptr) {
        Recipe recipe = recipeOf(workspace_.corpus(), node);
        recipe.effects.push_back(form_->value());
        preview_->request(node, std::move(recipe));
    }
}

void VariantsDialog::showCount() {
    std::size_t count = 0;
    try {
        const Variants variants = chosen();
        count = nodes_.size() * ((1 + variants.transpositions.size()) * (1 + variants.effects.size()) - 1);
        count_->setText(count == 0
                            ? tr("Tick a transposition or an effect.")
                            : tr("Up to %Ln new sound(s); none is made twice", nullptr, static_cast<int>(count)));
        setWarningLook(count_, false);
    } catch (const Error& error) {
        count_->setText(failureText(error));
        setWarningLook(count_, true);
    }
    add_->setEnabled(count > 0);
}

} // namespace smalti
