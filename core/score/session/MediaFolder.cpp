#include "core/score/session/MediaFolder.h"

#include "core/audio/dsp/Resample.h"
#include "core/audio/io/Encoder.h"
#include "core/audio/io/RangeReader.h"
#include "core/base/Fingerprint.h"
#include "core/base/Text.h"
#include "core/base/Unicode.h"
#include "core/corpus/model/Destination.h"
#include "core/corpus/sounds/SourceSound.h"

#include <algorithm>

namespace smalti {

namespace fs = std::filesystem;

MediaFolder::MediaFolder(fs::path folder, const Corpus& corpus, const Progress& progress)
    : folder_(std::move(folder)), corpus_(corpus), progress_(progress) {}

MediaFolder::~MediaFolder() {
    std::for_each(made_.rbegin(), made_.rend(), [](const fs::path& path) {
        std::error_code ignored;
        fs::remove(path, ignored);
    });
}

std::pair<fs::path, bool> MediaFolder::placeFor(const std::string& name, const std::string& key,
                                                const std::string& suffix) {
    constexpr std::size_t kKeyDigits = 12;
    progress_.throwIfCancelled();
    const fs::path path = folder_ / fmt::format("{} {}{}", portableName(name), key.substr(0, kKeyDigits), suffix);
    if (stampOf(path)) {
        return {path, false};
    }
    std::ranges::move(makeFolders(folder_), std::back_inserter(made_));
    checkDestination(path, corpus_);
    made_.push_back(path);
    return {path, true};
}

fs::path MediaFolder::rendered(const std::string& name, const std::string& key,
                               const std::function<SharedSource()>& render, std::optional<SampleFormat> format) {
    const auto [path, isNew] = placeFor(name, key, ".wav");
    if (isNew) {
        std::ranges::move(encode(*render(), path, format, path.filename(), progress_), std::back_inserter(warnings_));
    }
    return path;
}

fs::path MediaFolder::copied(const SourceFile& file) {
    const auto [path, isNew] = placeFor(file.path.stem(), file.hash, lowered(file.path.extension().string()));
    if (isNew) {
        PendingFile out(path);
        copyContent(file.path, out, progress_);
        out.commit();
    }
    return path;
}

std::vector<std::string> MediaFolder::keep() {
    made_.clear();
    return std::move(warnings_);
}

std::vector<fs::path> makeFolders(const fs::path& folder) {
    std::vector<fs::path> missing;
    std::error_code error;
    for (fs::path each = folder; !each.empty() && each != each.parent_path() && !fs::exists(each, error);
         each = each.parent_path()) {
        missing.insert(missing.begin(), each);
    }
    if (!missing.empty() && !fs::create_directories(folder, error) && error) {
        failToWrite(folder, lowered(error.message()));
    }
    return missing;
}

std::string portableName(const std::string& text) {
    constexpr std::size_t kLongestName = 100;
    constexpr std::string_view kRefused = R"(/\:*?"<>|;=#$%`)";
    std::string name = recomposed(oneLine(text, kLongestName));
    std::ranges::replace_if(name, [&](char letter) { return kRefused.find(letter) != std::string_view::npos; }, '_');
    name.erase(0, name.find_first_not_of(". "));
    return name.empty() ? "sound" : name;
}

bool isPlainForADaw(const SourceFile& file, const Progress& progress) {
    requireContent(file, progress);
    const std::string magic = InputFile(file.path).read(4);
    const std::string extension = lowered(file.path.extension().string());
    const bool flac = magic == "fLaC" && extension == ".flac";
    const bool pcm = (magic == "RIFF" && extension == ".wav") || (magic == "FORM" && extension.starts_with(".aif"));
    // One that cannot be sought has been mended on reading, or has more in it than its header says.
    return file.channels <= 2 && (flac || pcm) && openSeekable(file.path, file.reading) != nullptr;
}

std::pair<SharedSource, std::string> soundOfTarget(const SessionTarget& target, const Corpus& corpus,
                                                   const SoundCache& cache, int rate) {
    if (target.recipe) {
        return {cache.source(located(corpus, *target.recipe), rate),
                hashOfText(fmt::format("{} {}", target.recipe->key(), rate))};
    }
    const SharedSound sound =
        target.sound->rate == rate ? target.sound : std::make_shared<const Sound>(resample(*target.sound, rate));
    Fingerprint print;
    for (const Samples& channel : sound->channels) {
        print.add(std::as_bytes(std::span(channel)));
    }
    return {sourceOfSound(sound), print.text()};
}

} // namespace smalti
