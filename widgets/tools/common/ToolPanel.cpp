#include "widgets/tools/common/ToolPanel.h"

#include "core/tools/piece/PieceInputs.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/session/DragData.h"
#include "widgets/tools/common/PieceActions.h"
#include "widgets/tools/common/PoolMenu.h"
#include "widgets/tools/common/ResultActions.h"
#include "widgets/tools/common/UnitMenus.h"

#include <QDragEnterEvent>
#include <QMenu>

namespace smalti {
namespace {

/// The first of the names that has room, or else as much as fits of the last.
void showName(QToolButton* button, const QStringList& names) {
    constexpr int kIconAndMargins = 32;
    QString shown;
    for (const QString& name : names) {
        shown = button->fontMetrics().elidedText(name, Qt::ElideMiddle, button->width() - kIconAndMargins);
        if (shown == name) {
            break;
        }
    }
    button->setText(plainMenuText(shown));
}

} // namespace

ToolPanel::ToolPanel(Workspace& workspace, const Description& description)
    : workspace_(workspace), name_(description.name), session_(new ToolSession(workspace, description.kinds, this)),
      controls_(new ToolControls(workspace, *session_, name_, description.mainControls)),
      pieces_(makeNameButton(tr("%1 pieces").arg(name_), "down", &ToolPanel::fillPieceMenu)),
      pool_(makeNameButton(tr("%1 pool").arg(name_), "lasso", &ToolPanel::fillPoolMenu)), remark_(new ElidedLabel),
      warning_(makeLabel({})),
      playSource_(makeAction(this, tr("Source"), "play", [this] { session_->player().playSource(); })),
      playResult_(makeAction(this, tr("Result"), "play", [this] { playResult(); })),
      again_(makeAction(this, tr("Again"), "again", [this] { session_->again(); })),
      pieceActions_(makePieceActions(workspace, this, [this] { return session_->piece().id; })) {
    setAcceptDrops(true);
    session_->results().belongTo(this, description.noun);
    remark_->setAccessibleName(tr("%1 remark").arg(name_));
    remark_->setIndent(10);
    warning_->setAccessibleName(tr("%1 warning").arg(name_));
    warning_->setWordWrap(true);
    warning_->setAlignment(Qt::AlignTop);
    warning_->setMargin(4);
    warning_->setMinimumWidth(100); // or a long path, which cannot wrap, would widen the window
    warning_->setMaximumHeight(2 * fontMetrics().lineSpacing() + 8);
    setWarningLook(warning_, true);
    connect(remark_, &ElidedLabel::fitChanged, this, &ToolPanel::placeWarning);
    playSource_->setToolTip(
        tr("Play what the piece is made after. While the result plays, this goes over at the same place"));
    playResult_->setToolTip(tr("Play the piece. While its source plays, this goes over at the same place"));
    again_->setToolTip(tr("Make it again from its pool, with another roll of any dice (Ctrl+R)"));

    connect(session_, &ToolSession::pieceChanged, this, [this] { poolTexts_.clear(); });
    connect(session_, &ToolSession::changed, this, &ToolPanel::showState);
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (change.units) {
            poolTexts_.clear();
            showState();
        }
    });
}

QToolButton* ToolPanel::makeNameButton(const QString& accessibleName, const QString& icon,
                                       void (ToolPanel::*fill)(QMenu*)) {
    auto* menu = new QMenu(this);
    connect(menu, &QMenu::aboutToShow, this, [this, menu, fill] {
        qDeleteAll(menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        menu->clear();
        (this->*fill)(menu);
    });
    QToolButton* button = makeMenuButton({}, icon, menu);
    button->setAccessibleName(accessibleName);
    return button;
}

void ToolPanel::layOut(const QList<QWidget*>& own, QLayout* body) {
    constexpr Qt::ToolButtonStyle kWithText = Qt::ToolButtonTextBesideIcon;
    // The buttons that all tools have never fold, or a tool with more of its own would have them elsewhere.
    const auto steady = [](QAction* action) {
        QToolButton* button = makeButton(action);
        button->setToolButtonStyle(kWithText);
        return button;
    };
    ResultActions& results = session_->results();
    QHBoxLayout* row = makeRow({pieces_, pool_, steady(playSource_), steady(playResult_), nullptr});
    for (QWidget* widget : own) {
        row->addWidget(widget);
    }
    row->addStretch();
    againButton_ = steady(again_);
    for (QWidget* widget : std::initializer_list<QWidget*>{againButton_, makeButton(results.addAction()),
                                                           results.makeDragHandle(), steady(results.exportAction())}) {
        row->addWidget(widget);
    }
    settingsRow_ = makeRow({controls_, remark_});
    settingsRow_->setContentsMargins(6, 0, 6, 4);

    QVBoxLayout* column = makeColumn(this);
    column->addLayout(row);
    column->addLayout(settingsRow_);
    column->addLayout(body, 1);
    column->addWidget(warning_);
    warning_->hide();
}

void ToolPanel::fillPieceMenu(QMenu* menu) {
    for (const auto& entry : workspace_.corpus().pieces()) {
        if (const Piece& piece = *entry.second; session_->shows(piece)) {
            QAction* action =
                makeAction(menu, plainMenuText(toQt(piece.name)), {}, [this, id = piece.id] { openPiece(id); });
            action->setCheckable(true);
            action->setChecked(piece.id == session_->piece().id);
            menu->addAction(action);
        }
    }
    menu->addSeparator();
    menu->addActions(startActions_);
    menu->addAction(makeAction(menu, tr("New, &Empty"), "add", [this] { session_->startEmpty(); }));
    if (session_->isOpen()) {
        menu->addSeparator();
        menu->addActions(pieceActions_);
    }
}

bool ToolPanel::hasPool() const {
    const Piece& piece = session_->piece();
    const bool isPlainScore = !canCompose(piece) && piece.result.json && kindOf(piece).resultIsScore;
    return kindOf(piece).compose != nullptr && !isPlainScore;
}

QStringList ToolPanel::poolNames() const {
    const Piece& piece = session_->piece();
    return piece.pool.empty() && !canCompose(piece) ? QStringList{tr("the map")}
                                                    : choiceTexts(workspace_.corpus(), piece.pool);
}

void ToolPanel::fillPoolMenu(QMenu* menu) {
    addPoolChoices(menu, workspace_, *session_);
}

void ToolPanel::showState() {
    if (!isVisible()) {
        return;
    }
    const Piece& piece = session_->piece();
    showName(pieces_, {session_->isOpen() ? toQt(piece.name) : tr("No piece yet")});
    pieces_->setToolTip(
        plainTip(session_->isOpen() ? toQt(piece.name) + " (" + kindText(piece) + ')' : tr("Start or open a piece")));

    if (poolTexts_.isEmpty() && !hasPool()) {
        poolTexts_ << tr("No pool");
    } else if (poolTexts_.isEmpty()) {
        const QStringList names = poolNames();
        for (const QString& name : names) {
            poolTexts_ << tr("Pool: %1").arg(name);
        }
        poolTexts_ << names.constLast();
    }
    showName(pool_, poolTexts_);
    pool_->setToolTip(plainTip(poolTexts_.constFirst() + '\n' +
                               tr("The units that the piece draws on. Browsing does not change them.")));
    pool_->setEnabled(hasPool());

    playSource_->setEnabled(session_->source() != nullptr);
    playResult_->setEnabled(canPlayResult());
    again_->setEnabled(canCompose(piece) || (kindOf(piece).rendersInput && hasSound(piece)) ||
                       !session_->problem().isEmpty());
    showRemark();
}

void ToolPanel::showRemark() {
    const auto [text, isWarning] = remark();
    setWarningLook(remark_, isWarning);
    remark_->setWholeOrNothing(isWarning);
    remark_->setFullText(text);
    warning_->setText(isWarning ? text : QString());
    warning_->setToolTip(plainTip(warning_->text()));
    placeWarning();
}

void ToolPanel::placeWarning() {
    if (warning_->parentWidget() != nullptr) { // or it would become a window
        warning_->setVisible(!warning_->text().isEmpty() && !remark_->fits());
    }
}

bool ToolPanel::playResult() {
    session_->player().play();
    return canPlayResult();
}

void ToolPanel::showEvent(QShowEvent* /*event*/) {
    // The keys act on whichever tool is in view.
    again_->setShortcut(Qt::CTRL | Qt::Key_R);
    session_->results().exportAction()->setShortcut(Qt::CTRL | Qt::Key_E);
    session_->setInView(true);
}

QSize ToolPanel::minimumSizeHint() const {
    constexpr int kNarrowest = 890;
    return QWidget::minimumSizeHint().boundedTo({kNarrowest, QWIDGETSIZE_MAX});
}

/// It goes by the width alone, so that every tool has its buttons in the same places and no name moves them.
void ToolPanel::resizeEvent(QResizeEvent* /*event*/) {
    constexpr int kLeastWide = 1'250;
    const bool narrow = width() < kLeastWide;
    pieces_->setFixedWidth(fontMetrics().averageCharWidth() * (narrow ? 20 : 29));
    pool_->setFixedWidth(fontMetrics().averageCharWidth() * (narrow ? 20 : 32));
    remark_->setMinimumWidth(narrow ? 0 : fontMetrics().averageCharWidth() * 18); // the buttons fold first
    againButton_->setToolButtonStyle(narrow ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
    showState();
}

void ToolPanel::hideEvent(QHideEvent* /*event*/) {
    again_->setShortcut({});
    session_->results().exportAction()->setShortcut({});
    session_->setInView(false);
}

void ToolPanel::takeFiles(const Paths& paths) {
    session_->readInput(
        [path = paths.front(), cache = workspace_.cache](std::vector<std::string>& warnings, Progress& progress) {
            return inputOfFile(path, *cache, warnings, progress);
        },
        std::bind_front(&ToolPanel::takeInput, this));
}

void ToolPanel::takeNodes(const std::vector<NodeId>& nodes) {
    takeInput(inputOfNode(workspace_.corpus(), nodes.front()));
}

std::string ToolPanel::nameAfter(const PieceInput& input, const QString& word) {
    const std::string stem = input.sound ? input.sound->file.path.stem().string() : input.name;
    return word.isEmpty() ? stem : stem + ' ' + word.toStdString();
}

QAction* ToolPanel::makeUsePieceAction(const QString& text) {
    auto* menu = new QMenu(text, this);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        for (const auto& entry : workspace_.corpus().pieces()) {
            const Shared<Piece>& piece = entry.second;
            if (findKind(piece->kind) != nullptr && hasSound(*piece) && !piece->outdated) {
                menu->addAction(makeAction(menu, plainMenuText(toQt(piece->name)), {}, [this, piece] {
                    emit attentionWanted();
                    Piece copy = *piece;
                    copy.name = fullName(copy);
                    workspace_.notices.attempt([&] { takeInput(inputOfPiece(copy)); });
                }));
            }
        }
        if (menu->isEmpty()) {
            menu->addAction(tr("No piece has a sound yet"))->setEnabled(false);
        }
    });
    return menu->menuAction();
}

bool ToolPanel::wantsFiles(const Paths& paths) const {
    return isOneSoundFile(paths);
}

QAction* ToolPanel::makeChooseAction(const QString& text, const QString& dialogTitle, const QKeySequence& shortcut) {
    const auto ask = [this, dialogTitle] {
        askForFile(this, dialogTitle, soundOrMidiFileFilter(), [this](const std::filesystem::path& file) {
            takeFiles({file});
            emit attentionWanted();
        });
    };
    return makeAction(this, text, "open", ask, shortcut);
}

QAction* ToolPanel::makeUseSelectedAction(const QString& text, const QString& icon) {
    useSelected_ = makeAction(this, text, icon, [this] {
        takeNodes(workspace_.selection.nodes());
        emit attentionWanted();
    });
    useSelected_->setEnabled(false);
    connect(&workspace_.selection, &Selection::changed, this,
            [this] { useSelected_->setEnabled(workspace_.selection.nodes().size() == 1); });
    return useSelected_;
}

bool ToolPanel::wants(const QMimeData& dragged) const {
    return !draggedNodes(&dragged).empty() || wantsFiles(draggedPaths(&dragged));
}

void ToolPanel::dragEnterEvent(QDragEnterEvent* event) {
    if (wants(*event->mimeData())) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void ToolPanel::take(const QMimeData& dropped) {
    std::vector<NodeId> nodes = draggedNodes(&dropped);
    std::erase_if(nodes, [this](NodeId node) { return workspace_.corpus().findNode(node) == nullptr; });
    if (!nodes.empty()) {
        takeNodes(nodes);
    } else if (const Paths paths = draggedPaths(&dropped); !paths.empty()) {
        takeFiles(paths);
    }
}

void ToolPanel::dropEvent(QDropEvent* event) {
    take(*event->mimeData());
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace smalti
