#pragma once

#include "ui/document/workspace.h"
#include "ui/window/widgets/controls.h"
#include "ui/window/widgets/text_input.h"

#include <QGridLayout>

namespace qbqo {

/// A titled group of the sidebar: its inputs, what follows from them, and any refusal.
class Section : public QWidget {
    Q_OBJECT

public:
    /// It shows the refusals that name one of `options`.
    Section(Workspace& workspace, const QString& title, QStringList options);

    /// Brings every control in line with the document, and drops any refusal.
    void follow();

    /// False when the refusal belongs to another section.
    bool refuse(const QString& message, const QString& option, const RecipeEdits& edits);

protected:
    using EditedText = std::optional<std::string> RecipeEdits::*;

    virtual void showRecipe(const Recipe& recipe) = 0;
    virtual void showRefusal(const QString& message, const RecipeEdits& edits);

    /// An input whose text becomes that part of an edit.
    TextInput* inputFor(EditedText edited, const QString& name, TextInput::Arrows arrows);
    /// Shows a value in such an input, unless a refused text is waiting there.
    void showIn(TextInput* input, const QString& value) const;
    void addRow(const QString& label, std::initializer_list<QWidget*> controls);
    void addWide(QWidget* widget);
    void edit(const RecipeEdits& edits, const QString& what);

    Workspace& workspace() const { return workspace_; }
    Document& document() const { return workspace_.document(); }
    Remark& facts() const { return *facts_; }
    Remark& refusal() const { return *refusal_; }

private:
    Workspace& workspace_;
    QStringList options_;
    QHash<TextInput*, EditedText> editedBy_;
    QGridLayout* grid_;
    Remark* facts_;
    Remark* refusal_;
};

} // namespace qbqo
