#include "core/corpus/filter/Pool.h"

#include "core/base/Text.h"
#include "core/base/Translation.h"

#include <numeric>

namespace smalti {

Pool::Pool(const Corpus& corpus) : mask_(corpus.units().size(), 1), size_(mask_.size()) {
    if (size_ > 0) {
        whyEmpty_.clear();
    }
}

std::vector<Row> Pool::rows() const {
    std::vector<Row> result;
    result.reserve(size_);
    for (Row row = 0; row < mask_.size(); ++row) {
        if (contains(row)) {
            result.push_back(row);
        }
    }
    return result;
}

std::vector<Row> Pool::everyNthRow(std::size_t step) const {
    constexpr std::size_t kStretch = 128; // few enough for a byte to count them
    std::vector<Row> rows;
    std::size_t toPass = 0;
    for (Row first = 0; first < mask_.size(); first += kStretch) {
        const std::span<const std::uint8_t> stretch =
            std::span(mask_).subspan(first, std::min(kStretch, mask_.size() - first));
        // Counting is done in vectors, and so is much quicker than looking at each row.
        if (const std::uint8_t count = std::accumulate(stretch.begin(), stretch.end(), std::uint8_t{0});
            count <= toPass) {
            toPass -= count;
            continue;
        }
        for (Row row = first; row < first + stretch.size(); ++row) {
            if (contains(row) && toPass-- == 0) {
                toPass = step - 1;
                rows.push_back(row);
            }
        }
    }
    return rows;
}

void Pool::requireUnits() const {
    if (empty()) {
        throw Error(phrase("there is nothing to match: {}", whyEmpty_));
    }
}

void Pool::narrow(const RowMask& kept, const std::string& step) {
    const std::size_t before = size_;
    std::transform(mask_.begin(), mask_.end(), kept.begin(), mask_.begin(), std::bit_and());
    size_ = std::count(mask_.begin(), mask_.end(), 1);
    if (size_ == 0 && before > 0) {
        whyEmpty_ = phrase("{} leaves none of {}", step, counted(before, "unit"));
    }
}

void Pool::applyFilter(const Corpus& corpus, const Filter& filter) {
    if (filter.kind != Filter::Kind::All) {
        narrow(matchFilter(corpus, filter), phrase("the filter \"{}\"", filter.text));
        return;
    }
    for (const Filter& part : filter.operands) {
        applyFilter(corpus, part);
    }
}

void Pool::dropHidden(const Corpus& corpus) {
    narrow(matchNodes(corpus, [](const Node& node) { return !node.hidden; }), phrase("hiding sounds"));
}

void Pool::dropMissing(const Corpus& corpus) {
    narrow(matchNodes(corpus, [](const Node& node) { return !node.missing; }), phrase("leaving out missing files"));
}

Pool poolWhere(const Corpus& corpus, std::string_view expression) {
    Pool pool(corpus);
    pool.applyFilter(corpus, parseFilter(expression));
    return pool;
}

Pool withoutTarget(const Corpus& corpus, Pool pool, std::optional<NodeId> target) {
    pool.narrow(matchNodes(corpus, [&](const Node& node) { return node.id != target; }),
                phrase("leaving out the target's own units"));
    return pool;
}

std::vector<UnitId> unitsIn(const Corpus& corpus, const Pool& pool) {
    std::vector<UnitId> ids;
    ids.reserve(pool.size());
    const std::span<const UnitId> all = corpus.units().ids();
    for (Row row = 0; row < all.size(); ++row) {
        if (pool.contains(row)) {
            ids.push_back(all[row]);
        }
    }
    return ids;
}

} // namespace smalti
