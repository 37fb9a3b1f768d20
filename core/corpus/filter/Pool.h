#pragma once

#include "core/base/Translation.h"
#include "core/corpus/filter/FilterMatch.h"

namespace smalti {

/// A set of rows of one corpus, narrowed step by step. It remembers which step left it empty.
class Pool {
public:
    Pool() = default;
    /// Every unit.
    explicit Pool(const Corpus& corpus);

    [[nodiscard]] bool contains(Row row) const { return mask_[row] != 0; }
    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] bool empty() const { return size_ == 0; }
    [[nodiscard]] const RowMask& mask() const { return mask_; }
    [[nodiscard]] std::vector<Row> rows() const;
    /// The first of rows(), and from there every `step`th.
    [[nodiscard]] std::vector<Row> everyNthRow(std::size_t step) const;

    /// Why the pool is empty, such as "the filter pitch>900 leaves none of 12 units". Blank if it is not.
    [[nodiscard]] const std::string& whyEmpty() const { return whyEmpty_; }
    /// Throws an Error that gives whyEmpty().
    void requireUnits() const;

    /// Keeps the rows in `kept`. `step` names what did it, as the subject of a sentence.
    void narrow(const RowMask& kept, const std::string& step);
    /// Narrows by each part of an `and` in turn, so that the part to blame is known.
    void applyFilter(const Corpus& corpus, const Filter& filter);
    void dropHidden(const Corpus& corpus);
    /// Drops the units that cannot be heard because their file is gone.
    void dropMissing(const Corpus& corpus);

private:
    RowMask mask_;
    std::size_t size_ = 0;
    std::string whyEmpty_ = phrase("the corpus has no units");
};

/// The units that pass the filter written in `expression`.
Pool poolWhere(const Corpus& corpus, std::string_view expression);

/// A target that is a sound of the corpus would otherwise be rebuilt from itself.
Pool withoutTarget(const Corpus& corpus, Pool pool, std::optional<NodeId> target);

/// The ids of the pool's units, in rising order.
std::vector<UnitId> unitsIn(const Corpus& corpus, const Pool& pool);

} // namespace smalti
