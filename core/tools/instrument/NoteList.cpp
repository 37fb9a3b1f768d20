#include "core/tools/instrument/NoteList.h"

#include "core/audio/dsp/Pitch.h"
#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"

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

std::vector<ListedNote> parseNoteList(std::string_view text, double usualSeconds) {
    std::vector<ListedNote> notes;
    double time = 0;
    std::istringstream words{std::string(text)};
    for (std::string word; words >> word;) {
        if (word.size() > 1 && (word.ends_with(',') || word.ends_with(';'))) {
            word.pop_back();
        }
        const std::vector<std::string_view> sides = split(word, ':');
        const double seconds = sides.size() == 1 ? usualSeconds : parseNumber(sides[1]).value_or(0);
        if (sides.size() > 2 || seconds < kNoteSeconds.min || seconds > kNoteSeconds.max) {
            throw Error(phrase("\"{}\" needs a length from {} to {} seconds after its colon, as in C4:0.5", word,
                               kNoteSeconds.min, kNoteSeconds.max));
        }
        for (const std::string_view pitch : sides[0] == "-" ? std::vector<std::string_view>() : split(sides[0], '+')) {
            notes.push_back({time, seconds, parsePitch(pitch)});
        }
        time += seconds;
    }
    if (notes.empty() || time > kLongestNoteListSeconds) {
        throw Error(notes.empty() ? phrase("there are no notes; write some such as C4 E4 G4:2")
                                  : phrase("the notes last over an hour"));
    }
    return notes;
}

} // namespace smalti
