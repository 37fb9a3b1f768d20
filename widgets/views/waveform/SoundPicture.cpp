#include "widgets/views/waveform/SoundPicture.h"

#include "core/corpus/sounds/StoredPeaks.h"
#include "widgets/kit/timeline/Spectrogram.h"

#include <QPainter>

namespace smalti {
namespace {

/// A sound at `rate` that holds a frame from the middle of each column.
Sound framesOfColumns(const SoundSource& source, Segment shown, int columns, int rate, const Progress& progress) {
    const auto size = static_cast<std::int64_t>(spectrogramFrameSize(rate));
    Sound all{rate, std::vector(2, Samples(size * columns))};
    for (int column = 0; column < columns; ++column) {
        const std::int64_t first =
            toFrames(shown.onset + shown.duration * (column + 0.5) / columns, source.rate()) - size / 2;
        const SharedSound sound = source.read({first, first + size}, progress);
        const std::int64_t place = column * size + std::clamp<std::int64_t>(-first, 0, size);
        std::ranges::copy(sound->held(sound->channels.front(), first, size), all.channels[0].begin() + place);
        std::ranges::copy(sound->held(sound->channels.back(), first, size), all.channels[1].begin() + place);
    }
    return all;
}

} // namespace

template <typename Work, typename Result>
Job SoundPicture::readInto(std::optional<Result>& result, Work work) {
    const auto done = [this, &result](Result read) {
        result = std::move(read);
        emit changed();
    };
    return workspace_.jobs.start({}, std::move(work), done, [this](const QString& problem) {
        problem_ = problem;
        emit changed();
    });
}

void SoundPicture::load(NodeId node) {
    Recipe recipe = recipeOf(workspace_.corpus(), node);
    const std::string key = recipe.key() + recipe.file.path.string();
    if (std::exchange(key_, key) == key && problem_.isEmpty()) {
        return;
    }
    problem_.clear();
    whole_ = stored_ = close_ = std::nullopt;
    columns_.reset();
    source_.reset();
    wanted_ = {};
    reading_.abandon();
    if (!isLongSound(workspace_.corpus().node(node))) {
        // At the player's rate, so that a click finds its sound ready.
        loading_ = readInto(whole_, [recipe, cache = workspace_.cache, rate = workspace_.device.player().rate()](
                                        Progress& progress) { return Peaks(cache->get(recipe, rate, progress)); });
        return;
    }
    pace_ = recipe.effects.empty() ? std::exchange(recipe.transposition, 1) : 1;
    source_ = workspace_.cache->source(recipe, SoundCache::kOwnRate);
    loading_ = readInto(stored_, [recipe, cache = workspace_.cache](Progress& progress) {
        return Peaks(storedPeaksOf(recipe, *cache, progress));
    });
}

void SoundPicture::paintWaveform(QPainter& painter, const QRect& area, Segment shown) {
    if (whole_) {
        whole_->paint(painter, area, shown);
    }
    if (!stored_) {
        return;
    }
    shown = asRead(shown);
    const int rate = source_->rate();
    const bool isClose = shown.duration * rate < static_cast<double>(area.width() * kFramesInAPeak);
    if (const FrameRange seen{toFrames(shown.onset, rate), toFrames(shown.end(), rate)}; isClose) {
        if (close_ && seen.within(close_->sound()->window()) == seen.within({0, close_->sound()->wholeFrames()})) {
            close_->paint(painter, area, shown);
            return;
        }
        if (std::exchange(wanted_, {shown}) != View{shown}) {
            // A screen more on either side, so that scrolling finds it there.
            const FrameRange around{seen.first - seen.size(), seen.end + seen.size()};
            reading_ = readInto(close_, [source = source_, around, peak = stored_->peak()](Progress& progress) {
                return Peaks(source->read(around, progress), peak);
            });
        }
    }
    stored_->paint(painter, area, {shown.onset / kFramesInAPeak, shown.duration / kFramesInAPeak});
}

void SoundPicture::paintSpectrogram(QPainter& painter, const QRect& area, Segment shown) {
    if (whole_) {
        smalti::paintSpectrogram(painter, area, *whole_->sound(), shown);
    }
    if (!source_ || area.isEmpty()) {
        return;
    }
    const View view{asRead(shown), area.width()};
    if (std::exchange(wanted_, view) != view) {
        reading_ =
            readInto(columns_, [source = source_, view, rate = qRound(source_->rate() * pace_)](Progress& progress) {
                return std::pair(view, framesOfColumns(*source, view.shown, view.columns, rate, progress));
            });
    }
    if (columns_) { // until the new one has come, the last is stretched to where it belongs
        const auto& [read, frames] = *columns_;
        const double scale = area.width() / view.shown.duration;
        painter.save();
        painter.setClipRect(area);
        painter.translate(area.left() + (read.shown.onset - view.shown.onset) * scale, 0);
        painter.scale(read.shown.duration * scale / read.columns, 1);
        smalti::paintSpectrogram(painter, QRect(0, area.top(), read.columns, area.height()), frames,
                                 {0, frames.seconds()});
        painter.restore();
    }
}

QString SoundPicture::remark() const {
    return problem_.isEmpty() && source_ && !stored_ && !columns_ ? tr("Reading the outline of this long sound, once…")
                                                                  : problem_;
}

} // namespace smalti
