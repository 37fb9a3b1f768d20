#pragma once

#include "core/corpus/store/BlockReading.h"

#include <mutex>

namespace smalti {

/// Reads the descriptors after the basic ones, block by block, once a large corpus is already in use. Until it has read
/// them all it keeps other programs from writing. Any thread may call it.
class LateDescriptors {
public:
    /// Within the transaction in which the rest is read. `units` must outlast every call that has anything to read.
    LateDescriptors(Database& database, std::vector<BlockPlace> places, DescriptorSets sets, const UnitColumns& units);

    /// Sees to it that those rows have their values. A block that cannot be read gets zeros.
    void read(Row first, std::size_t count);
    /// Throws a FileError if a block could not be read.
    void requireSound() const;
    /// Reads all that is left, and then calls requireSound().
    void finish();

private:
    /// A connection that sees the file as it was when the rest was read.
    struct Reader {
        std::mutex mutex;
        std::optional<Snapshot> snapshot;
    };

    void readBlock(std::size_t index, Reader& reader);
    void letGoOfTheFile();

    std::vector<BlockPlace> places_;
    DescriptorSets sets_;
    UnitColumns units_;
    std::vector<std::once_flag> read_;
    std::atomic<bool> allRead_ = false;
    Reader forAll_;
    Reader forAFew_; ///< apart, so that asking for one unit never waits for all the others
    mutable std::mutex failureMutex_;
    std::exception_ptr failure_;
};

} // namespace smalti
