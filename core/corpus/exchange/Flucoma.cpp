#include "core/corpus/exchange/Flucoma.h"

#include "core/base/Error.h"
#include "core/base/Json.h"

#include <fmt/ranges.h>

#include <algorithm>

namespace smalti {

namespace {

std::string flucomaJson(std::size_t columns, const std::vector<std::string>& points) {
    return fmt::format("{{\"cols\": {}, \"data\": {{\n{}\n}}}}\n", columns, fmt::join(points, ",\n"));
}

} // namespace

FlucomaDataset flucomaDataset(const Corpus& corpus, std::span<const Row> rows, std::span<const Descriptor> descriptors,
                              std::span<const ImportedColumn> imported) {
    FlucomaDataset dataset;
    std::vector<std::span<const float>> columns;
    for (const Descriptor descriptor : descriptors) {
        dataset.columns.push_back(infoOf(descriptor).name);
        columns.push_back(corpus.units().column(descriptor));
    }
    const std::vector<std::vector<float>> gathered = valuesByRow(corpus, imported);
    columns.insert(columns.end(), gathered.begin(), gathered.end());
    std::ranges::transform(imported, std::back_inserter(dataset.columns), &ImportedColumn::name);

    std::vector<std::string> points;
    std::vector<float> point(columns.size());
    for (const Row row : rows) {
        std::ranges::transform(columns, point.begin(), [row](std::span<const float> column) { return column[row]; });
        if (std::ranges::all_of(point, isMeasured)) {
            points.push_back(fmt::format("\"{}\": [{}]", toNumber(corpus.units().ids()[row]), fmt::join(point, ", ")));
            dataset.rows.push_back(row);
        }
    }
    if (points.empty() || columns.empty()) {
        throw Error(phrase("no unit has all of those descriptors"));
    }
    dataset.json = flucomaJson(columns.size(), points);
    return dataset;
}

std::string flucomaLabelSet(const Corpus& corpus, std::span<const Row> rows) {
    std::vector<std::string> labels;
    for (const Row row : rows) {
        const Tag tag = corpus.tag(corpus.units().tags()[row].first());
        const std::string nameless = tag.id == TagId::None ? "untagged" : std::to_string(toNumber(tag.id));
        labels.push_back(fmt::format("\"{}\": [{}]", toNumber(corpus.units().ids()[row]),
                                     toJsonText(tag.name.empty() ? nameless : tag.name)));
    }
    return flucomaJson(1, labels);
}

} // namespace smalti
