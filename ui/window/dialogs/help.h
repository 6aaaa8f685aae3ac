#pragma once

class QWidget;

namespace qbqo {

/// Both leave the window usable. The shortcuts come from the table of keys, and from the actions of its menus.
void showShortcuts(QWidget* window);
void showTerms(QWidget* window);

void showAbout(QWidget* window);

QString paperAsBibtex();

} // namespace qbqo
