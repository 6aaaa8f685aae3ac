#pragma once

#include "section.h"

class QMenu;

namespace qbqo {

class FieldSection : public Section {
    Q_OBJECT

public:
    explicit FieldSection(Workspace& workspace);

protected:
    void showRecipe(const Recipe& recipe) override;

private:
    QMenu* presets();
    void stepPrime(int direction);

    TextInput* poly_;
    TextInput* m_;
    TextInput* p_;
};

} // namespace qbqo
