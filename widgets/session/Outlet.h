#pragma once

#include "widgets/kit/controls/FileDialogs.h"
#include "widgets/session/Document.h"
#include "widgets/session/PromisedFiles.h"
#include "widgets/session/Selection.h"

#include <QObject>

class QWidget;

namespace smalti {

/// Takes sounds out of Smalti as files: by a drag, by the clipboard, or into a folder. Nothing is encoded on the GUI
/// thread. Files that are dragged or copied lie beside the corpus, where they stay for whatever project refers to them.
class Outlet : public QObject {
    Q_OBJECT
public:
    Outlet(const Document& document, const Selection& selection, Jobs& jobs, Notices& notices,
           std::shared_ptr<SoundCache> cache);

    /// The sounds if those were chosen as such, or else the units.
    [[nodiscard]] Takeout selected() const;

    /// Returns when the drag has ended. This window's own views can take it too.
    void drag(QWidget* source, const Takeout& what);
    void copy(const Takeout& what);
    void askToExport(QWidget* parent, const Takeout& what);

    // The same for a sound that is not in the corpus. `name` has no suffix.
    void dragSound(QWidget* source, const SharedSound& sound, const std::string& name);
    void copySound(const SharedSound& sound, const std::string& name);

private:
    [[nodiscard]] FileWriter writerOf(const Takeout& what, Originals originals, const SoundFormat& format = {}) const;
    [[nodiscard]] std::filesystem::path folder() const;
    QMimeData* promise(const FileWriter& writer);
    void write(const FileWriter& writer, const std::filesystem::path& into,
               const std::function<void(const Paths&)>& done);
    void putOnClipboard(const Paths& paths);

    const Document& document_;
    const Selection& selection_;
    Jobs& jobs_;
    Notices& notices_;
    std::shared_ptr<SoundCache> cache_;
    std::pair<Takeout, Paths> copied_; ///< the last, which a drag can then use at once
    int writes_ = 0;                   ///< so far
    JobList writing_;
};

/// Opens the folder of a file, with the file selected where the file manager can do that.
void showInFileManager(const std::filesystem::path& path, QObject* owner);

} // namespace smalti
