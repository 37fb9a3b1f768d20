#pragma once

#include "core/corpus/model/Column.h"

#include <cstdint>
#include <functional>
#include <map>
#include <mutex>

namespace smalti {

/// Where each row of a column lies among the values that are stored for it.
struct RowPlaces {
    std::vector<std::uint32_t> listed; ///< for the first rows
    std::size_t next = 0;              ///< rows that were added since lie one after another from here

    [[nodiscard]] std::size_t of(std::size_t row) const {
        return row < listed.size() ? listed[row] : next + row - listed.size();
    }
};

/// A choice of rows for several columns of one length. Columns that lie alike share the places that it works out.
class RowChoice {
public:
    /// `rows` must outlive it.
    RowChoice(std::span<const std::size_t> rows, std::size_t rowsBefore) : rows_(rows), rowsBefore_(rowsBefore) {}

    [[nodiscard]] std::size_t size() const { return rows_.size(); }
    /// `before` is null for a column that lies in order.
    std::shared_ptr<const RowPlaces> placesAfter(const std::shared_ptr<const RowPlaces>& before);

private:
    std::span<const std::size_t> rows_;
    std::size_t rowsBefore_;
    std::map<std::shared_ptr<const RowPlaces>, std::shared_ptr<const RowPlaces>> known_;
};

/// Sees to it that so many stored values, from the first on, have been read from the disk. It may be empty.
using LateValues = std::function<void(std::size_t first, std::size_t count)>;

/// A Column of floats whose values are moved, or even loaded, only when somebody needs all of them. Removing one sound
/// from a large corpus would otherwise copy a hundred columns, of which the window needs a few. Copies may be read on
/// any threads.
class DeferredColumn {
public:
    DeferredColumn() : DeferredColumn(Column<float>()) {}
    explicit DeferredColumn(Column<float> values, LateValues late = {});

    [[nodiscard]] std::span<const float> values() const {
        if (!state_->inOrder.load(std::memory_order_acquire)) {
            putInOrder();
        }
        return state_->stored.values.values();
    }
    /// Fills `values` from row `first` on, and moves nothing.
    void read(std::size_t first, std::span<float> values) const;
    /// In order.
    [[nodiscard]] Column<float> whole() const;

    /// As Column::grow().
    std::span<float> grow(std::size_t count);
    /// Makes the column consist of the chosen rows, in that order.
    void keep(RowChoice& choice);

private:
    struct Stored {
        Column<float> values;
        std::shared_ptr<const RowPlaces> places; ///< null once they lie in order
        LateValues late;                         ///< empty once they have all been loaded

        void loadAll();
    };
    struct State {
        std::mutex mutex;
        std::atomic<bool> inOrder = false; ///< from then on `stored` never changes
        Stored stored;
    };

    [[nodiscard]] Stored stored() const;
    void replace(Stored stored, std::size_t size);
    void putInOrder() const;

    std::shared_ptr<State> state_;
    std::size_t size_ = 0;
};

} // namespace smalti
