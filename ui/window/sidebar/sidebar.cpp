#include "sidebar.h"

#include "field_section.h"
#include "rounds_section.h"
#include "size_section.h"
#include "ui/window/widgets/theme.h"
#include "values_section.h"

namespace qbqo {

Sidebar::Sidebar(Workspace& workspace)
    : sections_{new SizeSection(workspace), new FieldSection(workspace), new ValuesSection(workspace),
                new RoundsSection(workspace)} {
    auto* body = new QWidget;
    auto* column = new QVBoxLayout(body);
    column->setContentsMargins(12, 10, 10, 10);
    column->setSpacing(emOf(*this) + 2);
    for (Section* section : sections_) {
        column->addWidget(section);
        section->follow();
        connect(&workspace.document(), &Document::changed, section, &Section::follow);
    }
    column->addStretch();
    setWidget(body);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);

    connect(&workspace.document().typedEdits(), &TypedEdits::refused, this, &Sidebar::showRefusal);
}

void Sidebar::showRefusal(const QString& message, const QString& option, const RecipeEdits& edits) {
    const auto shows = [&](Section* section) { return section->refuse(message, option, edits); };
    if (!isVisible() || std::ranges::none_of(sections_, shows))
        emit unshown(message);
}

QSize Sidebar::sizeHint() const {
    return {21 * emOf(*this), 400};
}

} // namespace qbqo
