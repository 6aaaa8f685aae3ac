#include "field_scene.h"

#include "core/field/parse.h"
#include "ui/model/strings.h"
#include "ui/scene/heading.h"

namespace qbqo {

Style fittedStyle(const Style& style, const QRectF& area, const std::function<bool(const Style&)>& fits) {
    constexpr int largestPercent = 160;
    constexpr int smallestPercent = 60;
    constexpr int stepPercent = 5;
    if (area.height() <= 0)
        return style;
    Style fitted = style;
    for (int percent = largestPercent; percent >= smallestPercent; percent -= stepPercent) {
        fitted.font = style.font.scaled(percent / 100.0);
        if (fits(fitted))
            break;
    }
    return fitted;
}

DrawnField drawField(Scene& scene, const Snapshot& snapshot, const Place& place, QRectF area, const Style& style) {
    const Field& field = snapshot.recipe.field;
    const bool isFree = area.height() <= 0;
    const auto headingWith = [&](int characters) {
        return math(qs(fieldName(field))).inBold() +
               math(tr("  ·  modulo $f$ = %1").arg(polynomialMarkup(field, characters)));
    };
    auto characters = static_cast<int>(4 * area.width() / style.font.size);
    while (characters > 1 && widthOf(headingWith(characters), style.font.scaled(1.25)) > area.width())
        characters = characters * 9 / 10;
    area.setTop(area.top() + style.font.size / 4); // For the exponents.
    drawHeading(scene, headingWith(characters), area, style);
    area.setHeight(isFree ? 0 : std::max(1.0, area.height()));
    switch (place.topic) {
    case FieldTopic::Inverse: return {drawInverseWorking(scene, snapshot, area, style)};
    case FieldTopic::Tables: return drawFieldTables(scene, snapshot, area, style);
    case FieldTopic::Arithmetic: break;
    }
    return {drawFieldArithmetic(scene, snapshot, place.operands, area, style)};
}

} // namespace qbqo
