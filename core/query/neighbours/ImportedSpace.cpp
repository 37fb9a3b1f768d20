#include "core/query/neighbours/ImportedSpace.h"

#include "core/query/neighbours/Statistics.h"

#include <algorithm>
#include <numeric>

namespace smalti {

namespace {

std::vector<ImportedColumn> requireColumns(const Corpus& corpus, const std::string& name) {
    std::vector<ImportedColumn> columns = importedColumnsCalled(corpus, name);
    if (columns.empty()) {
        throw UnknownDescriptor(name);
    }
    return columns;
}

/// What each column's squared differences are multiplied by, at a weight of 1.
std::vector<double> scalesOfColumns(std::vector<double> variances, bool isEmbedding, const Metric& metric) {
    const auto count = static_cast<double>(variances.size());
    if (metric.sound && isEmbedding) { // scaling each coordinate by its own spread would distort the space
        std::ranges::fill(variances, std::accumulate(variances.begin(), variances.end(), 0.0) / count);
    }
    constexpr double kLeastVariance = 1e-24;
    for (double& each : variances) {
        const double inverse = each > kLeastVariance ? 1 / each : 0;
        each = metric.sound ? inverse / count : (metric.standardise ? inverse : 1);
    }
    return variances;
}

} // namespace

std::vector<float> ImportedSpace::meanOf(std::span<const Row> rows) const {
    std::vector<double> sums(columns.size());
    double count = 0;
    for (const Row row : columns.empty() ? std::span<const Row>() : rows) {
        if (covered[row] != 0) {
            std::ranges::transform(sums, columns, sums.begin(),
                                   [row](double sum, const std::vector<float>& column) { return sum + column[row]; });
            ++count;
        }
    }
    std::vector<float> mean(count > 0 ? sums.size() : 0);
    for (std::size_t i = 0; i < mean.size(); ++i) {
        mean[i] = static_cast<float>(sums[i] / count);
    }
    return mean;
}

ImportedSpace importedSpaceOf(const Corpus& corpus, const Pool& pool, const Metric& metric) {
    ImportedSpace space;
    if (metric.imported.empty()) {
        return space;
    }
    const Pool spreadOver = metric.sound ? Pool(corpus) : pool;
    space.covered.resize(corpus.units().size());
    for (const auto& [name, weight] : metric.imported) {
        const std::vector<ImportedColumn> named = requireColumns(corpus, name);
        std::vector<double> variances;
        for (std::vector<float>& column : valuesByRow(corpus, named)) {
            const Moments moments = momentsOf(column, spreadOver);
            for (Row row = 0; row < column.size(); ++row) {
                if (isMeasured(column[row])) {
                    space.covered[row] = 1;
                } else {
                    column[row] = static_cast<float>(moments.mean);
                }
            }
            variances.push_back(moments.variance);
            space.means.push_back(static_cast<float>(moments.mean));
            space.columns.push_back(std::move(column));
        }
        for (const double scale : scalesOfColumns(variances, named.front().table->isEmbedding(), metric)) {
            space.weights.push_back(static_cast<float>(weight * scale));
        }
        space.share += metric.sound ? weight : weight * static_cast<double>(named.size());
    }
    return space;
}

Metric withoutUnknown(Metric metric, const Corpus& corpus) {
    std::erase_if(metric.imported,
                  [&corpus](const auto& entry) { return importedColumnsCalled(corpus, entry.first).empty(); });
    return metric.imported.empty() && familiesOf(metric).none() ? Metric() : metric;
}

WeighedColumns columnsWeighedBy(const Metric& metric, const Corpus& corpus) {
    const DescriptorValues weights =
        metric.sound ? soundSpaceOf(corpus.units(), *metric.sound).weights : metric.weights;
    WeighedColumns columns;
    for (const DescriptorInfo& info : allDescriptors()) {
        if (weights[info.descriptor] > 0) {
            columns.own.push_back(info.descriptor);
        }
    }
    for (const auto& [name, weight] : metric.imported) {
        std::ranges::move(requireColumns(corpus, name), std::back_inserter(columns.imported));
    }
    return columns;
}

} // namespace smalti
