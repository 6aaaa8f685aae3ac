#pragma once

#include "section.h"
#include <QCheckBox>

namespace qbqo {

class RoundsSection : public Section {
    Q_OBJECT

public:
    explicit RoundsSection(Workspace& workspace);

protected:
    void showRecipe(const Recipe& recipe) override;

private:
    void advise();

    Entry* seed_;
    Entry* rounds_;
    QCheckBox* uniform_;
    Remark* cost_;
};

} // namespace qbqo
