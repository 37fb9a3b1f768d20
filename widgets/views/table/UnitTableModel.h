#pragma once

#include "widgets/session/Workspace.h"

#include <QAbstractTableModel>

namespace smalti {

/// The pool's units as rows. It sorts an index of its own, which a proxy model would do far too slowly.
class UnitTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// The CorpusDB paper's views of the unit table.
    enum class View : std::uint8_t { All, Index, Power, Mfcc };

    UnitTableModel(const Workspace& workspace, QObject* parent);

    void setView(View view);
    /// Takes the corpus and the pool as they are now.
    void refresh();

    /// As shown. They are rows of the corpus at the last refresh().
    [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
    [[nodiscard]] UnitId unitAt(int row) const { return corpus_.units().ids()[rows_[row]]; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(rows_.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(columns_.size());
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        return QAbstractTableModel::flags(index) | Qt::ItemIsDragEnabled;
    }
    void sort(int column, Qt::SortOrder order) override;

private:
    struct Field {
        QString name;
        int decimals = 0;
        /// What it sorts by, and shows unless it has `words`.
        std::function<double(Row)> number;
        std::function<QString(Row)> words;
        /// Whether two rows are sure to have the same words, which spares working them out again.
        std::function<bool(Row, Row)> alike;
    };

    void listColumns();
    void addIndexColumns();
    void sortRows();

    const Workspace& workspace_;
    Corpus corpus_;
    std::vector<Row> rows_;
    std::vector<Field> columns_;
    View view_ = View::All;
    int sortColumn_ = 0;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
};

} // namespace smalti
