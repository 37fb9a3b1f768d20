#pragma once

#include "widgets/views/common/Thumbnails.h"

#include <QStyledItemDelegate>

namespace smalti {

/// Draws a unit as a row of two lines: its waveform, its name and length, and its folder and tags.
class UnitDelegate : public QStyledItemDelegate {
public:
    static constexpr int kUnitRole = Qt::UserRole;     ///< holds the unit's id
    static constexpr int kNoteRole = Qt::UserRole + 1; ///< may hold a few words, which go beside its tags

    UnitDelegate(Workspace& workspace, QAbstractItemView* view);

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    void paintOutline(QPainter& painter, const QRectF& area, UnitId unit) const;
    /// From the right of `area`, which it shortens.
    void paintTags(QPainter& painter, QRect& area, TagList tags) const;
    void paintSuggestion(QPainter& painter, QRect& area, UnitId unit, const QString& note) const;

    const Workspace& workspace_;
    Thumbnails* thumbnails_;
};

} // namespace smalti
