#include "tests/support/Fixtures.h"

#include "core/audio/io/Encoder.h"
#include "core/base/Random.h"
#include "core/base/system/File.h"
#include "core/corpus/model/FolderEdits.h"
#include "core/corpus/store/Schema.h"
#include "core/tools/registry/Making.h"

#include <QProcess>

#include <fstream>

namespace smalti::test {

Scratch::~Scratch() {
    std::error_code ignored;
    fs::remove_all(path(), ignored);
}

fs::path Scratch::path() const {
    return fs::canonical(folder_.path().toStdString());
}

fs::path Scratch::operator/(const fs::path& name) const {
    fs::create_directories((path() / name).parent_path());
    return path() / name;
}

fs::path Scratch::write(const fs::path& name, const Sound& sound) const {
    encode(sound, *this / name, SampleFormat::Float);
    return *this / name;
}

fs::path Scratch::write(const fs::path& name, std::string_view bytes) const {
    std::ofstream(*this / name, std::ios::binary) << bytes;
    return *this / name;
}

std::string bytesOf(const fs::path& path) {
    InputFile file(path);
    return file.read(file.size());
}

QString text(const std::string& utf8) {
    return QString::fromStdString(utf8);
}

QString failureOf(const std::function<void()>& action) {
    try {
        action();
        return {};
    } catch (const std::exception& failure) {
        return failure.what();
    }
}

fs::path demoSounds() {
    return SMALTI_DEMO_SOUNDS;
}

fs::path sourceFolder() {
    return SMALTI_SOURCE_DIR;
}

fs::path outsideData(const fs::path& name) {
    return sourceFolder().parent_path() / "shared" / "data" / name;
}

Edit importEdit(const Corpus& corpus, const std::vector<fs::path>& paths, const Segmentation& segmentation,
                ImportReport* report) {
    Progress progress;
    std::vector<NewSound> sounds;
    const ImportReport outcome = importSounds(corpus, paths, {segmentation}, progress,
                                              [&](NewSound sound) { sounds.push_back(std::move(sound)); });
    if (report != nullptr) {
        *report = outcome;
    }
    return addSounds(corpus, std::move(sounds));
}

Corpus corpusOf(const std::vector<fs::path>& paths, const Segmentation& segmentation, ImportReport* report) {
    Corpus corpus;
    corpus.apply(importEdit(corpus, paths, segmentation, report));
    corpus.apply(rememberFolders(corpus, paths));
    return corpus;
}

void workOn(Corpus& corpus, const std::function<Edit(const EditContext&)>& work) {
    SoundCache cache;
    Progress progress;
    corpus.apply(work({corpus, cache, progress}));
}

Sound soundOf(const Corpus& corpus, NodeId node) {
    return *SoundCache().get(recipeOf(corpus, node), SoundCache::kOwnRate);
}

const Piece& pieceCalled(const Corpus& corpus, std::string_view name) {
    for (const auto& [id, piece] : corpus.pieces()) {
        if (piece->name == name) {
            return *piece;
        }
    }
    throw Error("no piece is called " + std::string(name));
}

Sound soundOf(const Corpus& corpus, const Piece& piece) {
    SoundCache cache;
    Memos memos;
    Progress progress;
    return *renderPiece(piece, makeContext(corpus, cache, memos, progress)).sound;
}

QString cutsOf(const Corpus& corpus, std::int64_t node) {
    const auto rounded = [](double time) { return QString::number(std::round(time * 1000) / 1000); };
    QStringList cuts;
    for (const Unit& unit : unitsOf(corpus, NodeId{node})) {
        cuts << rounded(unit.segment.onset) + '-' + rounded(unit.segment.end());
        for (const TagId tag : unit.tags.numbered()) {
            cuts.back() += QStringLiteral(":%1").arg(toNumber(tag));
        }
    }
    return cuts.join(' ');
}

fs::path corpusOfFormat(const Scratch& scratch, int version) {
    const std::string name = "corpus-format-" + std::to_string(version);
    fs::path path = scratch.write(name + ".smalti", "");
    Database(path, path).execute(bytesOf(sourceFolder() / "tests/data" / (name + ".sql")));
    return path;
}

Corpus randomCorpus(std::size_t count, std::uint64_t seed) {
    Random random(seed);
    NewSound sound{
        .node = {.name = "random", .file = {.rate = 44'100, .channels = 1}, .seconds = static_cast<double>(count)}};
    for (std::size_t i = 0; i < count; ++i) {
        Unit unit{.segment = {static_cast<double>(i), 1}};
        double spread = 30;
        for (float& value : unit.descriptors.values) {
            value = static_cast<float>(random.between(-spread, spread));
            spread *= 0.9;
        }
        sound.units.push_back(unit);
    }
    Corpus corpus;
    corpus.apply(addSounds(corpus, {sound}));
    return corpus;
}

bool sameContents(const Corpus& one, const Corpus& other) {
    bool same = one.nodes() == other.nodes() && one.tags() == other.tags() && one.groups() == other.groups() &&
                one.addedFolders() == other.addedFolders() && one.units().size() == other.units().size() &&
                one.pieces() == other.pieces() && one.layouts() == other.layouts() &&
                one.settings() == other.settings() && one.imported() == other.imported();
    for (Row row = 0; same && row < one.units().size(); ++row) {
        same = one.units().unit(row) == other.units().unit(row);
    }
    return same;
}

std::vector<std::int64_t> idsWhere(const Corpus& corpus, std::string_view filter) {
    std::vector<std::int64_t> ids;
    for (const UnitId unit : unitsIn(corpus, poolWhere(corpus, filter))) {
        ids.push_back(toNumber(unit));
    }
    return ids;
}

Outcome run(const QString& program, const std::vector<std::string>& arguments) {
    QStringList words;
    for (const std::string& argument : arguments) {
        words << text(argument);
    }
    QProcess process;
    process.start(program, words);
    constexpr int kPatienceMs = 120'000;
    const bool ended = process.waitForFinished(kPatienceMs) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

void ffmpeg(std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), {"-v", "error", "-y"});
    if (const Outcome outcome = run("ffmpeg", arguments); outcome.status != 0) {
        throw Error("ffmpeg failed: " + outcome.err.toStdString());
    }
}

QString cliProgram() {
    return SMALTI_CLI;
}

Outcome cli(const std::vector<std::string>& arguments) {
    return run(cliProgram(), arguments);
}

double measure(const std::vector<std::string>& arguments) {
    std::vector<std::string> all{sourceFolder() / "tests/tools/measure.py"};
    all.insert(all.end(), arguments.begin(), arguments.end());
    const Outcome outcome = run("/usr/bin/python3", all);
    return outcome.status == 0 ? outcome.out.section(' ', 0, 0).toDouble() : std::nan("");
}

} // namespace smalti::test
