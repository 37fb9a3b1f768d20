#include "widgets/views/common/TargetDrop.h"

#include "widgets/session/DragData.h"

#include <QCoreApplication>
#include <QDropEvent>
#include <QWidget>

namespace smalti {
namespace {

class TargetDrop : public QObject {
    Q_DECLARE_TR_FUNCTIONS(TargetDrop)
public:
    TargetDrop(QWidget* panel, Workspace& workspace) : QObject(panel), workspace_(workspace) {}

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop) {
            return false;
        }
        auto* drop = static_cast<QDropEvent*>(event);
        const Paths paths = draggedPaths(drop->mimeData());
        if (!isOneSoundFile(paths) || workspace_.corpus().units().size() == 0) {
            return false;
        }
        if (event->type() == QEvent::Drop) {
            workspace_.outside.open(paths.front());
        }
        workspace_.notices.mention(
            tr("Here a sound is matched, not added. To add it to the corpus, drop it on Sounds."));
        drop->setDropAction(Qt::CopyAction);
        drop->accept();
        return true;
    }

private:
    Workspace& workspace_;
};

} // namespace

void takeDropsAsTarget(QWidget* panel, Workspace& workspace) {
    panel->setAcceptDrops(true);
    panel->installEventFilter(new TargetDrop(panel, workspace));
}

} // namespace smalti
