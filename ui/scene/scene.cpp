#include "scene.h"

namespace qbqo {

double lineHeightOf(const Text& line, const Font& font) {
    constexpr double clearanceEms = 0.15;
    const double usual = font.lineHeight();
    if (line.isPlain())
        return usual;
    const auto [above, below] = reachOf(typeset(line, font));
    const double baseline = Label{.font = font}.offset(0).y();
    return std::max(usual, 2 * std::max(above - baseline, below + baseline) + clearanceEms * font.size);
}

double paragraphHeight(const Text& text, double width, const Font& font) {
    double height = 0;
    for (const Text& line : wrapped(text, font, width))
        height += lineHeightOf(line, font);
    return height;
}

QPointF Label::placed(QPointF point, QPointF anchor, const SetText& set) const {
    const QPointF level = offset(set.width) + point;
    if (upward)
        return anchor + QPointF(level.y(), -level.x());
    return anchor + level;
}

std::vector<Stroke> Label::rules(const SetText& set) const {
    std::vector<Stroke> strokes;
    for (const PlacedRule& rule : set.rules) {
        for (const QPointF& anchor : anchors) {
            Stroke& stroke = strokes.emplace_back(Stroke{{}, colour, rule.width});
            for (const QPointF& point : rule.points)
                stroke.points << placed(point, anchor, set);
        }
    }
    return strokes;
}

void Scene::outline(const QRectF& rect, const QColor& colour, double width) {
    const QRectF outer = rect.adjusted(-width, -width, width, width);
    items.emplace_back(Boxes{{{outer.left(), outer.top(), outer.width(), width},
                              {outer.left(), rect.bottom(), outer.width(), width},
                              {outer.left(), outer.top(), width, outer.height()},
                              {rect.right(), outer.top(), width, outer.height()}},
                             colour});
}

void Scene::cross(const QRectF& rect, const QColor& colour, double width) {
    const double arm = 0.3 * std::min(rect.width(), rect.height());
    for (const QPointF reach : {QPointF(arm, arm), QPointF(arm, -arm)})
        items.emplace_back(Stroke{QPolygonF({rect.center() - reach, rect.center() + reach}), colour, width});
}

void Scene::write(const Text& text, QPointF anchor, Font font, const QColor& colour, Align align, double room) {
    if (std::ranges::any_of(text.runs, [](const Run& run) { return run.text.contains(' '); }))
        describe(text);
    label(text, anchor, std::move(font), colour, align, room);
}

void Scene::label(const Text& text, QPointF anchor, Font font, const QColor& colour, Align align, double room) {
    if (text.isEmpty() || font.size <= 0)
        return;
    constexpr double leastScale = 0.75;
    Text shown = text;
    if (const double width = widthOf(text, font); width > room) {
        font = font.scaled(std::max(leastScale, room / width));
        shown = elided(text, font, room);
        if (shown != text)
            cutWords << text.flat();
    }
    items.emplace_back(Label{shown, {anchor}, font, colour, align});
}

double Scene::paragraph(const Text& text, const QRectF& area, const Font& font, const QColor& colour, Align align) {
    double top = area.top();
    describe(text);
    for (const Text& line : wrapped(text, font, area.width())) {
        const double leading = lineHeightOf(line, font);
        label(line, {area.left() + shareLeftOfAnchor(align) * area.width(), top + leading / 2}, font, colour, align);
        top += leading;
    }
    return top;
}

void Scene::linesWithin(const Text& text, const QRectF& area, const Font& font, const QColor& colour, Align align) {
    constexpr double lineLostToRounding = 0.1;
    const double leading = font.lineHeight();
    const auto most = static_cast<std::size_t>(std::max(1.0, area.height() / leading + lineLostToRounding));
    std::vector<Text> lines = wrapped(text, font, area.width());
    while (lines.size() > most) { // The rest joins the last line, which is then cut.
        const Text rest = lines.back();
        lines.pop_back();
        lines.back() = lines.back() + plain(" ") + rest;
    }
    double middle = area.center().y() - leading * static_cast<double>(std::ssize(lines) - 1) / 2;
    for (const Text& line : lines) {
        label(line, {area.left() + shareLeftOfAnchor(align) * area.width(), middle}, font, colour, align, area.width());
        middle += leading;
    }
}

void Scene::addToKey(Series item) {
    const auto twin = std::ranges::find_if(key, [&](const Series& other) {
        return other.mark == item.mark && other.colour == item.colour &&
               (other.name == item.name || (!item.sharedName.isEmpty() && other.sharedName == item.sharedName));
    });
    if (twin == key.end() && !item.name.isEmpty())
        key.push_back(std::move(item));
    else if (twin != key.end() && twin->name != item.name)
        twin->name = twin->sharedName;
}

void Scene::append(Scene other) {
    std::ranges::move(other.items, std::back_inserter(items));
    for (Series& item : other.key)
        addToKey(std::move(item));
    for (const ColourBar& bar : other.colourBars) {
        if (std::ranges::count(colourBars, bar) == 0)
            colourBars.push_back(bar);
    }
    std::ranges::move(other.description.passages, std::back_inserter(description.passages));
    std::ranges::move(other.description.tables, std::back_inserter(description.tables));
    cutWords += other.cutWords;
    lostPictures += other.lostPictures;
}

void Scene::excuse(const Text& text, const QRectF& area, const Style& style) {
    constexpr double topShare = 0.42; // A few lines from here down stand about midway.
    const double margin = std::min(2 * style.font.size, area.width() / 10);
    paragraph(text, area.adjusted(margin, topShare * area.height(), -margin, 0), style.font, style.ink.faint,
              Align::Centre);
}

Text Scene::titleOr(const Text& own) {
    if (titles.empty())
        return own;
    Text title = titles.front();
    titles.pop_front();
    return title;
}

} // namespace qbqo
