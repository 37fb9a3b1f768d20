#include "widgets/tools/instrument/Keyboard.h"

#include "core/audio/dsp/Pitch.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/kit/style/Theme.h"

#include <QKeyEvent>
#include <QPainter>

namespace smalti {
namespace {

/// How many white keys of its octave lie to the left of each key's middle.
constexpr std::array kKeyMiddles{0.5, 1.0, 1.5, 2.0, 2.5, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.5};

bool isBlackKey(int key) {
    return kKeyMiddles.at(key % 12) == std::floor(kKeyMiddles.at(key % 12));
}

} // namespace

Keyboard::Keyboard() {
    setMinimumHeight(40);
    setMaximumHeight(72);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Keyboard"));
    setToolTip(tr("Click to play. Shift+click also writes the note into the list. Dots mark the learned notes"));
}

void Keyboard::setLearned(std::set<int> keys) {
    learned_ = std::move(keys);
    update();
}

QRectF Keyboard::rectOf(int key) const {
    constexpr int kWhiteKeys = 7 * (kHighest - kLowest) / 12 + 1;
    const double white = static_cast<double>(width()) / kWhiteKeys;
    const int octave = (key - kLowest) / 12;
    const double middle = (7 * octave + kKeyMiddles.at(key % 12)) * white;
    const double wide = isBlackKey(key) ? 0.62 * white : white - 1;
    return {middle - wide / 2, 0, wide, height() * (isBlackKey(key) ? 0.56 : 1)};
}

std::optional<int> Keyboard::keyAt(QPointF point) const {
    std::optional<int> found;
    for (int key = kLowest; key <= kHighest; ++key) {
        if (rectOf(key).adjusted(-0.5, 0, 0.5, 0).contains(point) && (!found || isBlackKey(key))) {
            found = key;
        }
    }
    return found;
}

void Keyboard::paintEvent(QPaintEvent* /*event*/) {
    const QColor ivory(0xd8, 0xdb, 0xe0);
    const QColor ebony(0x1b, 0x1d, 0x22);
    QPainter painter(this);
    painter.fillRect(rect(), ebony);
    painter.setRenderHint(QPainter::Antialiasing);
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.72);
    painter.setFont(small);
    for (const bool black : {false, true}) {
        for (int key = kLowest; key <= kHighest; ++key) {
            if (isBlackKey(key) != black) {
                continue;
            }
            const QRectF area = rectOf(key);
            const QColor plain = black ? ebony : ivory;
            painter.fillRect(area, key == current_ ? theme().sounding : plain);
            if (key % 12 == 0) {
                painter.setPen(ebony);
                painter.drawText(area, Qt::AlignHCenter | Qt::AlignBottom | Qt::TextDontClip, toQt(nameOfKey(key)));
            }
            if (learned_.contains(key)) {
                painter.setPen(Qt::NoPen);
                painter.setBrush(black ? QColor(0x56, 0xb4, 0xe9) : QColor(0x00, 0x72, 0xb2));
                painter.drawEllipse(QPointF(area.center().x(), area.bottom() - (black ? 8 : 20)), 3.5, 3.5);
            }
        }
    }
    if (!isEnabled()) {
        painter.fillRect(rect(), withAlpha(theme().canvas, 170));
    }
}

void Keyboard::press(int key, Qt::KeyboardModifiers modifiers) {
    current_ = std::clamp(key, kLowest, kHighest);
    update();
    emit pressed(*current_, modifiers.testFlag(Qt::ShiftModifier));
}

void Keyboard::mousePressEvent(QMouseEvent* event) {
    if (const std::optional<int> key = keyAt(event->position())) {
        press(*key, event->modifiers());
    }
}

void Keyboard::mouseMoveEvent(QMouseEvent* event) {
    if (const std::optional<int> key = keyAt(event->position()); key && key != current_) {
        press(*key, {});
    }
}

void Keyboard::keyPressEvent(QKeyEvent* event) {
    const std::map<int, int> steps{
        {Qt::Key_Left, -1}, {Qt::Key_Right, 1}, {Qt::Key_Down, -12}, {Qt::Key_Up, 12}, {Qt::Key_Return, 0}};
    if (const auto step = steps.find(event->key()); step != steps.end()) {
        press(current_.value_or(learned_.empty() ? 60 : *learned_.begin()) + step->second, event->modifiers());
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace smalti
