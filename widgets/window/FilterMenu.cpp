#include "widgets/window/FilterMenu.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/views/common/Tagging.h"

#include <QInputDialog>
#include <QRegularExpression>

namespace smalti {
namespace {

/// Each saved filter is a setting of the corpus, under this and its name.
constexpr std::string_view kSavedFilter = "filter/";

} // namespace

FilterMenu::FilterMenu(Workspace& workspace, QWidget* parent) : QMenu(tr("Filters"), parent), workspace_(workspace) {
    connect(this, &QMenu::aboutToShow, this, &FilterMenu::rebuild);
}

void FilterMenu::rebuild() {
    qDeleteAll(findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    clear();
    addAction(makeAction(this, tr("Fa&vourites"), "starred", [this] { emit filterChosen("star=yes"); }));
    addSaved();

    const Document& document = workspace_.document;
    const QString words = document.filterText().simplified();
    if (!words.isEmpty() && !document.pool().empty() && !words.contains(QRegularExpression("[=<>]"))) {
        addAction(makeAction(this, tr("&Tag What Is Shown as “%1”").arg(plainMenuText(words)), "tag", [this, words] {
            tagByName(workspace_, unitsIn(workspace_.corpus(), workspace_.document.pool()), words);
        }));
    }
    addSeparator();
    addExamples();
}

void FilterMenu::addSaved() {
    auto* removals = new QMenu(tr("&Delete a Saved Filter"), this);
    for (const auto& [key, text] : workspace_.corpus().settings()) {
        if (!key.starts_with(kSavedFilter)) {
            continue;
        }
        const QString name = plainMenuText(toQt(key.substr(kSavedFilter.size())));
        addAction(makeAction(this, name, "filter", [this, filter = toQt(*text)] {
            workspace_.document.setFolders({}); // it names its own, if it has any
            emit filterChosen(filter);
        }));
        removals->addAction(makeAction(removals, name, {}, [this, setting = key] {
            workspace_.document.apply(tr("Delete Saved Filter"), {.settings = {{setting, {}}}});
        }));
    }
    addSeparator();
    addAction(makeAction(this, tr("&Save This Filter…"), {}, [this] { askToSave(); }));
    actions().constLast()->setEnabled(!workspace_.document.browsingFilter().isEmpty());
    addMenu(removals)->setVisible(!removals->isEmpty());
}

void FilterMenu::askToSave() {
    const QString filter = workspace_.document.browsingFilter();
    QInputDialog* dialog =
        makeInputDialog(parentWidget(), tr("Save Filter"),
                        tr("A name for %1").arg(fontMetrics().elidedText(filter, Qt::ElideMiddle, 500)));
    dialog->setTextValue(workspace_.document.filterText().simplified());
    connect(dialog, &QInputDialog::textValueSelected, this, [this, filter](const QString& typed) {
        const QString name = typed.simplified().isEmpty() ? filter : typed.simplified();
        const std::string key = std::string(kSavedFilter) + name.toStdString();
        const bool replaces = workspace_.corpus().settings().contains(key);
        if (workspace_.document.apply(tr("Save Filter"), {.settings = {{key, Shared(filter.toStdString())}}})) {
            workspace_.notices.mention((replaces ? tr("Replaced the saved filter %1. Ctrl+Z undoes it.")
                                                 : tr("Saved as %1. It is behind the funnel."))
                                           .arg(name));
        }
    });
    dialog->open();
}

void FilterMenu::addExamples() {
    const std::array<std::pair<QString, const char*>, 7> examples{
        {{tr("Two words"), "snare hard"},
         {tr("Short and loud"), "duration<300ms power>-20dB"},
         {tr("High notes"), "pitch>C5"},
         {tr("Noisy"), "periodicity<0.4"},
         {tr("Dark or very bright"), "centroid<150 or centroid>5kHz"},
         {tr("Not yet tagged"), "tag=none"},
         {tr("All but a word"), "not loop"}}};
    QMenu* listed = addMenu(tr("&Examples"));
    for (const auto& [name, filter] : examples) {
        listed->addAction(
            makeAction(listed, name + '\t' + filter, {}, [this, text = filter] { emit filterChosen(text); }));
    }
    QMenu* fields = addMenu(tr("&Insert a Field"));
    for (const std::string& name : filterFieldNames()) {
        fields->addAction(makeAction(fields, toQt(name), {}, [this, name] { emit fieldChosen(toQt(name)); }));
    }
}

} // namespace smalti
