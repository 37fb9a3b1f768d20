#include "core/corpus/model/StatedTraits.h"

#include "core/base/Text.h"
#include "core/corpus/model/StatedKey.h"

#include <bit>
#include <cmath>

namespace smalti {
namespace {

/// Whether `seconds` at `tempo` is as many beats as a loop might have.
bool lastsWholeMeasures(double seconds, double tempo) {
    constexpr double kSlackSeconds = 0.01;
    constexpr double kMostBeats = 128;
    const double beats = std::round(seconds * tempo / 60);
    const bool isWhole = beats >= 4 && beats <= kMostBeats && std::abs(beats * 60 / tempo - seconds) <= kSlackSeconds;
    if (!isWhole) {
        return false;
    }
    // A clip of 10 or 30 seconds is whole beats at many tempi by chance.
    const auto count = static_cast<unsigned>(beats);
    const bool isRoundLength = std::abs(seconds - std::round(seconds)) <= kSlackSeconds;
    return std::has_single_bit(count) || (!isRoundLength && (count % 4 == 0 || count % 6 == 0));
}

std::optional<double> numberWithin(NameWord word, double least, double most) {
    const std::optional<double> number = word.isNumber() ? parseNumber(word.text) : std::nullopt;
    return number && *number >= least && *number <= most ? number : std::nullopt;
}

/// As in "128bpm", "BPM 128" and "tempo: 128". A range such as "120-130 BPM" states none.
std::optional<double> markedTempo(const NameWords& words) {
    const auto tempoAt = [&](int at) { return numberWithin(words[at], 30, 300); };
    for (int at = 0; at < words.count(); ++at) {
        const bool isUnit = words[at].is("bpm");
        if (!isUnit && !words[at].is("tempo")) {
            continue;
        }
        const std::optional<double> before = isUnit ? tempoAt(at - 1) : std::nullopt;
        const std::optional<double> after = tempoAt(at + 1);
        const bool leansForward = words[at].before != 0 && words[at + 1].before == 0; // "Loop_64_bpm120"
        if (after && (!before || leansForward)) {
            return after;
        }
        if (before) {
            constexpr double kWidestRange = 1.5;
            const double from = words[at - 1].before == '-' ? tempoAt(at - 2).value_or(0) : 0;
            return from < *before && from * kWidestRange > *before ? std::nullopt : before;
        }
    }
    return std::nullopt;
}

/// A number with no unit, which the sound's length has to bear out.
std::optional<double> bareTempo(const NameWords& words, double seconds) {
    for (int at = 0; at < words.count(); ++at) {
        const std::optional<double> tempo = numberWithin(words[at], 60, 200);
        if (tempo && lastsWholeMeasures(seconds, *tempo) && !words.isLabel(at) &&
            !words[at + 1].isAnyOf({"hz", "khz", "k", "kbps", "ms", "s", "db", "m", "cm", "mm"})) {
            return tempo;
        }
    }
    return std::nullopt;
}

struct NamedForms {
    bool loop = false;
    bool oneShot = false;
};

NamedForms formsNamedIn(const NameWords& words) {
    NamedForms named;
    for (int at = 0; at < words.count(); ++at) {
        const NameWord word = words[at];
        const NameWord previous = words[at - 1];
        named.loop |= word.isAnyOf({"loop", "loops", "drumloop", "drumloops", "bassloop", "bassloops", "toploop"}) &&
                      !previous.isAnyOf({"no", "non", "sustain", "sus", "fruity"});
        named.oneShot |= word.isAnyOf({"oneshot", "oneshots"}) ||
                         (word.isAnyOf({"shot", "shots"}) && previous.isAnyOf({"one", "1"})) ||
                         (word.is("hits") && previous.isAnyOf({"single", "drum"}));
    }
    return named;
}

/// A later source may also give the mode of a tonic that is known.
void offerStatedKey(StatedTraits& stated, std::optional<Key> key) {
    if (key && (!stated.key || (stated.key->mode == Key::Mode::Unknown && stated.key->tonic == key->tonic))) {
        stated.key = key;
    }
}

StatedTraits traitsInMetadata(const Metadata& metadata) {
    StatedTraits stated{.tempo = metadata.tempo, .key = {}, .form = {}};
    for (const auto& [name, text] : metadata.texts) {
        if (name == "key" || name == "initialkey") {
            std::optional<Key> key = keyInTag(text);
            if (key && key->mode == Key::Mode::Unknown && name == "initialkey") {
                key->mode = Key::Mode::Major; // as ID3 defines TKEY
            }
            offerStatedKey(stated, key);
        } else if (text == "one-shot" || text == "loop") {
            stated.form = text == "loop" ? Form::Loop : Form::OneShot;
        }
    }
    for (const auto& [name, text] : metadata.texts) {
        if (NameWord{name}.isAnyOf({"title", "description", "comment", "keywords", "bpm", "tempo"})) {
            const bool isTempoTag = name == "tempo" || name == "bpm";
            const NameWords words(text);
            if (!stated.tempo) {
                stated.tempo = isTempoTag ? numberWithin(words[0], 30, 300) : markedTempo(words);
            }
            // Prose is full of single letters.
            const std::optional<Key> key = keyInWords(words);
            offerStatedKey(stated,
                           key && (key->mode != Key::Mode::Unknown || words.holdAnyOf({"key"})) ? key : std::nullopt);
        }
    }
    return stated;
}

bool namesDrum(const std::filesystem::path& file) {
    const std::string name = file.stem();
    return NameWords(name).holdAnyOf({"drum",  "drums",      "beat", "break", "top",    "tops", "fill",
                                      "perc",  "percussion", "kick", "snare", "clap",   "hat",  "hats",
                                      "hihat", "hh",         "ride", "crash", "shaker", "tom"});
}

/// Takes the last part off a path.
std::string_view takeLastName(std::string_view& path) {
    const std::size_t slash = path.rfind('/');
    const std::string_view name = path.substr(slash + 1);
    path = path.substr(0, slash == std::string_view::npos ? 0 : slash);
    return name;
}

} // namespace

StatedTraits statedTraits(const Metadata& metadata, const std::filesystem::path& file, double seconds) {
    constexpr int kNearestFolders = 3;
    constexpr double kShortestLoopSeconds = 0.5;
    StatedTraits stated = traitsInMetadata(metadata);
    bool formIsOpen = !stated.form;
    std::string_view path = file.native();
    for (int depth = 0; depth <= kNearestFolders && !path.empty(); ++depth) {
        const std::string_view name = takeLastName(path);
        const bool isFolder = depth > 0;
        const NameWords words(isFolder ? name : name.substr(0, name.rfind('.')));
        if (const NamedForms named = formsNamedIn(words); formIsOpen && (named.loop || named.oneShot)) {
            formIsOpen = false; // even by "Loops and One Shots", which leaves it unknown
            if (!named.loop) {
                stated.form = Form::OneShot;
            } else if (!named.oneShot && seconds >= kShortestLoopSeconds) {
                stated.form = Form::Loop;
            }
        }
        // A construction kit's folder gives the tempo of its loops, not of the hits among them.
        const bool isHit = stated.form == Form::OneShot || seconds < kShortestLoopSeconds;
        if (!stated.tempo && !(isFolder && isHit)) {
            stated.tempo = markedTempo(words);
        }
        if (!stated.tempo && !isHit) {
            stated.tempo = bareTempo(words, seconds);
        }
        // Folders are also lettered, and a kit's drums are not in its key.
        const std::optional<Key> key = keyInWords(words);
        if (!isFolder || (key && key->mode != Key::Mode::Unknown && !namesDrum(file))) {
            offerStatedKey(stated, key);
        }
    }
    // ACID and Apple loops store a tempo, and no other mark.
    if (formIsOpen && metadata.tempo && lastsWholeMeasures(seconds, *metadata.tempo)) {
        stated.form = Form::Loop;
    }
    // Editors write middle C for any sound, and a drum's root is only its place on the keyboard.
    constexpr int kMiddleC = 60;
    if (metadata.rootKey && metadata.rootKey != kMiddleC && (metadata.tempo || !metadata.loops.empty())) {
        offerStatedKey(stated, Key{*metadata.rootKey % 12, Key::Mode::Unknown});
    }
    return stated;
}

} // namespace smalti
