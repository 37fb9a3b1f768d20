#pragma once

#include "core/audio/io/Encoder.h"
#include "core/score/Score.h"
#include "widgets/kit/controls/FileDialogs.h"
#include "widgets/session/Workspace.h"

#include <list>

class QAction;

class QMimeData;

namespace smalti {

/// A sound that a tool has made.
struct SoundResult {
    SharedSound sound;          ///< null while there is none
    std::optional<Score> score; ///< where it is one, so that it can be exported as such
    std::string name;           ///< for a file, without a suffix
    QString caveat;             ///< what the user should know of a file that is written now
    Paths madeFrom;             ///< files outside the corpus that must not be written over
};

/// A new WAV file in a folder beside the corpus, where it lasts for as long as another program may refer to it.
std::filesystem::path newRenderPath(const std::filesystem::path& corpus, const std::string& name);

/// The ways out for any tool's result: export it, drag it out as a file, or add it to the corpus.
class ResultActions : public QObject {
    Q_OBJECT

public:
    /// `noun` names the result in the menu entries.
    ResultActions(Workspace& workspace, const QString& noun, QWidget* parent);

    void setResult(SoundResult result);

    [[nodiscard]] QAction* exportAction() const { return export_; }
    [[nodiscard]] QAction* addAction() const { return add_; }
    /// A handle that can be dragged into another program.
    [[nodiscard]] QWidget* makeDragHandle();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void askAndExport();
    void addToCorpus();
    /// Writes the result beside the corpus, once.
    QMimeData* asFile();
    void dragOut(QWidget* source);

    void write(const std::filesystem::path& path, SampleFormat format, const std::function<void()>& written);

    Workspace& workspace_;
    QWidget* parent_;
    SoundResult result_;
    std::filesystem::path dragged_; ///< the file that the present result was last dragged out as
    QAction* export_;
    QAction* add_;
    std::list<Job> writing_;
};

} // namespace smalti
