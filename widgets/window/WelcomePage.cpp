#include "widgets/window/WelcomePage.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/style/Icons.h"

#include <QPushButton>

namespace smalti {

WelcomePage::WelcomePage(CorpusFiles& files) : files_(files), recent_(new QWidget) {
    setObjectName("welcome");
    setAttribute(Qt::WA_StyledBackground);
    auto* logo = new QLabel;
    logo->setPixmap(svgIcon("smalti").pixmap(QSize(84, 84), devicePixelRatioF()));
    QLabel* title = makeLabel(tr("Drop a folder of sounds here"));
    title->setObjectName("welcomeTitle");
    QLabel* hint = makeHint(
        tr("Smalti cuts them into units and lays those out on a map, for you to play, tag and build mosaics from.\n"
           "Your sound files are only read, never changed."));

    hint->setAlignment(Qt::AlignCenter);

    const auto button = [this](const QString& text, void (CorpusFiles::*act)()) {
        auto* made = new QPushButton(text);
        connect(made, &QPushButton::clicked, &files_, act);
        return made;
    };
    QPushButton* demo = button(tr("Try the &Demo"), &CorpusFiles::openDemo);
    demo->setObjectName("primary");
    setFocusProxy(demo);
    QHBoxLayout* buttons = makeRow({nullptr, demo, button(tr("Choose a F&older…"), &CorpusFiles::askToAddFolder),
                                    button(tr("O&pen a Corpus…"), &CorpusFiles::askToOpen), nullptr});
    buttons->setSpacing(10);
    makeColumn(recent_);

    auto* column = new QVBoxLayout(this);
    column->setSpacing(14);
    column->addStretch(2);
    for (QLabel* label : {logo, title}) {
        column->addWidget(label, 0, Qt::AlignHCenter);
    }
    column->addWidget(hint);
    column->addLayout(buttons);
    column->addWidget(recent_, 0, Qt::AlignHCenter);
    column->addStretch(3);
}

void WelcomePage::showEvent(QShowEvent* /*event*/) {
    setFocus();
    qDeleteAll(recent_->findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    const Paths paths = CorpusFiles::recent();
    if (!paths.empty()) {
        QLabel* heading = makeHint(tr("Recent"));
        heading->setAlignment(Qt::AlignCenter);
        recent_->layout()->addWidget(heading);
    }
    for (const std::filesystem::path& path : paths) {
        auto* entry =
            new QPushButton(plainMenuText(fontMetrics().elidedText(pathText(path.stem()), Qt::ElideMiddle, 400)));
        entry->setFlat(true);
        entry->setToolTip(plainTip(pathText(path)));
        connect(entry, &QPushButton::clicked, this, [this, path] { files_.open(path); });
        recent_->layout()->addWidget(entry);
    }
}

} // namespace smalti
