#include "core/tools/piece/NoteList.h"

#include "core/audio/dsp/Pitch.h"
#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"

#include <algorithm>
#include <sstream>

namespace smalti {

double parsePitch(std::string_view text) {
    const std::string name = lowered(trimmed(text));
    const std::optional<double> key = parseNoteName(name);
    const std::optional<double> hertz =
        key ? hertzOfKey(*key) : parseNumber(trimmed(std::string_view(name).substr(0, name.rfind("hz"))));
    if (!hertz) {
        throw Error(phrase("\"{}\" is no pitch; write one such as C4, F#3 or 440", text));
    }
    if (*hertz < kNoteFrequency.min || *hertz > kNoteFrequency.max) {
        throw Error(phrase("\"{}\" is outside the range of {} to {} Hz", text, kNoteFrequency.min, kNoteFrequency.max));
    }
    return *hertz;
}

namespace {

/// Takes the number after `sign` off the end of `rest`, which is what is left of `word`.
std::optional<double> takeNoteMark(std::string_view& rest, char sign, double most, std::string_view word) {
    const std::size_t at = rest.find(sign);
    if (at == std::string_view::npos) {
        return std::nullopt;
    }
    const std::optional<double> number = parseNumber(rest.substr(at + 1));
    if (!number || *number < 0 || *number > most) {
        throw Error(phrase("\"{}\" needs a number from 0 to {} after its {}, as in C4:0.5@2*0.7", word, most, sign));
    }
    rest = rest.substr(0, at);
    return number;
}

std::string pitchWord(double hertz) {
    constexpr std::array kNames{"C", "C#", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B"};
    const long key = std::lround(keyOfHertz(hertz));
    const bool isOnAKey = std::abs(keyOfHertz(hertz) - static_cast<double>(key)) < 1e-3;
    return isOnAKey ? fmt::format("{}{}", kNames.at(key % 12), key / 12 - 1) : fmt::format("{:.6g}", hertz);
}

} // namespace

std::string noteListText(std::span<const ListedNote> notes) {
    const auto rounded = [](double value) { return std::round(value * 1e4) / 1e4; };
    std::string text;
    double end = 0;
    for (const ListedNote& note : notes) {
        text += fmt::format("{}{}:{}", text.empty() ? "" : " ", pitchWord(note.hertz), rounded(note.seconds));
        text += rounded(note.time) != rounded(end) ? fmt::format("@{}", rounded(note.time)) : "";
        text += note.gain != 1 ? fmt::format("*{:.3g}", note.gain) : "";
        end = rounded(note.time) + rounded(note.seconds);
    }
    return text;
}

std::vector<ListedNote> parseNoteList(std::string_view text, double usualSeconds) {
    std::vector<ListedNote> notes;
    double time = 0;
    double end = 0;
    std::istringstream words{std::string(text)};
    for (std::string word; words >> word;) {
        if (word.size() > 1 && (word.ends_with(',') || word.ends_with(';'))) {
            word.pop_back();
        }
        std::string_view rest = word;
        const double gain = takeNoteMark(rest, '*', 1, word).value_or(1);
        time = takeNoteMark(rest, '@', kLongestNoteListSeconds, word).value_or(time);
        const std::vector<std::string_view> sides = split(rest, ':');
        const double seconds = sides.size() == 1 ? usualSeconds : parseNumber(sides[1]).value_or(0);
        if (sides.size() > 2 || seconds < kNoteSeconds.min || seconds > kNoteSeconds.max) {
            throw Error(phrase("\"{}\" needs a length from {} to {} seconds after its colon, as in C4:0.5", word,
                               kNoteSeconds.min, kNoteSeconds.max));
        }
        for (const std::string_view pitch : sides[0] == "-" ? std::vector<std::string_view>() : split(sides[0], '+')) {
            notes.push_back({time, seconds, parsePitch(pitch), gain});
        }
        time += seconds;
        end = std::max(end, time);
    }
    if (notes.empty() || end > kLongestNoteListSeconds) {
        throw Error(notes.empty() ? phrase("there are no notes; write some such as C4 E4 G4:2")
                                  : phrase("the notes last over an hour"));
    }
    std::ranges::stable_sort(notes, {}, &ListedNote::time);
    return notes;
}

} // namespace smalti
