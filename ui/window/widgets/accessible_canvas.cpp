#include "accessible_canvas.h"

#include "ui/model/strings.h"
#include "ui/scene/speech.h"

#include <QWindow>

#include <cassert>
#include <deque>
#include <map>

namespace qbqo {
namespace {

/// A larger table lists no children, since some readers would fetch them all. Its cells are reached by position.
constexpr qint64 mostListedCells = 4096;
constexpr std::size_t mostLiveCells = 2 * mostListedCells;

/// What a table and its cells share. Neither is a QObject, and both read the canvas's latest description.
class ScenePart : public QAccessibleInterface {
public:
    ScenePart(Canvas& canvas, int table) : canvas_(canvas), table_(table) {}

    bool isValid() const override { return true; }
    QObject* object() const override { return nullptr; }
    QWindow* window() const override { return canvas_.window()->windowHandle(); }
    QAccessibleInterface* childAt(int, int) const override { return nullptr; }
    void setText(QAccessible::Text, const QString&) override {}

protected:
    /// An empty one, once the picture no longer has it.
    const DescribedTable& described() const {
        static const DescribedTable gone;
        const std::vector<DescribedTable>& tables = canvas_.description().tables;
        return table_ < std::ssize(tables) ? tables[table_] : gone;
    }

    bool holds(Cell cell) const {
        return QRect(0, 0, described().columns, described().rows).contains(cell.column, cell.row);
    }
    QRect onScreen(const QRectF& rect) const { return rect.toRect().translated(canvas_.mapToGlobal(QPoint())); }

    Canvas& canvas_;
    int table_;
};

class AccessibleCell : public ScenePart, public QAccessibleTableCellInterface {
public:
    AccessibleCell(Canvas& canvas, int table, Cell at) : ScenePart(canvas, table), at_(at) {}

    QAccessible::Role role() const override { return QAccessible::Cell; }
    QAccessibleInterface* parent() const override {
        return QAccessible::queryAccessibleInterface(&canvas_)->child(table_);
    }
    QAccessibleInterface* child(int) const override { return nullptr; }
    int childCount() const override { return 0; }
    int indexOfChild(const QAccessibleInterface*) const override { return -1; }
    QRect rect() const override { return holds(at_) ? onScreen(described().rectOf(at_)) : QRect(); }

    QString text(QAccessible::Text kind) const override {
        if (kind == QAccessible::Name && holds(at_))
            return spoken(described().cell(at_));
        return kind == QAccessible::Description ? tr("row %1, column %2").arg(at_.row).arg(at_.column) : QString();
    }

    QAccessible::State state() const override {
        QAccessible::State state;
        state.focusable = true;
        state.focused = canvas_.hasFocus() && canvas_.readingCursor() == Canvas::ReadingCursor{table_, at_};
        return state;
    }

    void* interface_cast(QAccessible::InterfaceType type) override {
        return type == QAccessible::TableCellInterface ? static_cast<QAccessibleTableCellInterface*>(this) : nullptr;
    }

    bool isSelected() const override { return false; }
    QList<QAccessibleInterface*> columnHeaderCells() const override { return {}; }
    QList<QAccessibleInterface*> rowHeaderCells() const override { return {}; }
    int columnIndex() const override { return at_.column; }
    int rowIndex() const override { return at_.row; }
    int columnExtent() const override { return 1; }
    int rowExtent() const override { return 1; }
    QAccessibleInterface* table() const override { return parent(); }

private:
    Cell at_;
};

class AccessibleTable : public ScenePart, public QAccessibleTableInterface {
public:
    using ScenePart::ScenePart;

    ~AccessibleTable() override {
        for (const auto& [cell, id] : cells_)
            QAccessible::deleteAccessibleInterface(id);
    }

    QAccessible::Role role() const override { return QAccessible::Table; }
    QAccessible::State state() const override { return {}; }
    QAccessibleInterface* parent() const override { return QAccessible::queryAccessibleInterface(&canvas_); }
    QRect rect() const override { return onScreen(described().rect); }
    QString text(QAccessible::Text kind) const override {
        return kind == QAccessible::Name ? spoken(described().title) : QString();
    }

    int childCount() const override {
        const qint64 cells = qint64{rowCount()} * columnCount();
        return cells <= mostListedCells ? static_cast<int>(cells) : 0;
    }

    QAccessibleInterface* child(int index) const override {
        if (index < 0 || columnCount() <= 0)
            return nullptr;
        return cellAt(index / columnCount(), index % columnCount());
    }

    int indexOfChild(const QAccessibleInterface* child) const override {
        const auto* cell = dynamic_cast<const AccessibleCell*>(child);
        if (cell == nullptr)
            return -1;
        const qint64 index = qint64{cell->rowIndex()} * columnCount() + cell->columnIndex();
        return index <= std::numeric_limits<int>::max() ? static_cast<int>(index) : -1;
    }

    void* interface_cast(QAccessible::InterfaceType type) override {
        return type == QAccessible::TableInterface ? static_cast<QAccessibleTableInterface*>(this) : nullptr;
    }

    QAccessibleInterface* cellAt(int row, int column) const override {
        const Cell cell{row, column};
        if (!holds(cell))
            return nullptr;
        if (!cells_.contains(cell)) {
            cells_[cell] = QAccessible::registerAccessibleInterface(new AccessibleCell(canvas_, table_, cell));
            byAge_.push_back(cell);
        }
        while (byAge_.size() > mostLiveCells) {
            QAccessible::deleteAccessibleInterface(cells_.extract(byAge_.front()).mapped());
            byAge_.pop_front();
        }
        return QAccessible::accessibleInterface(cells_[cell]);
    }

    int rowCount() const override { return described().rows; }
    int columnCount() const override { return described().columns; }
    QString rowDescription(int row) const override { return tr("row %1").arg(row); }
    QString columnDescription(int column) const override { return tr("column %1").arg(column); }

    // It has no caption apart from its name, and its cells are read but never selected.
    QAccessibleInterface* caption() const override { return nullptr; }
    QAccessibleInterface* summary() const override { return nullptr; }
    int selectedCellCount() const override { return 0; }
    int selectedColumnCount() const override { return 0; }
    int selectedRowCount() const override { return 0; }
    QList<QAccessibleInterface*> selectedCells() const override { return {}; }
    QList<int> selectedColumns() const override { return {}; }
    QList<int> selectedRows() const override { return {}; }
    bool isColumnSelected(int) const override { return false; }
    bool isRowSelected(int) const override { return false; }
    bool selectRow(int) override { return false; }
    bool selectColumn(int) override { return false; }
    bool unselectRow(int) override { return false; }
    bool unselectColumn(int) override { return false; }
    void modelChange(QAccessibleTableModelChangeEvent*) override {}

private:
    mutable std::map<Cell, QAccessible::Id> cells_;
    mutable std::deque<Cell> byAge_;
};

} // namespace

AccessibleCanvas::~AccessibleCanvas() {
    for (const QAccessible::Id id : tables_)
        QAccessible::deleteAccessibleInterface(id);
}

int AccessibleCanvas::childCount() const {
    const auto* canvas = qobject_cast<Canvas*>(object()); // Null while it is being destroyed.
    return canvas == nullptr ? 0 : static_cast<int>(canvas->description().tables.size());
}

QAccessibleInterface* AccessibleCanvas::child(int index) const {
    if (index < 0 || index >= childCount())
        return nullptr;
    while (tables_.size() <= index)
        tables_ << QAccessible::registerAccessibleInterface(
            new AccessibleTable(*static_cast<Canvas*>(widget()), static_cast<int>(tables_.size())));
    return QAccessible::accessibleInterface(tables_[index]);
}

int AccessibleCanvas::indexOfChild(const QAccessibleInterface* child) const {
    return static_cast<int>(tables_.indexOf(QAccessible::uniqueId(const_cast<QAccessibleInterface*>(child))));
}

void AccessibleCanvas::focusCell(Canvas& canvas, int table, Cell cell) {
    assert(table >= 0 && table < std::ssize(canvas.description().tables));
    if (!QAccessible::isActive())
        return;
    QAccessibleInterface* parent = QAccessible::queryAccessibleInterface(&canvas)->child(table);
    QAccessibleEvent event(parent->tableInterface()->cellAt(cell.row, cell.column), QAccessible::Focus);
    QAccessible::updateAccessibility(&event);
}

} // namespace qbqo
