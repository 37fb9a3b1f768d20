#include "core/corpus/store/LateDescriptors.h"

#include "core/base/Error.h"

namespace smalti {

LateDescriptors::LateDescriptors(Database& database, std::vector<BlockPlace> places, DescriptorSets sets,
                                 const UnitColumns& units)
    : places_(std::move(places)), sets_(std::move(sets)), units_(units), read_(places_.size()) {
    const std::int64_t revision = revisionOf(database);
    forAll_.snapshot.emplace(database, revision);
    forAFew_.snapshot.emplace(database, revision);
}

void LateDescriptors::read(Row first, std::size_t count) {
    if (allRead_ || count == 0) {
        return;
    }
    const bool all = count == units_.ids.size();
    auto index =
        static_cast<std::size_t>(std::ranges::upper_bound(places_, first, {}, &BlockPlace::first) - places_.begin()) -
        1;
    for (; index < places_.size() && places_[index].first < first + count; ++index) {
        std::call_once(read_[index], [&] { readBlock(index, all ? forAll_ : forAFew_); });
    }
    if (all) {
        letGoOfTheFile();
        allRead_ = true;
    }
}

void LateDescriptors::letGoOfTheFile() {
    for (Reader* reader : {&forAll_, &forAFew_}) {
        const std::scoped_lock lock(reader->mutex);
        reader->snapshot.reset();
    }
}

void LateDescriptors::readBlock(std::size_t index, Reader& reader) {
    const BlockPlace& place = places_[index];
    const UnitColumns units = units_.part(place.first, place.count);
    const std::scoped_lock lock(reader.mutex);
    try {
        readLaterFloats(reader.snapshot->database, place, sets_, units);
    } catch (const Error&) {
        for (const std::span<float> column : std::span(units.descriptors).subspan(kBasicDescriptorCount)) {
            std::ranges::fill(column, 0.0F);
        }
        const std::scoped_lock failing(failureMutex_);
        failure_ = std::current_exception();
    }
}

void LateDescriptors::requireSound() const {
    const std::scoped_lock lock(failureMutex_);
    if (failure_) {
        std::rethrow_exception(failure_);
    }
}

void LateDescriptors::finish() {
    read(0, units_.ids.size());
    requireSound();
}

} // namespace smalti
