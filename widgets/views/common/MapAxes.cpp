#include "widgets/views/common/MapAxes.h"

#include "widgets/kit/controls/Words.h"

namespace smalti {
namespace {

class ChannelTicker : public QCPAxisTicker {
public:
    explicit ChannelTicker(MapChannel channel) : channel_(std::move(channel)) { setTickCount(6); }

protected:
    int getSubTickCount(double /*step*/) override { return 0; }

    QVector<double> createTickVector(double step, const QCPRange& range) override {
        if (!channel_.logarithmic()) {
            return QCPAxisTicker::createTickVector(step, range);
        }
        const QCPRange values(std::pow(10.0, std::clamp(range.lower, -4.0, 6.0)),
                              std::pow(10.0, std::clamp(range.upper, -4.0, 6.0)));
        QVector<double> ticks;
        if (range.size() < 0.8) { // under a decade, round values in even steps read best
            ticks = values.size() > 0 ? QCPAxisTicker::createTickVector(getTickStep(values), values) : ticks;
        } else {
            for (int decade = -3; decade <= 5; ++decade) {
                const double unit = std::pow(10.0, decade);
                ticks += range.size() > 4 ? QVector<double>{unit} : QVector<double>{unit, 2 * unit, 5 * unit};
            }
        }
        const bool pitch = channel_ == MapChannel::of(Descriptor::Pitch);
        ticks.removeIf([&](double value) { return value <= (pitch ? 1.5 * kNoPitchHertz : 0); });
        if (pitch) {
            ticks.prepend(kNoPitchHertz);
        }
        std::transform(ticks.begin(), ticks.end(), ticks.begin(), [](double value) { return std::log10(value); });
        return ticks;
    }

    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
        const double value = channel_.logarithmic() ? std::pow(10.0, tick) : tick;
        if (channel_ == MapChannel::of(Descriptor::Pitch) && value < kNoPitchHertz + 1) {
            return channel_.placeText(tick);
        }
        const bool kilo = channel_.quantity() == Quantity::Hertz && value >= 999.9;
        return QLocale().toString(kilo ? value / 1000 : value, 'g', 6) + (kilo ? "k" : "");
    }

private:
    MapChannel channel_;
};

} // namespace

void showChannel(QCPAxis& axis, const MapChannel& channel) {
    axis.setTicker(QSharedPointer<ChannelTicker>::create(channel));
    const QString unit = toQt(symbolOf(channel.quantity()));
    axis.setLabel(unit.isEmpty() ? channel.label() : QStringLiteral("%1 (%2)").arg(channel.label(), unit));
}

} // namespace smalti
