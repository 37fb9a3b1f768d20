#include "core/query/stages/SearchPresets.h"

#include "core/base/Error.h"
#include "core/base/Fingerprint.h"
#include "core/base/Text.h"
#include "core/base/TextFile.h"
#include "core/base/Translation.h"
#include "core/base/system/UserFolders.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <fmt/ranges.h>

namespace smalti {
namespace {

namespace fs = std::filesystem;

constexpr std::array<std::pair<std::string_view, std::string_view>, 7> kBuiltInSearches{{
    {"nearest sound", "rank sound"}, // with a space, which no saved preset can have
    {"nearest", "rank"},
    {"figure-6", "relative relation=same-transposition\nrank\nlimit count=1000\nby-power\ndrop-quiet under=3"},
    {"elsewhere", "relative relation=another-file\nrank\nlimit count=200\npartition by=sound count=1"},
    {"consensus", "rank\nlimit count=100\nbranch\nrank chroma=1\nlimit count=100\nbranch\n"
                  "rank standardise=yes power_max=1,power_slope=1,flatness=1\nlimit count=100\ncombine"},
    {"phrase", "rank\nlimit count=100\nsequence"},
    {"wander", "rank\nlimit count=30\nno-repeats\nchoose by=rank adapt=50"},
}};

fs::path presetFolder() {
    return userFolder("XDG_CONFIG_HOME", ".config") / "searches";
}

} // namespace

fs::path searchPresetPath(const std::string& name) {
    return presetFolder() / (name + ".search");
}

bool isBuiltInSearch(std::string_view name) {
    return std::any_of(kBuiltInSearches.begin(), kBuiltInSearches.end(),
                       [&](const auto& entry) { return entry.first == name; });
}

std::vector<std::string> searchPresetNames() {
    std::vector<std::string> names;
    std::error_code error;
    for (fs::directory_iterator entry(presetFolder(), error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
        if (entry->path().extension() == ".search" && !isBuiltInSearch(entry->path().stem().string())) {
            names.push_back(entry->path().stem());
        }
    }
    std::sort(names.begin(), names.end());
    for (auto entry = kBuiltInSearches.rbegin(); entry != kBuiltInSearches.rend(); ++entry) {
        names.emplace(names.begin(), entry->first);
    }
    return names;
}

Search loadSearch(const std::string& name, const std::function<void(const fs::path&)>& readFrom) {
    for (const auto& [builtIn, text] : kBuiltInSearches) {
        if (builtIn == name) {
            return parseSearch(text);
        }
    }
    const fs::path path = stampOf(searchPresetPath(name)) ? searchPresetPath(name) : fs::path(name);
    if (!stampOf(path)) {
        throw Error(phrase("\"{}\" is neither a file nor a search preset; the presets are {}", name,
                           fmt::join(searchPresetNames(), ", ")));
    }
    const std::string text = readTextFile(path);
    if (readFrom) {
        readFrom(path);
    }
    try {
        Search stages = parseSearch(text);
        if (stages.empty()) {
            throw Error(phrase("it holds no stages"));
        }
        return stages;
    } catch (const Error& error) {
        throw FileError(path, error.what());
    }
}

std::string searchPresetName(std::string_view name) {
    std::string plain = lowered(trimmed(name));
    std::replace_if(
        plain.begin(), plain.end(), [](char letter) { return letter == ' ' || letter == '/' || letter == '.'; }, '-');
    return plain;
}

std::string saveSearch(std::string_view name, const Search& stages) {
    std::string plain = searchPresetName(name);
    if (plain.empty() || isBuiltInSearch(plain) || stages.empty()) {
        throw Error(phrase("a preset needs a stage, and a name that no built-in preset has"));
    }
    std::error_code ignored; // writing the file gives the reason
    fs::create_directories(presetFolder(), ignored);
    writeTextFile(searchPresetPath(plain), searchText(stages));
    return plain;
}

} // namespace smalti
