#include "core/corpus/store/PieceRecords.h"

#include "core/base/Translation.h"
#include "core/corpus/sounds/SourceSound.h"
#include "core/corpus/store/PieceJson.h"
#include "core/corpus/store/Schema.h"

#include <fmt/format.h>

namespace smalti {
namespace {

/// The file beside a corpus that has been moved along with it, or else where it was.
std::filesystem::path presentPlace(const SourceFile& file, const std::filesystem::path& byRelativePath) {
    SourceFile beside = file;
    beside.path = byRelativePath;
    if (beside.path == file.path || !seemsPresent(beside)) {
        return file.path;
    }
    // Reading it is worth the time only where there are two to choose from.
    return !seemsPresent(file) || holdsContent(beside.path, file) ? beside.path : file.path;
}

std::map<PieceId, std::vector<SourceFile>> readPieceFiles(Database& database, const std::filesystem::path& folder) {
    std::map<PieceId, std::vector<SourceFile>> files;
    std::map<std::pair<std::string, std::string>, std::filesystem::path> places; // by stored path and hash
    const std::int64_t format = database.integer("PRAGMA user_version");
    Statement select(database,
                     fmt::format("SELECT piece, path, relative_path, hash, size, modified, rate, channels, {}, {} "
                                 "FROM piece_files ORDER BY piece, number",
                                 format >= kFormatWithSampleHashes ? "samples_hash" : "''",
                                 format >= kFormatWithReadings ? "reading" : "''")
                         .c_str());
    while (select.next()) {
        SourceFile file{.path = select.text(1),
                        .hash = select.text(3),
                        .stamp = {.size = select.integer(4), .modified = select.integer(5)},
                        .rate = static_cast<int>(select.integer(6)),
                        .channels = static_cast<int>(select.integer(7)),
                        .samplesHash = select.text(8)};
        file.reading = storedReading(database, select.text(9));
        const auto [place, isNew] = places.try_emplace({file.path.native(), file.hash});
        if (isNew) {
            place->second = presentPlace(file, (folder / select.text(2)).lexically_normal());
        }
        file.path = place->second;
        files[PieceId{select.integer(0)}].push_back(std::move(file));
    }
    return files;
}

} // namespace

std::vector<Shared<Piece>> readPieces(Database& database, const std::filesystem::path& folder) {
    constexpr std::int64_t kLargestPieceId = std::int64_t{1} << 53U;
    std::map<PieceId, std::vector<SourceFile>> files = readPieceFiles(database, folder);
    std::vector<Shared<Piece>> pieces;
    for (Statement select(database, "SELECT id, kind, name, json, result FROM pieces ORDER BY id"); select.next();) {
        const PieceId id{select.integer(0)};
        Piece piece;
        try {
            if (toNumber(id) < 1 || toNumber(id) > kLargestPieceId) {
                throw Error(phrase("its id cannot be read"));
            }
            piece = pieceFromJson(select.text(3), files[id]);
        } catch (const Error& error) {
            throw FileError(database.shownPath(),
                            phrase("the corpus file is damaged (the piece \"{}\": {})", select.text(2), error.what()));
        }
        piece.id = id;
        piece.kind = select.text(1);
        piece.name = select.text(2);
        if (!select.isNull(4)) {
            piece.result.json = Shared(select.text(4));
        }
        pieces.emplace_back(std::move(piece));
    }
    return pieces;
}

void writePieces(Database& database, const Edit& edit, const std::filesystem::path& folder) {
    if (!edit.changesPieces()) {
        return;
    }
    runForEach(database, "DELETE FROM pieces WHERE id = ?", edit.removePieces);
    runForEach(database, "DELETE FROM piece_files WHERE piece = ?", edit.removePieces);

    Statement put(database, "REPLACE INTO pieces (id, kind, name, json, result) VALUES (?, ?, ?, ?, ?)");
    Statement forgetFiles(database, "DELETE FROM piece_files WHERE piece = ?");
    Statement putFile(database, "INSERT INTO piece_files (piece, number, path, relative_path, hash, size, modified, "
                                "rate, channels, samples_hash, reading) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)");
    for (const Shared<Piece>& piece : edit.putPieces) {
        const std::int64_t id = toNumber(piece->id);
        std::vector<SourceFile> files;
        const std::string json = pieceToJson(*piece, files);
        const Shared<std::string>& result = piece->result.json;
        put.run(id, piece->kind, piece->name, json, result ? std::optional<std::string_view>(*result) : std::nullopt);
        forgetFiles.run(id);
        for (int number = 0; const SourceFile& file : files) {
            putFile.run(id, number++, file.path.native(), file.path.lexically_relative(folder).native(), file.hash,
                        file.stamp.size, file.stamp.modified, file.rate, file.channels, file.samplesHash,
                        file.reading.text());
        }
    }
}

} // namespace smalti
