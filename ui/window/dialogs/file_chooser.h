#pragma once

#include <QString>

class QWidget;

namespace qbqo {

/// Both start in the folder last used, and return an empty path when cancelled.
QString chooseFileToOpen(QWidget* parent, const QString& title, const QString& filter);

/// The suggested name's extension is added to a name that has none.
QString chooseFileToSave(QWidget* parent, const QString& title, const QString& suggestion);

} // namespace qbqo
