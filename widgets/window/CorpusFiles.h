#pragma once

#include "widgets/kit/controls/FileDialogs.h"
#include "widgets/session/Workspace.h"

namespace smalti {

/// Opens, creates and copies corpus files, and remembers the recent ones.
class CorpusFiles : public QObject {
    Q_OBJECT

public:
    /// Of the notice that greets a new corpus.
    static constexpr const char* kWelcomeTopic = "welcome";

    CorpusFiles(Workspace& workspace, QWidget* window);

    /// What a drop or the command line asks for: opens a corpus among `paths`, and adds the rest as sounds. Where no
    /// corpus is open, one is made for them in the user's documents, since there is no Save to do that later.
    void take(Paths paths);
    /// `then` is called once it is open.
    void open(const std::filesystem::path& path, const Paths& thenAdd = {}, const std::function<void()>& then = {});
    /// Calls `action` once a corpus is open, making one that is named after `source` if there is none.
    void withCorpusFor(const std::filesystem::path& source, const std::function<void()>& action);
    void openDemo();
    /// The one that was open when Smalti last quit, if there was one and it is still there.
    void openLast();
    void close();

    void askToCreate();
    void askToOpen();
    void askToSaveCopy();
    void askToAddFiles();
    void askToAddFolder();

    /// The latest first, and only those that still exist.
    [[nodiscard]] static Paths recent();

signals:
    /// The demo has just been given its sounds, and its pieces follow at once.
    void demoFilled();

private:
    /// Calls `then` once the open corpus can be closed with nothing lost.
    void leave(const std::function<void()>& then);
    void read(const std::filesystem::path& path, const Paths& thenAdd, const std::function<void()>& then);
    void create(const std::filesystem::path& path, const Paths& thenAdd, const std::function<void()>& then = {});
    void startCorpusFor(const std::filesystem::path& source, const Paths& thenAdd,
                        const std::function<void()>& then = {});
    void askForCorpusName(const QString& title, const std::filesystem::path& suggested,
                          const std::function<void(const std::filesystem::path&)>& chosen);

    Workspace& workspace_;
    QWidget* window_;
    Paths addAfterOpening_;
    bool isNew_ = false; ///< the corpus that is being opened has just been made
    Job opening_;
    JobList copying_;
};

} // namespace smalti
