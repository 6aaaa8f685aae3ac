#pragma once

#include "section.h"

namespace qbqo {

class RoundsSection : public Section {
    Q_OBJECT

public:
    explicit RoundsSection(Workspace& workspace);

protected:
    void showRecipe(const Recipe& recipe) override;

private:
    void advise();

    TextInput* seed_;
    TextInput* rounds_;
    QCheckBox* uniform_;
    Remark* cost_;
};

} // namespace qbqo
