#include "widgets/views/tags/SuggestionsPanel.h"

#include "core/corpus/model/Rejections.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/kit/style/Icons.h"
#include "widgets/session/CorpusWords.h"
#include "widgets/views/common/MatchList.h"
#include "widgets/views/common/TagMenu.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QSettings>
#include <QSpinBox>
#include <QToolButton>

namespace smalti {
namespace {

constexpr const char* kSurestFirstKey = "suggestions/surestFirst";

} // namespace

SuggestionsPanel::SuggestionsPanel(Workspace& workspace, const TagMenu& tagMenu, QMenu* unitMenu)
    : workspace_(workspace),
      list_(new MatchList(workspace, tr("Suggestions"), tr("Click to hear it. Y accepts the tag, and N rejects it"))),
      tag_(new QComboBox) {
    SuggestionSession& suggestions = workspace.suggestions;
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list_->setContextMenuPolicy(Qt::CustomContextMenu);
    list_->setNotes([&suggestions](UnitId unit) {
        const Suggestion* suggestion = suggestions.find(unit);
        return suggestion != nullptr ? suggestions.textOf(*suggestion) : QString();
    });
    acceptAll_ = makeAction(this, tr("Accept All"), {}, [this, &suggestions] {
        list_->setFocus(); // or Ctrl+Z might go to the percentage
        suggestions.acceptAll();
    });
    acceptAll_->setToolTip(tr("Give every unit in the list its suggested tag, as one step of undo"));

    QVBoxLayout* column = makeColumn(this);
    column->addLayout(makeHeader());
    column->addWidget(list_, 1);
    column->addLayout(makeRow({makeButton(tagMenu.acceptAction(), Qt::ToolButtonTextBesideIcon),
                               makeButton(tagMenu.rejectAction(), Qt::ToolButtonTextBesideIcon), nullptr,
                               makeButton(acceptAll_, Qt::ToolButtonTextOnly)}));

    connect(&suggestions, &SuggestionSession::changed, this, &SuggestionsPanel::listSuggestions);
    connect(&suggestions, &SuggestionSession::followedDecision, this, [this] {
        if (place_ && isVisible()) {
            list_->pick(*place_);
        }
    });
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (change.tags) {
            listSuggestions();
        }
    });
    connect(&workspace.selection, &Selection::changed, this, [this] {
        if (workspace_.selection.cause() != Selection::Cause::Pool) {
            place_.reset();
        }
    });
    connect(list_, &MatchList::picked, this, [this](const Match& match) {
        place_ = list_->currentIndex().row();
        workspace_.audition.playUnit(match.unit);
    });
    connect(list_, &QWidget::customContextMenuRequested, unitMenu,
            [this, unitMenu](QPoint at) { unitMenu->popup(list_->viewport()->mapToGlobal(at)); });
}

QLayout* SuggestionsPanel::makeHeader() {
    SuggestionSession& suggestions = workspace_.suggestions;
    tag_->setAccessibleName(tr("Suggested tag"));
    tag_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    tag_->setMinimumContentsLength(4);
    connect(tag_, &QComboBox::activated, this,
            [this, &suggestions] { suggestions.setOnlyTag(TagId{tag_->currentData().toLongLong()}); });

    auto* least = new QSpinBox;
    least->setAccessibleName(tr("Least confidence"));
    least->setToolTip(
        plainTip(tr("Only suggestions that are at least this certain are listed, and shown on the map. The figure "
                    "ranks them and promises nothing, so listen to the least certain before you accept all")));
    least->setButtonSymbols(QAbstractSpinBox::NoButtons);
    least->setRange(0, 100);
    least->setSingleStep(5);
    least->setPrefix(QStringLiteral("≥ "));
    least->setSuffix(toQt(symbolOf(Quantity::Percent)));
    connect(least, &QSpinBox::editingFinished, list_, [this, least] {
        if (least->hasFocus()) { // after Return, so that Y and N work
            list_->setFocus();
        }
    });
    least->setValue(suggestions.leastPercent());
    connect(least, &QSpinBox::valueChanged, &suggestions, &SuggestionSession::setLeastPercent);

    surestFirst_ = makeAction(this, tr("Most Certain First"), {}, [this] {
        QSettings().setValue(kSurestFirstKey, surestFirst_->isChecked());
        listSuggestions();
        list_->scrollToTop();
    });
    surestFirst_->setCheckable(true);
    surestFirst_->setChecked(QSettings().value(kSurestFirstKey).toBool());
    QAction* onMap =
        makeAction(this, tr("Show on the Map"), {}, [&suggestions] { suggestions.setOnMap(!suggestions.onMap()); });
    onMap->setCheckable(true);
    onMap->setChecked(suggestions.onMap());
    QAction* forget = makeAction(this, tr("Forget Rejections"), {}, [&suggestions] { suggestions.forgetRejections(); });
    auto* options = new QMenu(this);
    options->addActions({surestFirst_, onMap, forget});
    connect(options, &QMenu::aboutToShow, forget,
            [this, forget] { forget->setEnabled(!rejectionsIn(workspace_.corpus()).empty()); });
    QToolButton* more = makeMenuButton(tr("Options"), "sliders", options);
    more->setToolButtonStyle(Qt::ToolButtonIconOnly);

    QHBoxLayout* row = makeRow({tag_, least, more});
    row->setStretch(0, 1);
    return row;
}

void SuggestionsPanel::listTags() {
    const Corpus& corpus = workspace_.corpus();
    tag_->clear();
    tag_->addItem(tr("All tags"), qlonglong{toNumber(TagId::None)});
    for (const auto& [id, tag] : corpus.tags()) {
        tag_->addItem(dotIcon(tagColour(corpus, id)), tagsText(corpus, TagList(id)), qlonglong{toNumber(id)});
    }
    tag_->setCurrentIndex(tag_->findData(qlonglong{toNumber(workspace_.suggestions.onlyTag())}));
}

void SuggestionsPanel::listSuggestions() {
    if (!isVisible()) {
        return;
    }
    listTags();
    const SuggestionSession& suggestions = workspace_.suggestions;
    std::vector<Suggestion> sorted = suggestions.shown();
    const float sign = surestFirst_->isChecked() ? -1 : 1;
    std::ranges::stable_sort(sorted, {}, [sign](const Suggestion& suggestion) { return sign * suggestion.confidence; });
    std::vector<Match> rows(sorted.size());
    std::ranges::transform(sorted, rows.begin(),
                           [](const Suggestion& suggestion) { return Match{.unit = suggestion.unit}; });
    list_->setMatches(rows);
    const QString hint =
        suggestions.any()
            ? tr("No suggestion is that certain. Tag a few more units, or lower the percentage.")
            : tr("Tag a few units, and Smalti suggests tags for those that have none. One tag is enough.");
    const bool isNarrowed =
        !workspace_.corpus().tags().empty() && workspace_.document.pool().size() < workspace_.corpus().units().size();
    list_->setHint(
        isNarrowed ? tr("There is nothing to suggest for the units now on the map. Clear the filter to see the others.")
                   : hint);
    acceptAll_->setEnabled(!rows.empty());
    acceptAll_->setIconText(rows.empty() ? tr("Accept All") : tr("Accept All %L1").arg(rows.size()));
}

void SuggestionsPanel::begin() {
    surestFirst_->setChecked(workspace_.suggestions.onlyTag() != TagId::None ||
                             QSettings().value(kSurestFirstKey).toBool());
    listSuggestions();
    list_->setFocus();
}

void SuggestionsPanel::showEvent(QShowEvent* /*event*/) {
    workspace_.suggestions.setListed(true);
    listSuggestions();
}

void SuggestionsPanel::hideEvent(QHideEvent* /*event*/) {
    workspace_.suggestions.setListed(false);
}

} // namespace smalti
