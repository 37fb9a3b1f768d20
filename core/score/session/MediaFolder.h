#pragma once

#include "core/audio/io/SoundWriter.h"
#include "core/corpus/model/Corpus.h"
#include "core/corpus/sounds/SoundCache.h"
#include "core/score/session/Session.h"

#include <functional>

namespace smalti {

/// The sound files that go with a project or an instrument. A file's name tells all that it is made from, so one that
/// is there already is used again, and none is ever replaced. Unless keep() is called, it removes what it has added.
class MediaFolder {
public:
    MediaFolder(std::filesystem::path folder, const Corpus& corpus, const Progress& progress);
    ~MediaFolder();
    MediaFolder(const MediaFolder&) = delete;
    MediaFolder& operator=(const MediaFolder&) = delete;

    /// A WAV of what `render` gives. `key` stands for all that goes into that. Without a format it has 24 bits, or
    /// floats if it would clip.
    std::filesystem::path rendered(const std::string& name, const std::string& key,
                                   const std::function<SharedSource()>& render, std::optional<SampleFormat> format);
    std::filesystem::path copied(const SourceFile& file);
    /// Returns the warnings of the files' writers.
    std::vector<std::string> keep();

private:
    /// Where the file is to be, and whether it has yet to be written.
    std::pair<std::filesystem::path, bool> placeFor(const std::string& name, const std::string& key,
                                                    const std::string& suffix);

    std::filesystem::path folder_;
    const Corpus& corpus_;
    const Progress& progress_;
    std::vector<std::filesystem::path> made_; ///< the folders too, each before what it holds
    std::vector<std::string> warnings_;
};

/// Makes the folder and those above it, and returns the ones that were not there, the outermost first. Throws a
/// FileError.
std::vector<std::filesystem::path> makeFolders(const std::filesystem::path& folder);

/// A name that every system can store, and that can stand in an SFZ file.
std::string portableName(const std::string& text);

/// Whether a DAW gets the same samples from the file as Smalti does. Decoders of lossy formats disagree on where the
/// first sample is. Throws a FileError if the file is gone or has changed.
bool isPlainForADaw(const SourceFile& file, const Progress& progress);

/// The target's sound, with a key for MediaFolder::rendered().
std::pair<SharedSource, std::string> soundOfTarget(const SessionTarget& target, const Corpus& corpus,
                                                   const SoundCache& cache, int rate);

} // namespace smalti
