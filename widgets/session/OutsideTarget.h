#pragma once

#include "core/query/stages/Target.h"
#include "widgets/kit/timeline/Peaks.h"
#include "widgets/session/Document.h"
#include "widgets/session/Jobs.h"

#include <QObject>

namespace smalti {

/// A file that is searched for without joining the corpus.
struct OutsideSound {
    SourceFile file;
    Peaks peaks;
    std::vector<Segment> cuts; ///< the units that it would have
};

/// The outside sound that the user has dropped or recorded, and the region of it that counts.
class OutsideTarget : public QObject {
    Q_OBJECT
public:
    OutsideTarget(const Document& document, Jobs& jobs, Notices& notices);

    // Both read the file in the background.
    /// The user has chosen it. Its loudest unit is the region.
    void open(const std::filesystem::path& path) { read(path, std::nullopt); }
    /// Brings one back as it was.
    void restore(const std::filesystem::path& path, Segment region) { read(path, region); }

    void close();
    /// Kept within the sound.
    void setRegion(Segment region);

    /// Null if there is none.
    [[nodiscard]] const OutsideSound* sound() const { return sound_.get(); }
    [[nodiscard]] QString name() const;
    [[nodiscard]] Segment region() const { return region_; }
    /// Of the region, perhaps as it was a moment ago.
    [[nodiscard]] const Target& described() const { return described_; }

signals:
    /// Another sound, or none.
    void soundChanged();
    /// After soundChanged(), for open().
    void chosen();
    void regionChanged();
    /// described() has caught up with a region that was moved.
    void describedAgain();

private:
    void read(const std::filesystem::path& path, std::optional<Segment> region);
    void describe();

    const Document& document_;
    Jobs& jobs_;
    Notices& notices_;
    std::shared_ptr<const OutsideSound> sound_;
    Segment region_;
    Target described_;
    Job reading_;
    Job describing_;
};

} // namespace smalti
