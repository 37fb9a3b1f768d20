#include "core/corpus/model/DeferredColumn.h"

namespace smalti {

std::shared_ptr<const RowPlaces> RowChoice::placesAfter(const std::shared_ptr<const RowPlaces>& before) {
    std::shared_ptr<const RowPlaces>& after = known_[before];
    if (!after) {
        const RowPlaces inOrder;
        const RowPlaces& earlier = before ? *before : inOrder;
        RowPlaces places{.listed = std::vector<std::uint32_t>(rows_.size()), .next = earlier.of(rowsBefore_)};
        std::ranges::transform(rows_, places.listed.begin(),
                               [&](std::size_t row) { return static_cast<std::uint32_t>(earlier.of(row)); });
        after = std::make_shared<const RowPlaces>(std::move(places));
    }
    return after;
}

DeferredColumn::DeferredColumn(Column<float> values, LateValues late) {
    const std::size_t size = values.values().size();
    replace({.values = std::move(values), .late = std::move(late)}, size);
}

void DeferredColumn::Stored::loadAll() {
    if (late) {
        late(0, values.values().size());
        late = {};
    }
}

DeferredColumn::Stored DeferredColumn::stored() const {
    const std::scoped_lock lock(state_->mutex);
    return state_->stored;
}

void DeferredColumn::replace(Stored stored, std::size_t size) {
    state_ = std::make_shared<State>();
    state_->inOrder = !stored.places && !stored.late;
    state_->stored = std::move(stored);
    size_ = size;
}

void DeferredColumn::putInOrder() const {
    // Outside the lock, so that reading one value never waits for this.
    Stored before = stored();
    before.loadAll();
    Column<float> ordered = before.values;
    if (before.places) {
        ordered = {};
        ordered.reserve(withRoomToGrow(size_));
        const std::span<float> values = ordered.grow(size_);
        for (std::size_t row = 0; row < size_; ++row) {
            values[row] = before.values[before.places->of(row)];
        }
    }
    const std::scoped_lock lock(state_->mutex);
    if (!state_->inOrder) {
        state_->stored = {.values = std::move(ordered)};
        state_->inOrder.store(true, std::memory_order_release);
    }
}

void DeferredColumn::read(std::size_t first, std::span<float> values) const {
    if (state_->inOrder.load(std::memory_order_acquire)) {
        std::ranges::copy(state_->stored.values.values().subspan(first, values.size()), values.begin());
        return;
    }
    const Stored now = stored();
    for (std::size_t i = 0; i < values.size(); ++i) {
        const std::size_t place = now.places ? now.places->of(first + i) : first + i;
        if (now.late) {
            now.late(place, 1);
        }
        values[i] = now.values[place];
    }
}

Column<float> DeferredColumn::whole() const {
    putInOrder();
    return stored().values;
}

std::span<float> DeferredColumn::grow(std::size_t count) {
    Stored grown = stored();
    grown.loadAll(); // growing may move them
    const std::span<float> added = grown.values.grow(count);
    replace(std::move(grown), size_ + count);
    return added;
}

void DeferredColumn::keep(RowChoice& choice) {
    Stored kept = stored();
    kept.places = choice.placesAfter(kept.places);
    replace(std::move(kept), choice.size());
}

} // namespace smalti
