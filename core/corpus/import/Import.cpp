#include "core/corpus/import/Import.h"

#include "core/audio/analysis/CutSound.h"
#include "core/audio/analysis/Describer.h"
#include "core/audio/io/Decoder.h"
#include "core/base/Parallel.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/base/Unicode.h"
#include "core/corpus/import/StreamedSignal.h"
#include "core/corpus/model/FolderEdits.h"
#include "core/corpus/model/NodeEdits.h"
#include "core/corpus/model/TagEdits.h"

#include <set>
#include <unordered_map>

namespace smalti {
namespace {

/// The name of the marker or the region that each segment begins with or lies in. None where a recorder has named
/// hundreds of them, which would bury the composer's own tags.
std::vector<std::string> namesFromMarkers(const StreamedSignal& source, double transposition,
                                          std::span<const Segment> segments) {
    constexpr std::size_t kMostNames = 100;
    constexpr double kSlack = 0.001; // markers as close as this make one cut
    const double framesASecond = source.file.rate * transposition;
    std::vector<std::string> names(segments.size());
    std::set<std::string_view> distinct;
    for (const FileMarker& marker : source.markers) {
        const double start = static_cast<double>(marker.start) / framesASecond;
        const double end =
            std::max(start + kSlack, static_cast<double>(marker.start + marker.length) / framesASecond - kSlack);
        for (auto each = std::ranges::lower_bound(segments, start - kSlack, {}, &Segment::onset);
             each != segments.end() && each->onset < end && !marker.name.empty(); ++each) {
            names[each - segments.begin()] = marker.name;
            distinct.insert(marker.name);
        }
        if (distinct.size() > kMostNames) {
            return {};
        }
    }
    return names;
}

NewSound analyseSignal(const StreamedSignal& source, double transposition, const Segmentation& segmentation,
                       const Progress& progress) {
    const AnalysisSignal& signal = source.signal;
    const auto [segments, chosenCut] = cutSound(signal, segmentation, progress);
    const std::vector<DescriptorValues> described = describeSegments(signal, segments, progress);
    NewSound sound{.node = {.file = source.file,
                            .transposition = transposition,
                            .segmentation = segmentation,
                            .seconds = signal.seconds(),
                            .metadata = Shared(readMetadata(source.file.path)),
                            .chosenCut = chosenCut}};
    sound.node.traits = traitsOf(sound.node, signal, progress);
    sound.node.name = automaticName(sound.node);
    if (segmentation.method == SegmentMethod::Markers) {
        sound.unitNames = namesFromMarkers(source, transposition, segments);
    }
    for (std::size_t i = 0; i < segments.size(); ++i) {
        sound.units.push_back({.segment = segments[i], .descriptors = described[i]});
    }
    return sound;
}

std::vector<std::string> warningsAbout(const StreamedSignal& source, const Node& node) {
    std::vector<std::string> warnings = source.warnings;
    std::string guessed = node.metadata->guessedText;
    if (node.segmentation.method == SegmentMethod::Markers) {
        if (source.signal.markers().empty()) {
            warnings.push_back(
                phrase("no cue markers were found, so it is one unit; Smalti reads those of WAV, RF64 and AIFF"));
        }
        const auto marker = std::ranges::find(source.markers, true, &FileMarker::nameIsGuessed);
        guessed = marker != source.markers.end() ? marker->name : guessed;
    }
    if (!guessed.empty()) {
        constexpr std::size_t kLongestExample = 60;
        warnings.push_back(phrase("its text names no encoding, and was read as Western (Windows-1252): \"{}\"",
                                  oneLine(guessed, kLongestExample)));
    }
    return warnings;
}

bool isArchive(const std::filesystem::path& path) {
    constexpr std::array<std::string_view, 7> kSuffixes{".zip", ".7z", ".rar", ".tar", ".tgz", ".gz", ".h2drumkit"};
    return std::ranges::count(kSuffixes, lowered(path.extension().string())) > 0;
}

class Importer {
public:
    Importer(const Corpus& corpus, ImportSettings settings, const Progress& progress,
             const std::function<void(NewSound)>& deliver)
        : settings_(std::move(settings)), progress_(progress), deliver_(deliver) {
        for (const Node& node : corpus.nodes()) {
            if (!node.parent) {
                known_.emplace(node.file.path.string(), &node);
            }
        }
    }

    /// Does the slow work, on any thread, and returns what is then to be done in order.
    std::function<void()> prepare(const FoundFile& file) {
        progress_.throwIfCancelled();
        try {
            const auto [first, last] = known_.equal_range(file.path.string());
            std::vector<double> wanted = settings_.transpositions;
            bool changed = false;
            for (auto entry = first; entry != last; ++entry) {
                std::erase(wanted, entry->second->transposition);
                changed = changed || !holdsContent(file.path, entry->second->file, progress_);
            }
            if (first != last && settings_.onlyNewOutside) {
                wanted.clear(); // a sound that has been transposed is not new
            }
            // A further transposition of a file is read as the others are.
            const Reading reading = first != last ? first->second->file.reading : Reading{true, settings_.channels};
            auto sounds = std::make_shared<std::vector<NewSound>>();
            std::vector<std::string> warnings;
            for (const double transposition : wanted) {
                const StreamedSignal source = streamSignal(file.path, reading, transposition, progress_);
                sounds->push_back(analyseSignal(source, transposition, settings_.segmentation, progress_));
                warnings = warningsAbout(source, sounds->back().node);
            }
            return [this, path = file.path, sounds, warnings, changed] {
                for (const std::string& warning : warnings) {
                    report.warnings.push_back({path, warning});
                }
                if (changed) {
                    report.changed.push_back(path);
                } else {
                    report.alreadyThere += settings_.transpositions.size() - sounds->size();
                }
                for (NewSound& sound : *sounds) {
                    ++report.added;
                    deliver_(std::move(sound));
                }
            };
        } catch (const UnknownFormat& error) {
            if (isArchive(file.path)) {
                return skip(file, phrase("it is an archive; unpack it to add the sounds in it"));
            }
            return file.expectedToBeSound ? skip(file, error.reason()) : [this] { ++report.notSounds; };
        } catch (const FileError& error) {
            return skip(file, error.reason());
        } catch (const Error& error) {
            return skip(file, error.what());
        } catch (const std::bad_alloc&) {
            return skip(file, phrase("there is not enough memory to read it"));
        }
    }

    ImportReport report;

private:
    std::function<void()> skip(const FoundFile& file, const std::string& reason) {
        return [this, problem = FileProblem{file.path, reason}] { report.skipped.push_back(problem); };
    }

    ImportSettings settings_;
    const Progress& progress_;
    const std::function<void(NewSound)>& deliver_;
    std::unordered_multimap<std::string, const Node*> known_;
};

} // namespace

Shard parseShard(std::string_view text) {
    const std::vector<std::string_view> sides = split(text, '/');
    const double index = parseNumber(sides.front()).value_or(-1);
    const double count = parseNumber(sides.back()).value_or(0);
    if (sides.size() != 2 || index < 0 || index > count || count < 1 || count > Shard::kMost ||
        index != std::round(index) || count != std::round(count)) {
        throw Error(phrase("a shard is I/N, such as 3/8, with I from 1 to N and N at most {}", Shard::kMost));
    }
    return {static_cast<std::size_t>(index == 0 ? count : index) - 1, static_cast<std::size_t>(count)};
}

ImportReport importSounds(const Corpus& corpus, std::span<const std::filesystem::path> paths,
                          const ImportSettings& settings, Progress& progress,
                          const std::function<void(NewSound)>& deliver) {
    checkFields(settings.segmentation, kSegmentationFields);
    Importer importer(corpus, settings, progress, deliver);
    try {
        FileScan scan = scanFiles(paths, progress);
        if (const auto& outside = settings.onlyNewOutside) {
            std::erase_if(scan.files, [&](const FoundFile& file) {
                const auto holdsIt = [&](const std::filesystem::path& folder) {
                    return liesIn(file.path.native(), folder.native());
                };
                return wasRemoved(corpus, file.path) || std::ranges::any_of(*outside, holdsIt);
            });
        }
        const auto cut = [&](std::size_t shards) {
            return scan.files.begin() + static_cast<std::ptrdiff_t>(scan.files.size() * shards / settings.shard.count);
        };
        scan.files = {cut(settings.shard.index), cut(settings.shard.index + 1)};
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
    std::optional<TagMaker> tags;
    for (NewSound& sound : sounds) {
        for (std::size_t i = 0; i < sound.unitNames.size(); ++i) {
            if (!sound.unitNames[i].empty()) {
                sound.units[i].tags = TagList((tags ? *tags : tags.emplace(corpus)).idForName(sound.unitNames[i]));
            }
        }
        sound.node.id = ids.node();
        for (Unit& unit : sound.units) {
            unit.id = ids.unit();
            unit.node = sound.node.id;
            edit.addUnits.push_back(unit);
        }
        sound.units = std::vector<Unit>();
        edit.putNodes.push_back(std::move(sound.node));
    }
    edit.putTags = tags ? tags->made() : std::vector<Tag>();
    return edit;
}

} // namespace smalti
