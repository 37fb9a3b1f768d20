#include "tests/support/Parsers.h"

#include "core/audio/effects/Registry.h"
#include "core/audio/io/Decoder.h"
#include "core/audio/io/FlacFrames.h"
#include "core/audio/io/JoinedFiles.h"
#include "core/audio/io/Markers.h"
#include "core/audio/io/Padding.h"
#include "core/audio/io/RangeReader.h"
#include "core/audio/io/WavRepair.h"
#include "core/audio/playback/DeviceSettings.h"
#include "core/audio/space/LayoutFile.h"
#include "core/audio/space/Vbap.h"
#include "core/base/Text.h"
#include "core/base/TextFile.h"
#include "core/corpus/exchange/CorpusDbReader.h"
#include "core/corpus/exchange/DescriptorFile.h"
#include "core/corpus/exchange/Labels.h"
#include "core/corpus/filter/Pool.h"
#include "core/corpus/store/PieceJson.h"
#include "core/query/stages/Search.h"
#include "core/score/Render.h"
#include "core/score/ScoreJson.h"
#include "core/score/sampler/MidiFile.h"
#include "core/tools/mosaic/MosaicPiece.h"
#include "core/tools/perform/OscMessages.h"
#include "core/tools/perform/TakeJournal.h"
#include "core/tools/piece/NoteList.h"
#include "core/tools/piece/ScoreResults.h"
#include "tests/support/Chunks.h"
#include "tests/support/StoredBlocks.h"

#include <sys/mman.h>
#include <unistd.h>

#include <numeric>

namespace smalti::test {
namespace {

using namespace std::string_literals;

void promise(bool kept, const char* what) {
    if (!kept) {
        throw std::logic_error(what);
    }
}

/// The bytes as a file in memory, until the next call.
std::filesystem::path asFile(std::string_view bytes) {
    static const int descriptor = ::memfd_create("input", MFD_CLOEXEC);
    promise(::ftruncate(descriptor, 0) == 0 && ::pwrite(descriptor, bytes.data(), bytes.size(), 0) == std::ssize(bytes),
            "the input cannot be stored");
    return "/proc/self/fd/" + std::to_string(descriptor);
}

void readFilter(std::string_view input) {
    static const Corpus corpus = [] {
        Corpus made;
        made.apply({.putNodes = {{.id = NodeId{1}, .name = "a.wav", .file = {.path = "/s/a.wav"}}},
                    .addUnits = {{.id = UnitId{1}, .node = NodeId{1}, .tags = TagList(TagId{1})},
                                 {.id = UnitId{2}, .node = NodeId{1}, .tags = TagList(TagId::FirstGroup)}},
                    .putTags = {{.id = TagId{1}, .name = "head"}, {.id = TagId::FirstGroup, .name = "my own"}}});
        return made;
    }();
    promise(poolWhere(corpus, input).size() <= 2, "a filter adds units");
}

void readScoreText(std::string_view input) {
    const Score score = scoreFromJson(input);
    promise(scoreFromJson(scoreToJson(score)) == score, "a Score does not come back");
    // The tiles are mixed from a stand-in, at a low rate.
    const Sound source{kLowestRate, {Samples(500, 0.5F)}};
    std::array<Samples, 2> out{Samples(64), Samples(64)};
    for (const Tile& tile : score.tiles) {
        Voice(source, tile.grain, kLowestRate).mixInto(0, out[0], out[1]);
    }
    promise(std::isfinite(out[0].back()), "a tile is not finite");
}

void readPreset(std::string_view input) {
    const Search stages = parseSearch(readTextFile(asFile(input)));
    promise(parseSearch(searchText(stages)).size() == stages.size(), "a search does not come back");
}

void readEffect(std::string_view input) {
    const std::vector<std::string_view> words = split(input, ' ');
    const std::vector<std::string> settings(words.begin() + 1, words.end());
    promise(!shortName(parseEffectStep(words.front(), settings)).empty(), "an effect has no name");
}

void readSpeakers(std::string_view input) {
    const Vbap vbap(parseSpeakers(input));
    for (const Bearing bearing : {Bearing{0}, {100, 20}, {-150, -90}}) {
        const std::vector<double> gains = vbap.gainsAt(bearing);
        promise(std::abs(std::inner_product(gains.begin(), gains.end(), gains.begin(), 0.0) - 1) < 1e-6,
                "a direction loses power");
    }
}

void readLabelText(std::string_view input) {
    for (const Label& label : readLabels(asFile(input))) {
        promise(label.when.onset >= 0 && label.when.duration >= 0 && std::isfinite(label.when.end()),
                "a label has no time");
    }
}

void readWav(std::string_view input) {
    promise(inspectWav(input, std::ssize(input)).oggStart.value_or(-1) < std::ssize(input),
            "a stream starts past the end");
    const Sound sound = decode(asFile(input)).sound;
    promise(sound.frames() > 0 && std::isfinite(sound.channels.back().back()), "a sound is empty or not finite");
    if (const std::unique_ptr<RangeReader> ranges = openSeekable(asFile(input), kFreshReading)) {
        promise(ranges->read({1, sound.wholeFrames() + 1}).channels ==
                    windowOf(sound, {1, sound.wholeFrames()}).channels,
                "a range is not what the whole holds");
    }
}

std::string wavWithDataSize(char size) {
    return "RIFF\x64\0\0\0WAVEfmt \x10\0\0\0\1\0\1\0\x40\x1F\0\0\x80\x3E\0\0\2\0\x10\0data"s + size + "\0\0\0"s +
           std::string(64, '\1');
}

void readPadding(std::string_view input) {
    const InputFile file(asFile(input));
    promise(paddingOfWav(file).frames.value_or(0) >= 0 && mp4TrackLength(file, 8000).value_or(0) >= 0 &&
                framesInGaplessTag(input).value_or(0) >= 0,
            "a length is negative");
}

std::vector<std::string> paddingSeeds() {
    const auto box = [](const std::string& type, const std::string& body) {
        return bigEndian(8 + body.size()) + type + body;
    };
    const std::string header = box("mdhd", std::string(12, '\0') + bigEndian(8000) + bigEndian(9024) + bigEndian(0));
    const std::string adpcm = littleEndian(0x10011) + littleEndian(8000) + littleEndian(4055) + littleEndian(0x40100) +
                              littleEndian(0x1F90002);
    return {box("ftyp", "M4A ") + box("moov", box("trak", box("mdia", header))),
            riffChunk("RIFF", "WAVE" + riffChunk("fmt ", adpcm) + riffChunk("fact", littleEndian(400)) +
                                  riffChunk("data", std::string(256, '\0'))),
            " 00000000 00000840 000001CA 00000000003F31F6"};
}

void readDescriptorText(std::string_view input) {
    const DescriptorFile file = parseDescriptorFile(input);
    promise(file.values.size() == file.entries.size() * file.headings.size(), "a table has gaps");
    promise(std::ranges::none_of(file.values, [](float value) { return std::isinf(value); }), "a value is not finite");
}

void readMidiBytes(std::string_view input) {
    for (const MidiNote& note : parseMidiFile(input).notes) {
        promise(note.time >= 0 && note.seconds >= 0 && std::isfinite(note.time + note.seconds + note.key),
                "a note has no time");
    }
}

std::vector<std::string> midiSeeds() {
    const std::string pedalled =
        "\0\xB0\x40\x7F\0\xE0\0\x50\0\x90\x3C\x40\x60\x3C\0\0\xF0\1\xF7\x60\xB0\x40\0\0\xFF\x2F\0"s;
    return {
        midiFileBytes(std::array{MidiTrack{"a", {{0, 1, 60}, {0.5, 1, 60}, {1, 0.25, 64, 30, 2}}}}, {90, 3, 0.4}, 2),
        "MThd\0\0\0\6\0\0\0\1\xE7\x28MTrk"s + bigEndian(pedalled.size()) + pedalled};
}

void readReading(std::string_view input) {
    const Reading reading = Reading::fromText(input);
    promise(Reading::fromText(reading.text()) == reading, "a reading does not come back");
}

constexpr const char* kScoreSeed = R"({"format": "smalti-score", "version": 1, "rate": 44100, "seconds": 10.5,
"sources": [{"node": 7, "name": "a.wav", "recipe": {"file": "/s/a.wav", "hash": "9f", "size": 88244, "rate": 44100,
"channels": 1, "transposition": 1, "effects": [{"effect": "comb", "parameters": {"delay": 20}}]}}],
"tiles": [{"unit": 31, "node": 7, "time": 0.25, "offset": 0.2, "length": 0.18, "gain": 0.8, "pan": 0.5, "reverse": true,
"fade_in": 0.002, "fade_out": 0.01, "transposition": 2, "layer": 1, "envelope": [[0.01, 1.1], [0.04, 0.9]],
"bend": [[0, 0.9], [0.1, 1.2]]}]})";

Piece seedPiece() {
    return {.kind = "mosaic",
            .pool = {.nodes = {NodeId{1}}, .units = {UnitId{7}}},
            .settings = {{{"gate", 60}}, {{"segment", "onset"}}},
            .result = resultOf(scoreFromJson(kScoreSeed))};
}

std::string pieceSeed() {
    Piece piece = seedPiece();
    piece.inputs = {{.sound = piece.result.sources.begin()->second.recipe, .node = NodeId{2}},
                    {.piece = Shared(seedPiece())}};
    std::vector<SourceFile> files;
    return pieceToJson(piece, files);
}

void readPieceText(std::string_view input) {
    std::vector<SourceFile> files;
    pieceToJson(pieceFromJson(input, filesOf(seedPiece())), files);
}

void readMosaicText(std::string_view input) {
    Piece piece = seedPiece();
    piece.result.json = Shared(std::string(input));
    resultOf(editedScoreOf(piece));
}

std::string takeSeed() {
    const Score score = scoreFromJson(kScoreSeed);
    const Tile& tile = score.tiles.front();
    return R"({"format":"smalti-take","rate":48000})"
           "\n" +
           toJsonText({{"source", sourceToJson(tile.node, score.sources.at(tile.node))}}) + '\n' +
           toJsonText({{"number", 0}, {"tile", tileToJson(tile)}}) + '\n';
}

} // namespace

bool Parser::accepts(std::string_view input) const {
    try {
        read(input);
        return true;
    } catch (const Error& error) {
        promise(*error.what() != '\0', "an error has no message");
        return false;
    }
}

const std::vector<Parser>& parsers() {
    static const std::vector<Parser> all{
        {"filter",
         {"tag=head and not (pitch>200 or duration<=0.5)", "group=\"my own\" or file=*.wav and id!=3 and effect=none",
          "Écho \"dog bark\" duration<300 ms pitch>C#4 folder=s star=no transposition=+0st tempo!=120"},
         readFilter},
        {"score", {kScoreSeed}, readScoreText},
        {"piece", {pieceSeed()}, readPieceText},
        {"mosaic", {*resultOf(EditedScore{scoreFromJson(kScoreSeed), {{0, {1, 2}}}, {{0}, {1}}}).json}, readMosaicText},
        {"take", {takeSeed()}, [](std::string_view input) { readTake(asFile(input)); }},
        {"corpusdb", {kOlderCorpusDb}, [](std::string_view input) { readCorpusDb(asFile(input)); }},
        {"labels",
         {"0.5\t1.25\thead\n\\\t100\t200\n2,5 2,5 two words\r\n", "\xFF\xFE\x31\0\t\0\x32\0\t\0\xE9\0"s},
         readLabelText},
        {"preset",
         {"# mine\nwhere tag=1 and pitch>0\nrank standardise=yes mfcc=1,power=4\nlimit count=20\nchoose by=rank\n"},
         readPreset},
        {"effect", {"comb delay=20 mix=50", "diffusion preset=spectral-fog amount=0.5"}, readEffect},
        {"descriptors",
         {"unit,a,b\n1,0.5,\"1,200.5\"\n2,NA,-3e2\n", "sep=;\nTitle;;\nfile;onset;x\n\"a;\"\"b\".wav\";0,5;1 200,25\n",
          ",0,1\n7,1,2\n", R"({"cols": 2, "data": {"1": [0.5, null], "a.wav": [1, 2]}})"},
         readDescriptorText},
        {"midi", midiSeeds(), readMidiBytes},
        {"notes",
         {"C4 E4:0.5 -:1 G4+C#5:2 440 A3:1@0.25*0.5"},
         [](std::string_view input) { parseNoteList(input, 1); }},
        {"osc",
         {"#bundle\0\0\0\0\0\0\0\0\1\0\0\0\x20/smalti/position\0\0\0\0,ff\0\x3F\0\0\0\x3F\0\0\0"s,
          "/smalti/position\0\0\0\0,ffF\0\0\0\0\x3F\0\0\0\x3F\0\0\0"s,
          "/smalti/direction\0\0\0,ff\0\x3F\0\0\0\x3F\0\0\0"s},
         [](std::string_view input) { parseOscPacket(input); }},
        {"markers",
         {wavWithChunks(8,
                        cueChunk({2, 5}) + riffChunk("LIST", "adtl" + riffChunk("labl", littleEndian(1) + "a") +
                                                                 riffChunk("ltxt", littleEndian(1) + littleEndian(2))),
                        true),
          rifxWithCue(8, 2),
          "FORM\0\0\0\x18"
          "AIFFMARK\0\0\0\x0C\0\1\0\1\0\0\0\5\3one"s},
         [](std::string_view input) { readMarkers(InputFile(asFile(input))); }},
        {"joined",
         {wavWithChunks(2, "") + wavWithChunks(2, ""),
          "OggS\0\2"s + std::string(20, '\0') + "\1\1xOggS" + std::string(23, '\0'),
          "fLaC\0\0\0\x22........fLaC\0\0\0\x22"s},
         [](std::string_view input) { findJoinedParts(InputFile(asFile(input))); }},
        {"flac",
         {"fLaC\xFF\xF8\xC9\x08\0\x95....\xFF\xF8\x79\x08\1\0\x10\x33"s},
         [](std::string_view input) { isOneFlacStream(InputFile(asFile(input)), 4113, 1); }},
        {"speakers",
         {"# a dome\n30 0\n-30;0\nlfe\n110,0\n-110, 5\n0\t62,5\n", "0\n180\n", "0 90\n0 -90\n"},
         readSpeakers},
        {"channels", {"1-4, 8 7"}, [](std::string_view input) { parseOutputChannels(input); }},
        {"padding", paddingSeeds(), readPadding},
        {"reading", {"trimmed ambix"}, readReading},
        parserOfBlocks("units", "unit_blocks", "units"),
        parserOfBlocks("floats", "unit_blocks", "later_floats"),
        parserOfBlocks("tags", "tag_blocks", "runs"),
        {"wav", {wavWithDataSize(64), wavWithDataSize(0)}, readWav}};
    return all;
}

} // namespace smalti::test
