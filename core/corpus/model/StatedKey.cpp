#include "core/corpus/model/StatedKey.h"

#include "core/base/Text.h"

#include <array>
#include <cmath>

namespace smalti {
namespace {

constexpr std::array<std::string_view, 3> kAccidentalSigns{"#", "♯", "♭"};

/// Both codes count round the circle of fifths. A minor key shares the number of its relative major.
std::optional<Key> keyOfWheelCode(NameWord number, NameWord letter) {
    const double hour = parseNumber(number.text).value_or(0);
    if (hour < 1 || hour > 12 || hour != std::round(hour) || !letter.isAnyOf({"a", "b", "m", "d"})) {
        return std::nullopt;
    }
    const int hourOfC = letter.isAnyOf({"a", "b"}) ? 8 : 1;
    const int major = 7 * (static_cast<int>(hour) - hourOfC + 12) % 12;
    return letter.isAnyOf({"a", "m"}) ? Key{(major + 9) % 12, Key::Mode::Minor} : Key{major, Key::Mode::Major};
}

bool namesPitchedSound(const NameWords& words) {
    return words.holdAnyOf({"bass",     "bassline", "sub",     "808",    "reese",  "synth",    "pad",     "pads",
                            "lead",     "arp",      "pluck",   "stab",   "chord",  "chords",   "melody",  "riff",
                            "note",     "drone",    "keys",    "piano",  "rhodes", "organ",    "guitar",  "guit",
                            "gtr",      "harp",     "strings", "violin", "viola",  "cello",    "brass",   "trumpet",
                            "trombone", "tuba",     "sax",     "flute",  "oboe",   "clarinet", "bassoon", "marimba",
                            "choir",    "vocal",    "vox"}) &&
           !words.holdAnyOf({"drum", "drums"});
}

/// A key as it is spelt in the words from `first` on, before its surroundings are weighed.
struct SpeltKey {
    Key key;
    int end = 0;          ///< the word after it
    bool inFull = false;  ///< with "min", "major" or the like
    bool altered = false; ///< with a sharp or a flat
};

std::optional<SpeltKey> keySpeltAt(const NameWords& words, int first) {
    const std::string_view text = words[first].text;
    constexpr std::size_t kLongestKeyWord = 11; // "Fsharpminor"
    const NameWord letter{text.substr(0, 1)};
    if (text.size() > kLongestKeyWord || !letter.isAnyOf({"a", "b", "c", "d", "e", "f", "g"})) {
        return std::nullopt;
    }
    std::string spelling(text);
    int end = first + 1;
    if (words[end].isAnyOf({"sharp", "flat"})) {
        spelling += words[end++].text;
    }
    if (words[end].isAnyOf({"min", "minor", "maj", "major"})) {
        spelling += words[end++].text;
    }
    const std::optional<Key> key = parseKey(spelling);
    if (!key) {
        return std::nullopt;
    }
    return SpeltKey{.key = *key,
                    .end = end,
                    .inFull = key->mode != Key::Mode::Unknown && !spelling.ends_with('m') && !spelling.ends_with('M'),
                    .altered = parseKey(letter.text).value_or(*key).tonic != key->tonic};
}

bool speaksOfMusic(const NameWords& words) {
    return words.holdAnyOf({"bpm"}) || namesPitchedSound(words);
}

/// For "Am", "Eb" and "Bbm".
bool isShortFormAKey(const NameWords& words, int at) {
    const NameWord word = words[at];
    const NameWord previous = words[at - 1];
    const NameWord next = words[at + 1];
    const bool isInitials = word.text[1] <= 'Z' || word.text == "fm"; // "FM", "AB" and "dB"
    const bool isUnit = previous.isNumber() && word.before != '_' && (word.is("db") || word.text == "am");
    if (isInitials || isUnit || previous.is("i")) {
        return false;
    }
    const bool isCapitalised = word.text[0] <= 'Z';
    const bool isWordToo = word.isAnyOf({"am", "em", "ab", "db", "gb", "fm"});
    const bool isSuffix = word.before == '_' && !previous.isNumber() && (next.text.empty() || next.isNumber());
    return speaksOfMusic(words) || (isCapitalised && (!isWordToo || isSuffix));
}

/// For "C", and for a note such as "C4".
bool isLetterAKey(const NameWords& words, int at) {
    const NameWord word = words[at];
    const NameWord next = words[at + 1];
    const bool isEnding = (at > 0 && word.before == 0) || word.before == '\''; // "DnB", "8A" and "she'd"
    const bool isCode = next.before == 0 && next.text.size() > 1;              // "C414"
    const bool wordFollows = !next.text.empty() && !next.isNumber();
    const bool isArticle = word.is("a") && wordFollows && (next.before == ' ' || word.text == "a" || at == 0);
    return !isEnding && !isCode && !isArticle && namesPitchedSound(words);
}

bool isMeantAsKey(const NameWords& words, int at, const SpeltKey& spelt) {
    const NameWord word = words[at];
    if (words[at - 1].is("key") || (words[at - 1].is("of") && words[at - 2].is("key"))) {
        return true;
    }
    if (spelt.inFull) {
        const NameWord next = words[spelt.end];
        const bool wordFollows = !next.text.empty() && !next.isNumber();
        const bool mayBeEnglish = word.is("a") && !spelt.altered && wordFollows; // "a major storm"
        return !mayBeEnglish || speaksOfMusic(words);
    }
    if (words.isLabel(at)) {
        return false;
    }
    const bool hasSign = std::ranges::any_of(
        kAccidentalSigns, [&](std::string_view sign) { return word.text.find(sign) != std::string_view::npos; });
    if (hasSign) {
        return true;
    }
    if (spelt.end > at + 1) {
        return !word.is("a") || words[spelt.end].text.empty(); // "B flat", but not "a sharp crack"
    }
    return word.text.size() > 1 ? isShortFormAKey(words, at) : isLetterAKey(words, at);
}

} // namespace

std::optional<Key> keyInTag(std::string_view text) {
    if (const std::optional<Key> key = parseKey(text)) {
        return key;
    }
    const NameWords words(text);
    const std::optional<Key> coded = keyOfWheelCode(words[0], words[1]);
    return coded ? coded : keyInWords(words);
}

std::optional<Key> keyInWords(const NameWords& words) {
    std::optional<Key> tonicAlone;
    for (int first = 0; first < words.count(); ++first) {
        const std::optional<SpeltKey> spelt = keySpeltAt(words, first);
        if (!spelt || !isMeantAsKey(words, first, *spelt)) {
            continue;
        }
        if (spelt->key.mode != Key::Mode::Unknown) {
            return spelt->key;
        }
        tonicAlone = tonicAlone && !spelt->altered ? tonicAlone : spelt->key;
    }
    return tonicAlone;
}

} // namespace smalti
