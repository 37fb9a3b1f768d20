#include "widgets/kit/style/Theme.h"

#include <QApplication>
#include <QFile>
#include <QPalette>
#include <QSettings>
#include <QStyle>

#include <algorithm>
#include <array>

namespace smalti {
namespace {

Theme makeTheme(ThemeKind kind) {
    const auto pick = [kind](QRgb dark, QRgb light) { return QColor(kind == ThemeKind::Dark ? dark : light); };
    return {.kind = kind,
            .window = pick(0x20242C, 0xECEAE5),
            .panel = pick(0x191C23, 0xF9F8F5),
            .canvas = pick(0x111319, 0xFFFFFF),
            .raised = pick(0x2D333E, 0xDEDBD4),
            .line = pick(0x363D4A, 0xCBC7BE),
            .text = pick(0xE2E5EA, 0x22252B),
            .quietText = pick(0x96A0B0, 0x5E6470),
            .accent = pick(0x5CB8D6, 0x14708F),
            .selection = pick(0x2A4B5C, 0xC4DFEA),
            .sounding = pick(0xFFD479, 0xB34700),
            .warning = pick(0xF2A07B, 0xA83A0C),
            .untagged = pick(0x7B869A, 0x8F96A3)};
}

Theme& currentTheme() {
    static Theme current = makeTheme(ThemeKind::Dark);
    return current;
}

QPalette paletteOf(const Theme& colours) {
    QPalette palette(colours.raised, colours.window);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText,
                                           QPalette::ToolTipText, QPalette::HighlightedText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, withAlpha(colours.quietText, 130));
    }
    palette.setColor(QPalette::Disabled, QPalette::Light, Qt::transparent); // or disabled text is embossed
    palette.setColor(QPalette::Base, colours.panel);
    palette.setColor(QPalette::AlternateBase, colours.window);
    palette.setColor(QPalette::ToolTipBase, colours.raised);
    palette.setColor(QPalette::Highlight, colours.selection);
    palette.setColor(QPalette::Link, colours.accent);
    palette.setColor(QPalette::PlaceholderText, colours.quietText);
    return palette;
}

QString styleSheetOf(const Theme& colours) {
    QFile file(":/style.qss");
    QString sheet = file.open(QFile::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    const std::array<std::pair<const char*, QColor>, 10> names{{{"@window", colours.window},
                                                                {"@panel", colours.panel},
                                                                {"@canvas", colours.canvas},
                                                                {"@raised", colours.raised},
                                                                {"@line", colours.line},
                                                                {"@text", colours.text},
                                                                {"@quiet", colours.quietText},
                                                                {"@accent", colours.accent},
                                                                {"@selection", colours.selection},
                                                                {"@warning", colours.warning}}};
    for (const auto& [name, colour] : names) {
        sheet.replace(name, colour.name());
    }
    return sheet;
}

} // namespace

const Theme& theme() {
    return currentTheme();
}

void applyTheme(ThemeKind kind) {
    currentTheme() = makeTheme(kind);
    qApp->setStyleSheet({}); // a style sheet would hold widgets to the old palette
    QApplication::setStyle("Fusion");
    QApplication::setPalette(paletteOf(theme()));
    qApp->setStyleSheet(styleSheetOf(theme()));
    QSettings().setValue("theme", kind == ThemeKind::Light ? "light" : "dark");
}

ThemeKind rememberedTheme() {
    return QSettings().value("theme").toString() == "light" ? ThemeKind::Light : ThemeKind::Dark;
}

QColor withAlpha(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

QRgb rampColour(double position, const Theme& colours) {
    // Violet through teal to yellow, after viridis. Each theme leaves off the end that its canvas would swallow.
    constexpr std::array<QRgb, 6> kOnDark{0x6A51C4, 0x4A7BD0, 0x2BA3B8, 0x3DC48D, 0x9ADB4F, 0xFBE74A};
    constexpr std::array<QRgb, 6> kOnLight{0x440F66, 0x3F458F, 0x2B748E, 0x1F9E89, 0x5FB94A, 0xCDB400};
    const auto& stops = colours.kind == ThemeKind::Dark ? kOnDark : kOnLight;
    const double scaled = std::clamp(position, 0.0, 1.0) * static_cast<double>(stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(scaled), stops.size() - 2);
    const auto mix = [&](int (*part)(QRgb)) {
        return qRound(part(stops[below]) +
                      (scaled - static_cast<double>(below)) * (part(stops[below + 1]) - part(stops[below])));
    };
    return qRgb(mix(qRed), mix(qGreen), mix(qBlue));
}

} // namespace smalti
