#pragma once

#include "ui/document/workspace.h"
#include "ui/window/widgets/controls.h"
#include "ui/window/widgets/text_input.h"

#include <QFrame>
#include <QTabWidget>

namespace qbqo {

/// n, the seed, the rounds, a and b in a row over the picture, for a question from the room.
class QuickEditor : public QFrame {
    Q_OBJECT

public:
    QuickEditor(Workspace& workspace, QTabWidget* pages);

    void open();
    void dismiss();

protected:
    bool focusNextPrevChild(bool next) override { return moveFocusByLayout(*this, next); }

private:
    using EditedText = std::optional<std::string> RecipeEdits::*;

    void addInput(QHBoxLayout& row, const QString& markup, EditedText edited,
                  std::function<QString(const Recipe&)> valueOf);
    void say(const QString& problem);

    Document& document_;
    QTabWidget& pages_;
    std::vector<TextInput*> inputs_;
    Remark* problem_;
};

} // namespace qbqo
