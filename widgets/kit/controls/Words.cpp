#include "widgets/kit/controls/Words.h"

#include "core/audio/dsp/Pitch.h"

#include <QCoreApplication>
#include <QFile>
#include <QLocale>

#include <cmath>

namespace smalti {
namespace {

QString noteName(double hertz) {
    return toQt(nameOfKey(std::max(0, qRound(keyOfHertz(hertz)))));
}

} // namespace

QString toQt(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

QString pathText(const std::filesystem::path& path) {
    return QFile::decodeName(path.c_str());
}

std::filesystem::path toPath(const QString& path) {
    return QFile::encodeName(path).toStdString();
}

QString coreText(const char* text) {
    return QCoreApplication::translate("core", text);
}

QString sentence(std::string_view message) {
    QString text = toQt(message);
    if (!text.isEmpty()) {
        text[0] = text[0].toUpper();
        text += text.endsWith('.') ? "" : ".";
    }
    return text;
}

QString sentences(const std::vector<std::string>& messages) {
    QStringList all;
    for (const std::string& message : messages) {
        all << sentence(message);
    }
    return all.join(' ');
}

QString plainTip(const QString& text) {
    constexpr qsizetype kLongestUnwrapped = 70;
    const bool wraps = text.size() > kLongestUnwrapped && !text.contains('\n');
    return QStringLiteral("<p style='white-space:%1'>%2</p>").arg(wraps ? "pre-wrap" : "pre", text.toHtmlEscaped());
}

QString plainMenuText(QString text) {
    return text.replace('&', "&&").replace('\t', ' ');
}

QString clockText(double seconds, int decimals) {
    const double scale = std::pow(10.0, decimals);
    const double rounded = std::round(seconds * scale) / scale;
    const auto minutes = static_cast<qint64>(rounded / 60);
    const double rest = rounded - 60 * static_cast<double>(minutes);
    const QString end = (rest < 10 ? ":0" : ":") + QLocale().toString(rest, 'f', decimals);
    return (minutes < 60 ? QString::number(minutes) : QString::asprintf("%lld:%02lld", minutes / 60, minutes % 60)) +
           end;
}

QString valueText(double value, Quantity quantity) {
    constexpr double kLongestOnAClock = 1e9; // which also keeps out what is no number
    // What would round up to the next form is written in that.
    constexpr double kNearlyAHundred = 99.95;
    constexpr double kNearlyASecond = 0.9995;
    constexpr double kNearlyAMinute = 59.995;
    if (quantity == Quantity::Seconds && value >= kNearlyAMinute && value < kLongestOnAClock) {
        return clockText(value, 1);
    }
    if (quantity == Quantity::Seconds && std::abs(value) < kNearlyASecond && value != 0) {
        return valueText(value * 1000, Quantity::Milliseconds);
    }
    int decimals = 2;
    if (quantity != Quantity::Plain && quantity != Quantity::Seconds) {
        decimals = std::abs(value) >= kNearlyAHundred || value == std::round(value) ? 0 : 1;
    }
    const QString number = QLocale().toString(value, 'f', decimals);
    return quantity == Quantity::Plain ? number : number + ' ' + toQt(symbolOf(quantity));
}

QString semitonesText(double ratio) {
    const double semitones = std::round(1200 * std::log2(ratio)) / 100;
    return (semitones > 0 ? "+" : "") + QLocale().toString(semitones + 0.0, 'g', 4) + ' ' +
           toQt(symbolOf(Quantity::Semitones));
}

QString descriptorText(Descriptor descriptor, double value) {
    if (!isMeasured(value)) {
        return QCoreApplication::translate("Words", "not measured");
    }
    if (descriptor != Descriptor::Pitch) {
        return valueText(value, infoOf(descriptor).quantity);
    }
    return value > 0 ? QStringLiteral("%1 (%2)").arg(valueText(value, Quantity::Hertz), noteName(value))
                     : QCoreApplication::translate("Words", "none");
}

} // namespace smalti
