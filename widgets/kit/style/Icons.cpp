#include "widgets/kit/style/Icons.h"

#include "widgets/kit/style/Theme.h"

#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace smalti {
namespace {

class ThemedSvgEngine : public QIconEngine {
public:
    explicit ThemedSvgEngine(QString name) : name_(std::move(name)) {}

    [[nodiscard]] QIconEngine* clone() const override { return new ThemedSvgEngine(name_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        const QColor colour = state == QIcon::On ? theme().accent : theme().text;
        const QString key = QStringLiteral("%1 %2 %3 %4").arg(name_, colour.name()).arg(size.width()).arg(mode);
        QPixmap picture;
        QFile file(":/icons/" + name_ + ".svg");
        if (!QPixmapCache::find(key, &picture) && !size.isEmpty() && file.open(QFile::ReadOnly)) {
            const int side = std::min(size.width(), size.height());
            picture = QPixmap(side, side);
            picture.fill(Qt::transparent);
            QPainter painter(&picture);
            painter.setOpacity(mode == QIcon::Disabled ? 0.3 : 1);
            QSvgRenderer(file.readAll().replace("currentColor", colour.name().toLatin1())).render(&painter);
            painter.end();
            QPixmapCache::insert(key, picture);
        }
        return picture;
    }

private:
    QString name_;
};

} // namespace

QIcon svgIcon(const QString& name) {
    return QIcon(new ThemedSvgEngine(name));
}

QIcon dotIcon(const QColor& colour) {
    QPixmap picture(48, 48);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawEllipse(QPointF(24, 24), 16, 16);
    painter.end();
    QIcon icon(picture);
    icon.addPixmap(picture, QIcon::Selected);
    return icon;
}

} // namespace smalti
