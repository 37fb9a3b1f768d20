#pragma once

#include "widgets/session/Workspace.h"
#include "widgets/views/table/RowOrder.h"

#include <QAbstractTableModel>

namespace smalti {

/// The pool's units as rows. It sorts an index of its own, which a proxy model would do far too slowly.
class UnitTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// The CorpusDB paper's views of the unit table.
    enum class View : std::uint8_t { All, Index, Power, Mfcc };

    UnitTableModel(Workspace& workspace, QObject* parent);

    void setView(View view);
    /// Takes the corpus and the pool as they are now. A great many rows are sorted in the background, and it shows
    /// what it had until then.
    void refresh();
    [[nodiscard]] bool refreshing() const { return sorting_.running(); }

    /// As shown. They are rows of corpus().
    [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
    [[nodiscard]] const Corpus& corpus() const { return corpus_; }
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
    void takeRows(Corpus corpus, std::vector<Row> rows);

    Workspace& workspace_;
    Job sorting_;
    Corpus corpus_;
    std::vector<Row> rows_;
    std::vector<UnitField> columns_;
    View view_ = View::All;
    int sortColumn_ = 0;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
};

} // namespace smalti
