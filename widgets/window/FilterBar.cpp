#include "widgets/window/FilterBar.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/ElidedLabel.h"
#include "widgets/kit/style/Icons.h"

#include <QApplication>
#include <QMenu>

namespace smalti {

FilterBar::FilterBar(Workspace& workspace) : workspace_(workspace), field_(new QLineEdit), problem_(new ElidedLabel) {
    field_->setAccessibleName(tr("Filter"));
    field_->setPlaceholderText(tr("Filter, such as: pitch>200 and duration<0.5"));
    field_->setToolTip(plainTip(tr("Only the units that pass are shown, played and searched. Pieces keep their own. "
                                   "Click the funnel for examples")));
    field_->setClearButtonEnabled(true);
    field_->setMinimumWidth(280);
    setWarningLook(problem_, true);
    addExamples();
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    QHBoxLayout* row = makeRow({});
    row->setContentsMargins(10, 0, 4, 0);
    row->setSpacing(10);
    row->addWidget(field_, 1);
    row->addWidget(problem_, 1);
    setLayout(row);

    constexpr int kPauseMs = 450;
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &FilterBar::apply);
    connect(field_, &QLineEdit::textEdited, this,
            [this](const QString& text) { pause_.start(text.isEmpty() ? 0 : kPauseMs); });
    connect(qApp, &QApplication::focusChanged, this, [this](const QWidget* left, const QWidget* entered) {
        entered == field_ ? qApp->installEventFilter(this) : qApp->removeEventFilter(this);
        if (left == field_ && pause_.isActive()) {
            apply();
        }
    });
    connect(field_, &QLineEdit::returnPressed, this, [this] {
        if (apply()) {
            emit finished();
        }
    });
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (change.opened || workspace_.document.filterText() != applied_) {
            applied_ = workspace_.document.filterText();
            field_->setText(applied_);
            showProblem(workspace_.document.filterProblem());
        } else if ((change.tags || change.groups) && field_->text() == applied_) {
            showProblem(workspace_.document.filterProblem());
        } else if ((change.tags || change.groups) && !problem_->fullText().isEmpty()) {
            pause_.start(0); // it may name something that now exists
        }
    });
}

// A click on a button does not take the focus, so Space and Ctrl+Z would go on editing the filter.
bool FilterBar::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::MouseButtonPress) {
        const auto* button = qobject_cast<QToolButton*>(watched);
        if (button != nullptr && !isAncestorOf(button)) {
            emit finished();
        }
    }
    return false;
}

void FilterBar::takeFocus() {
    field_->setFocus();
    field_->selectAll();
}

bool FilterBar::apply() {
    pause_.stop();
    const QString before = std::exchange(applied_, field_->text());
    try {
        workspace_.document.setFilter(applied_);
        showProblem(workspace_.document.filterProblem());
        return true;
    } catch (const Error& error) {
        applied_ = before;
        const auto* placed = dynamic_cast<const FilterError*>(&error);
        showProblem(placed != nullptr ? sentence(placed->problem()) : failureText(error));
        return false;
    }
}

void FilterBar::showProblem(const QString& problem) {
    problem_->setFullText(problem);
    setWarningLook(field_, !problem.isEmpty());
}

void FilterBar::addExamples() {
    auto* menu = new QMenu(this);
    const std::array<std::pair<QString, const char*>, 7> examples{
        {{tr("Pitched"), "pitch>0"},
         {tr("Noisy"), "periodicity<0.4"},
         {tr("Short and loud"), "duration<0.2 and power>-20"},
         {tr("Dark or very bright"), "centroid<150 or centroid>5000"},
         {tr("Not yet tagged"), "tag=0"},
         {tr("All but tag 1"), "not tag=1"},
         {tr("By file name"), "file=*drum*"}}};
    for (const auto& [name, filter] : examples) {
        connect(menu->addAction(name + '\t' + filter), &QAction::triggered, this, [this, text = filter] {
            field_->setText(text);
            apply();
        });
    }
    QMenu* fields = menu->addMenu(tr("Insert a Field"));
    for (const std::string& name : filterFieldNames()) {
        connect(fields->addAction(toQt(name)), &QAction::triggered, this, [this, name] {
            field_->insert(toQt(name));
            field_->setFocus();
        });
    }
    field_->addAction(makeAction(this, tr("Examples"), "filter",
                                 [this, menu] { menu->popup(field_->mapToGlobal(QPoint(0, field_->height()))); }),
                      QLineEdit::LeadingPosition);
}

} // namespace smalti
