#pragma once

#include "core/corpus/edits/Rework.h"
#include "core/corpus/filter/Pool.h"
#include "core/corpus/import/Import.h"
#include "tests/support/Runner.h"
#include "tests/support/Signals.h"

#include <QTemporaryDir>

namespace smalti::test {

namespace fs = std::filesystem;

/// A folder that goes away with the test.
class Scratch {
public:
    Scratch() = default;
    /// Qt cannot remove what has a name that is not UTF-8.
    ~Scratch();
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;

    [[nodiscard]] fs::path path() const;
    /// The folders on the way are created.
    fs::path operator/(const fs::path& name) const;

    /// A float WAV, so that every sample comes back exactly.
    fs::path write(const fs::path& name, const Sound& sound) const;     // NOLINT(modernize-use-nodiscard)
    fs::path write(const fs::path& name, std::string_view bytes) const; // NOLINT(modernize-use-nodiscard)

private:
    QTemporaryDir folder_;
};

std::string bytesOf(const fs::path& path);
QString text(const std::string& utf8);
/// The message of what `action` throws; empty if it throws nothing.
QString failureOf(const std::function<void()>& action);

fs::path demoSounds();
fs::path sourceFolder();
/// Outside data beside the checkout. A test skips where it does not exist.
fs::path outsideData(const fs::path& name);

inline constexpr Segmentation kWholeFiles{.method = SegmentMethod::Whole};
inline constexpr Segmentation kTenthSeconds{.method = SegmentMethod::Fixed};

Edit importEdit(const Corpus& corpus, const std::vector<fs::path>& paths, const Segmentation& segmentation = {},
                ImportReport* report = nullptr);
Corpus corpusOf(const std::vector<fs::path>& paths, const Segmentation& segmentation = {},
                ImportReport* report = nullptr);
/// A file in that format, from tests/data. Those before 9 have only the descriptors of the first release.
fs::path corpusOfFormat(const Scratch& scratch, int version);

/// Works out an edit on `corpus` and applies it.
void workOn(Corpus& corpus, const std::function<Edit(const EditContext&)>& work);
Sound soundOf(const Corpus& corpus, NodeId node);
/// Throws if the corpus has no piece of that name.
const Piece& pieceCalled(const Corpus& corpus, std::string_view name);
/// With nothing cached.
Sound soundOf(const Corpus& corpus, const Piece& piece);
/// A node's units in order of time, such as "0-0.1:2 0.1-0.25", where 2 is a tag.
QString cutsOf(const Corpus& corpus, std::int64_t node);
/// One node with `count` units of seeded random descriptors, and no file.
Corpus randomCorpus(std::size_t count, std::uint64_t seed);
/// Whether all that the user can see of the two is equal.
bool sameContents(const Corpus& one, const Corpus& other);
std::vector<std::int64_t> idsWhere(const Corpus& corpus, std::string_view filter);

struct Outcome {
    int status = -1;
    QString out;
    QString err;
};

Outcome run(const QString& program, const std::vector<std::string>& arguments);
/// Quietly, replacing the output. Throws if it fails.
void ffmpeg(std::vector<std::string> arguments);
QString cliProgram();
Outcome cli(const std::vector<std::string>& arguments);
/// The first figure that tests/tools/measure.py prints; NaN if it fails.
double measure(const std::vector<std::string>& arguments);

} // namespace smalti::test
