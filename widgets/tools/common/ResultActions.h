#pragma once

#include "widgets/session/ExportDialogs.h"
#include "widgets/tools/common/ToolSession.h"

class QAction;

namespace smalti {

/// The ways out for a session's piece: export it, drag it out as a file, or add it to the corpus.
class ResultActions : public QObject {
    Q_OBJECT

public:
    ResultActions(Workspace& workspace, ToolSession& session);

    /// `parent` is for the dialogs, and `noun` names the piece in the menu entries.
    void belongTo(QWidget* parent, const QString& noun);

    [[nodiscard]] QAction* exportAction() const { return export_; }
    [[nodiscard]] QAction* addAction() const { return add_; }
    /// A handle that can be dragged into another program.
    [[nodiscard]] QWidget* makeDragHandle();

private:
    /// Without a suffix, such as "voice mosaic".
    [[nodiscard]] std::string fileName() const;
    void askAndExport();
    void addToCorpus();
    void write(const ChosenExport& chosen, const SpeakerLayout& speakers, Stake stake,
               const std::function<void()>& written);

    Workspace& workspace_;
    const ToolSession& session_;
    QWidget* parent_ = nullptr;
    QAction* export_;
    QAction* add_;
    JobList writing_;
};

} // namespace smalti
