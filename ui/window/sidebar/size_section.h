#pragma once

#include "section.h"

#include <QSlider>

namespace qbqo {

class SizeSection : public Section {
    Q_OBJECT

public:
    explicit SizeSection(Workspace& workspace);

protected:
    void showRecipe(const Recipe& recipe) override;
    void showRefusal(const QString& message, const RecipeEdits& edits) override;

private:
    void step(int direction);
    void slide(int position);
    void setSize(int n);

    TextInput* n_;
    QSlider* slider_;
};

} // namespace qbqo
