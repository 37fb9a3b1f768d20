#include "core/tools/perform/TakeJournal.h"

#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/base/system/File.h"
#include "core/score/ScoreJson.h"
#include "core/score/Sources.h"

namespace smalti {
namespace {

constexpr std::string_view kTakeFormat = "smalti-take";

} // namespace

TakeJournal::TakeJournal(std::filesystem::path path, int rate) : path_(std::move(path)), file_(path_) {
    writeLine(toJsonText({{"format", kTakeFormat}, {"rate", rate}}));
}

void TakeJournal::write(std::size_t number, const Tile& tile, const NamedRecipe& source) {
    if (written_.insert(tile.node).second) {
        writeLine(toJsonText({{"source", sourceToJson(tile.node, source)}}));
    }
    writeLine(toJsonText({{"number", number}, {"tile", tileToJson(tile)}}));
}

void TakeJournal::writeLine(const std::string& line) {
    if (!(file_ << line << '\n' << std::flush)) {
        failToWrite(path_);
    }
}

Score readTake(const std::filesystem::path& path) {
    InputFile file(path);
    const std::string text = file.read(static_cast<std::size_t>(file.size()));
    std::vector<std::string_view> lines = split(text, '\n');
    if (!lines.empty() && !nlohmann::json::accept(lines.back())) {
        lines.pop_back(); // it was cut short, or is the nothing after the last line end
    }

    Score take;
    std::map<std::int64_t, Tile> tiles;
    try {
        const JsonDocument heading(lines.empty() ? "{}" : lines.front());
        if (!heading.root().has("format") || heading.root()["format"].text() != kTakeFormat) {
            throw Error(phrase("it is not a take of Smalti's"));
        }
        take.rate = static_cast<int>(heading.root()["rate"].number(kLowestRate, kHighestRate));
        for (const std::string_view line : std::span(lines).subspan(1)) {
            const JsonDocument document(trimmed(line).empty() ? "{}" : line);
            if (const JsonValue json = document.root(); json.has("source")) {
                take.sources.insert(sourceFromJson(json["source"]));
            } else if (json.has("tile")) {
                tiles[json["number"].integer()] = tileFromJson(json["tile"], take);
            }
        }
    } catch (const Error& error) {
        throw FileError(path, error.what());
    }
    for (auto& [number, tile] : tiles) {
        take.tiles.push_back(std::move(tile));
    }
    layOutTake(take);
    return take;
}

void layOutTake(Score& take) {
    constexpr std::size_t kMostLayers = 8;
    tidy(take);
    std::vector<double> ends; // of each layer
    for (Tile& tile : take.tiles) {
        auto layer =
            std::ranges::find_if(ends, [&](double end) { return end <= tile.time + tile.grain.fadeIn + 1e-3; });
        if (layer == ends.end()) {
            layer = ends.size() < kMostLayers ? ends.emplace(layer) : std::ranges::min_element(ends);
        }
        *layer = tile.time + tile.grain.length;
        tile.layer = static_cast<int>(layer - ends.begin());
    }
}

} // namespace smalti
