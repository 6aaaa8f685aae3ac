#include "table_dialog.h"

#include "file_chooser.h"

namespace qbqo {

TableDialog::TableDialog(const Comparison& comparison, const Place& shown, QWidget* parent)
    : QDialog(parent), comparison_(comparison), mean_(new SeedMean),
      format_(comboBox(tr("Format"), {"CSV", "LaTeX", "Markdown", "JSON"})) {
    constexpr int switchesInARow = 2;
    setWindowTitle(tr("Export Table"));
    QPushButton* cancel = cancelButton(*this);
    QPushButton* copy = pushButton(tr("&Copy"));
    QPushButton* save = pushButton(tr("&Save…"));
    save->setDefault(true);
    QStringList usual = usualColumns(comparison, false);
    if (shown.view == View::Sweep) {
        usual += shown.measures;
        mean_->showSeeds(shown.ensemble);
    }
    auto* grid = new QGridLayout;
    for (const Table::Column& offered : possibleColumns(comparison, false)) {
        const QString& name = offered.name;
        const bool isVaried = offered.measure == nullptr && comparison.varies(name);
        const QString title = isVaried ? variedTitle(name) : math(offered.title).flat();
        QCheckBox* wanted = checkBox(title);
        wanted->setObjectName(name);
        wanted->setChecked(usual.contains(name));
        grid->addWidget(wanted, grid->count() / switchesInARow, grid->count() % switchesInARow);
        connect(wanted, &QCheckBox::toggled, this, [=, this] {
            copy->setEnabled(!columns().isEmpty());
            save->setEnabled(copy->isEnabled());
        });
    }
    auto* column = new QVBoxLayout(this);
    column->addWidget(new QLabel(tr("A row for each compared matrix, with these columns:")));
    column->addLayout(grid);
    column->addLayout(rowOf({mean_, nullptr}));
    column->addLayout(rowOf({labelFor(format_, tr("Format")), format_, nullptr, cancel, copy, save}));

    connect(copy, &QPushButton::clicked, this, &QDialog::accept);
    connect(save, &QPushButton::clicked, this, [this] {
        path_ = chooseFileToSave(this, windowTitle(), "table." + format().extension);
        if (!path_.isEmpty())
            accept();
    });
}

QStringList TableDialog::columns() const {
    QStringList chosen;
    for (const Table::Column& column : possibleColumns(comparison_, seeds().has_value())) {
        const QString& offered = column.measure != nullptr ? column.measure->name : column.name;
        const bool isAlwaysZero = offered != column.name && !column.measure->variesBySeed;
        if (findChild<QCheckBox*>(offered)->isChecked() && !isAlwaysZero)
            chosen << column.name;
    }
    return chosen;
}

} // namespace qbqo
