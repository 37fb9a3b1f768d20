#pragma once

#include "widgets/tools/common/ToolSession.h"

class QAction;
class QMimeData;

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

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Without a suffix, such as "voice mosaic".
    [[nodiscard]] std::string fileName() const;
    void askAndExport();
    void addToCorpus();
    /// Writes the sound beside the corpus, once.
    QMimeData* asFile();
    void dragOut(QWidget* source);
    void write(const std::filesystem::path& path, SampleFormat format, Stake stake,
               const std::function<void()>& written);

    Workspace& workspace_;
    const ToolSession& session_;
    QWidget* parent_ = nullptr;
    std::filesystem::path dragged_; ///< the file that the present sound was last dragged out as
    QAction* export_;
    QAction* add_;
    JobList writing_;
};

} // namespace smalti
