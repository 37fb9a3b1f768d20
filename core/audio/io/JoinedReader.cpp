#include "core/audio/io/SampleReader.h"
#include "core/base/Translation.h"

#include <utility>

namespace smalti {
namespace {

class JoinedReader : public SampleReader {
public:
    JoinedReader(std::unique_ptr<SampleReader> first, const InputFile& input, std::vector<std::int64_t> starts)
        : part_(std::move(first)), input_(input), starts_(std::move(starts)) {
        rate = part_->rate;
        channels = part_->channels;
        layout = part_->layout;
        statedFrames = part_->statedFrames;
    }

    std::span<float> read() override {
        while (part_) {
            if (const std::span<float> block = part_->read(); !block.empty()) {
                partFrames_ += block.size() / channels;
                return block;
            }
            warnings.insert(warnings.end(), part_->warnings.begin(), part_->warnings.end());
            cutShort_ = part_->cutShort(std::exchange(partFrames_, 0));
            part_ = openNext();
        }
        return {};
    }

    [[nodiscard]] bool cutShort(std::size_t /*frames*/) const override { return cutShort_; }

private:
    /// Null after the last, or where the next does not fit.
    std::unique_ptr<SampleReader> openNext() {
        if (++index_ == starts_.size()) {
            return nullptr;
        }
        const std::int64_t end = index_ + 1 < starts_.size() ? starts_[index_ + 1] : input_.size();
        std::unique_ptr<SampleReader> next = openWithFfmpeg(input_, {.resumeAt = starts_[index_], .end = end}).reader;
        if (next && next->rate == rate && next->channels == channels) {
            return next;
        }
        warnings.push_back(next ? phrase("it is {} files joined end to end, and only {} of them could be read, since "
                                         "the next has another rate or other channels",
                                         starts_.size(), index_)
                                : phrase("it is {} files joined end to end, and only {} of them could be read",
                                         starts_.size(), index_));
        cutShort_ = false;
        return nullptr;
    }

    std::unique_ptr<SampleReader> part_;
    const InputFile& input_;
    std::vector<std::int64_t> starts_;
    std::size_t index_ = 0;
    std::size_t partFrames_ = 0;
    bool cutShort_ = false; ///< of the part that was last read
};

} // namespace

std::unique_ptr<SampleReader> joinedReader(std::unique_ptr<SampleReader> first, const InputFile& input,
                                           std::vector<std::int64_t> starts) {
    return std::make_unique<JoinedReader>(std::move(first), input, std::move(starts));
}

} // namespace smalti
