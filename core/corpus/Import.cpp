#include "corpus/Import.h"

#include "analysis/Describer.h"
#include "base/Parallel.h"
#include "corpus/Recipe.h"
#include "io/Decoder.h"

#include <unordered_map>

namespace smalti {
namespace {

NewSound analyseFile(const std::filesystem::path& path, const Segmentation& segmentation, const Progress& progress,
                     std::vector<std::string>& warnings) {
    // The stamp is taken first, so that a file that is still being written will be seen to have changed.
    SourceFile file{.path = path, .stamp = stampOf(path).value_or(FileStamp{})};
    Decoded decoded = decode(path, progress);
    warnings = std::move(decoded.warnings);
    file.hash = hashOfFile(path, progress);
    file.rate = decoded.sound.rate;
    file.channels = static_cast<int>(decoded.sound.channels.size());

    const AnalysisSignal signal(foldToStereo(std::move(decoded.sound)));
    const std::vector<Segment> segments = segment(signal, segmentation, progress);
    const std::vector<DescriptorValues> described = describeSegments(signal, segments, progress);
    NewSound sound{.node = {.name = path.filename().string(),
                            .file = std::move(file),
                            .segmentation = segmentation,
                            .seconds = signal.seconds()}};
    for (std::size_t i = 0; i < segments.size(); ++i) {
        sound.units.push_back({.segment = segments[i], .descriptors = described[i]});
    }
    return sound;
}

class Importer {
public:
    Importer(const Corpus& corpus, const Segmentation& segmentation, const Progress& progress,
             const std::function<void(NewSound)>& deliver)
        : segmentation_(segmentation), progress_(progress), deliver_(deliver) {
        for (const Node& node : corpus.nodes()) {
            known_.emplace(node.file.path.string(), &node);
        }
    }

    /// Does the slow work, on any thread, and returns what is then to be done in order.
    std::function<void()> prepare(const FoundFile& file) {
        progress_.throwIfCancelled();
        try {
            if (isKnown(file.path)) {
                return [this] { ++report.alreadyThere; };
            }
            std::vector<std::string> warnings;
            auto sound = std::make_shared<NewSound>(analyseFile(file.path, segmentation_, progress_, warnings));
            return [this, sound, warnings] {
                for (const std::string& warning : warnings) {
                    report.warnings.push_back({sound->node.file.path, warning});
                }
                ++report.added;
                deliver_(std::move(*sound));
            };
        } catch (const UnknownFormat& error) {
            return file.expectedToBeSound ? skip(file, error.reason()) : [this] { ++report.notSounds; };
        } catch (const FileError& error) {
            return skip(file, error.reason());
        } catch (const Error& error) {
            return skip(file, error.what());
        } catch (const std::bad_alloc&) {
            return skip(file, "there is not enough memory to read it");
        }
    }

    ImportReport report;

private:
    [[nodiscard]] bool isKnown(const std::filesystem::path& path) const {
        const auto [first, last] = known_.equal_range(path.string());
        return std::any_of(first, last,
                           [&](const auto& entry) { return holdsContent(path, entry.second->file, progress_); });
    }

    std::function<void()> skip(const FoundFile& file, const char* reason) {
        return [this, problem = FileProblem{file.path, reason}] { report.skipped.push_back(problem); };
    }

    Segmentation segmentation_;
    const Progress& progress_;
    const std::function<void(NewSound)>& deliver_;
    std::unordered_multimap<std::string, const Node*> known_;
};

} // namespace

ImportReport importSounds(const Corpus& corpus, std::span<const std::filesystem::path> paths,
                          const Segmentation& segmentation, Progress& progress,
                          const std::function<void(NewSound)>& deliver) {
    checkFields(segmentation, kSegmentationFields);
    Importer importer(corpus, segmentation, progress, deliver);
    try {
        const FileScan scan = scanFiles(paths, progress);
        importer.report.skipped = scan.problems;
        progress.begin(scan.files.size());
        parallelInOrder(scan.files.size(), [&](std::size_t i) {
            std::function<void()> finish = importer.prepare(scan.files[i]);
            progress.advance();
            return finish;
        });
    } catch (const Cancelled&) {
        return importer.report;
    }
    return importer.report;
}

Edit addSounds(const Corpus& corpus, std::vector<NewSound> sounds) {
    IdSource ids = corpus.freshIds();
    Edit edit;
    for (NewSound& sound : sounds) {
        sound.node.id = ids.node();
        for (Unit& unit : sound.units) {
            unit.id = ids.unit();
            unit.node = sound.node.id;
            edit.addUnits.push_back(unit);
        }
        sound.units = std::vector<Unit>();
        edit.putNodes.push_back(std::move(sound.node));
    }
    return edit;
}

} // namespace smalti
