#pragma once

#include "ui/formats/table_text.h"
#include "ui/model/look.h"
#include "ui/window/widgets/seed_mean.h"

#include <QDialog>

namespace qbqo {

/// Chooses a table's columns and format. Its caller measures and writes.
class TableDialog : public QDialog {
    Q_OBJECT

public:
    /// It starts with the measures and the seeds of a sweep that is shown.
    TableDialog(const Comparison& comparison, const Place& shown, QWidget* parent);

    /// With a mean over seeds, each measure that can vary is followed by its standard deviation.
    QStringList columns() const;
    std::optional<int> seeds() const { return mean_->seeds(); }
    const TableFormat& format() const { return tableFormats().at(format_->currentIndex()); }

    /// Empty when the table is for the clipboard.
    const QString& path() const { return path_; }

private:
    Comparison comparison_;
    SeedMean* mean_;
    QComboBox* format_;
    QString path_;
};

} // namespace qbqo
