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

    Entry* seed_;
    Entry* rounds_;
};

} // namespace qbqo
