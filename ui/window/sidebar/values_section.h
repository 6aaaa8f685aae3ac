#pragma once

#include "section.h"

namespace qbqo {

class ValuesSection : public Section {
    Q_OBJECT

public:
    explicit ValuesSection(Workspace& workspace);

protected:
    void showRecipe(const Recipe& recipe) override;

private:
    void showInverseValues();
    void drawRandom(Element Recipe::*value);

    TextInput* a_;
    TextInput* b_;
    QComboBox* notation_;
};

} // namespace qbqo
