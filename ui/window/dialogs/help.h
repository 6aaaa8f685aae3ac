#pragma once

class QWidget;

namespace qbqo {

/// Both leave the window usable. The shortcuts come from its own actions, so they cannot go stale.
void showShortcuts(QWidget* window);
void showTerms(QWidget* window);

void showAbout(QWidget* window);

QString paperAsBibtex();

} // namespace qbqo
