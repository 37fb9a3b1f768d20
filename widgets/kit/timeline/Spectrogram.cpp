#include "widgets/kit/timeline/Spectrogram.h"

#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Stft.h"
#include "widgets/kit/style/Theme.h"

#include <QLocale>
#include <QPainter>

namespace smalti {
namespace {

constexpr double kLowestShownHertz = 50;
constexpr float kShownRangeDb = 80;

/// The level of each pixel in dB, column by column from the bottom up. `edges` are the rows' borders, in bins.
Samples spectrogramLevels(const Sound& sound, Segment shown, int columns, const std::vector<double>& edges,
                          std::size_t size) {
    Stft stft(size);
    Samples bothChannels(size);
    Samples levels;
    for (int column = 0; column < columns; ++column) {
        const double centre = shown.onset + shown.duration * (column + 0.5) / columns;
        const std::int64_t start = toFrames(centre, sound.rate) - stft.size() / 2;
        for (std::int64_t i = 0; i < stft.size(); ++i) {
            const bool inside = start + i >= 0 && start + i < static_cast<std::int64_t>(sound.frames());
            bothChannels[i] = inside ? sound.channels.front()[start + i] + sound.channels.back()[start + i] : 0;
        }
        stft.analyse(bothChannels, 0);
        const auto power = [bins = stft.bins()](std::size_t bin) {
            return powerOf(bins[std::min(bin, bins.size() - 1)]);
        };
        // A low row lies between two bins, and is interpolated. A high one spans many, and shows the strongest.
        for (std::size_t row = 0; row + 1 < edges.size(); ++row) {
            const auto first = static_cast<std::size_t>(edges[row]);
            float strongest =
                std::lerp(power(first), power(first + 1), static_cast<float>(edges[row] - std::floor(edges[row])));
            for (std::size_t bin = first + 1; static_cast<double>(bin) < edges[row + 1]; ++bin) {
                strongest = std::max(strongest, power(bin));
            }
            levels.push_back(10 * std::log10(strongest + 1e-12F));
        }
    }
    return levels;
}

} // namespace

std::size_t spectrogramFrameSize(int rate) {
    return windowSizeFor(0.023, rate);
}

void paintSpectrogram(QPainter& painter, const QRect& area, const Sound& sound, Segment shown, SpectrogramScale scale) {
    if (area.isEmpty()) {
        return;
    }
    const std::size_t size = spectrogramFrameSize(sound.rate);
    const double highest = std::min(20'000.0, sound.rate / 2.0);
    std::vector<double> edges;
    for (int row = 0; row <= area.height(); ++row) {
        const double hertz =
            kLowestShownHertz * std::pow(highest / kLowestShownHertz, static_cast<double>(row) / area.height());
        edges.push_back(hertz * static_cast<double>(size) / sound.rate);
    }
    const Samples levels = spectrogramLevels(sound, shown, area.width(), edges, size);
    const float fullScale = 20 * std::log10(static_cast<float>(size) / 2); // a sine of amplitude 1 in both channels
    const float top =
        scale == SpectrogramScale::Strongest ? *std::max_element(levels.begin(), levels.end()) : fullScale;
    const float floor = std::max(-100.0F, top - kShownRangeDb);

    std::array<QRgb, 128> colours{};
    for (std::size_t i = 0; i < colours.size(); ++i) {
        const double part = static_cast<double>(i) / (colours.size() - 1);
        const QRgb colour = rampColour(theme().kind == ThemeKind::Dark ? part * part : 1 - part);
        colours[i] = withAlpha(colour, qRound(255 * std::min(1.0, 2.2 * part * part))).rgba();
    }
    QImage image(area.size(), QImage::Format_ARGB32);
    for (int row = 0; row < area.height(); ++row) {
        auto* line = reinterpret_cast<QRgb*>(image.scanLine(area.height() - 1 - row));
        for (int column = 0; column < area.width(); ++column) {
            const float part = std::clamp((levels[column * area.height() + row] - floor) / kShownRangeDb, 0.0F, 1.0F);
            line[column] = colours[static_cast<std::size_t>(part * (colours.size() - 1))];
        }
    }
    painter.drawImage(area, image);

    for (const auto& [hertz, label] : {std::pair(100.0, "100"), {1'000.0, "1k"}, {10'000.0, "10k"}}) {
        const double y =
            area.bottom() - area.height() * std::log(hertz / kLowestShownHertz) / std::log(highest / kLowestShownHertz);
        const QRectF box(area.right() - 30, y - 7, 30, 14);
        if (hertz < highest) {
            painter.fillRect(box, withAlpha(theme().canvas, 170));
            painter.setPen(theme().quietText);
            painter.drawText(box, Qt::AlignCenter, label);
        }
    }
}

} // namespace smalti
