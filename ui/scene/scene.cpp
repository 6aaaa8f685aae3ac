#include "scene.h"

namespace qbqo {
namespace {

constexpr double leadingEms = 1.35;

} // namespace

double lineHeightOf(const Text& line, const Font& font) {
    const double usual = leadingEms * font.size;
    if (line.isPlain())
        return usual;
    const auto [above, below] = reachOf(typeset(line, font));
    const double baseline = Label{.font = font}.offset(0).y();
    return std::max(usual, 2 * std::max(above - baseline, below + baseline) + 0.15 * font.size);
}

double paragraphHeight(const Text& text, double width, const Font& font) {
    double height = 0;
    for (const Text& line : wrapped(text, font, width))
        height += lineHeightOf(line, font);
    return height;
}

QPointF Label::placed(QPointF point, QPointF anchor, const SetText& set) const {
    const QPointF level = offset(set.width) + point;
    return anchor + (upward ? QPointF(level.y(), -level.x()) : level);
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
    const double width = widthOf(text, font);
    if (width > room)
        font = font.scaled(std::max(0.75, room / width));
    const Text shown = width > room ? elided(text, font, room) : text;
    if (width > room && shown != text)
        cutWords << text.flat();
    items.emplace_back(Label{shown, {anchor}, font, colour, align});
}

double Scene::paragraph(const Text& text, const QRectF& area, const Font& font, const QColor& colour, Align align) {
    double top = area.top();
    describe(text);
    for (const Text& line : wrapped(text, font, area.width())) {
        const double leading = lineHeightOf(line, font);
        label(line, {area.left() + 0.5 * static_cast<int>(align) * area.width(), top + leading / 2}, font, colour,
              align);
        top += leading;
    }
    return top;
}

void Scene::linesWithin(const Text& text, const QRectF& area, const Font& font, const QColor& colour, Align align) {
    constexpr double lineLostToRounding = 0.1;
    const double leading = leadingEms * font.size;
    const auto most = static_cast<std::size_t>(std::max(1.0, area.height() / leading + lineLostToRounding));
    std::vector<Text> lines = wrapped(text, font, area.width());
    for (; lines.size() > most; lines.pop_back())
        lines[lines.size() - 2] = lines[lines.size() - 2] + plain(" ") + lines.back();
    double middle = area.center().y() - leading * static_cast<double>(std::ssize(lines) - 1) / 2;
    for (const Text& line : lines) {
        label(line, {area.left() + 0.5 * static_cast<int>(align) * area.width(), middle}, font, colour, align,
              area.width());
        middle += leading;
    }
}

void Scene::addToKey(Series entry) {
    const auto twin = std::ranges::find_if(key, [&](const Series& other) {
        return other.mark == entry.mark && other.colour == entry.colour &&
               (other.name == entry.name || (!entry.sharedName.isEmpty() && other.sharedName == entry.sharedName));
    });
    if (twin == key.end() && !entry.name.isEmpty())
        key.push_back(std::move(entry));
    else if (twin != key.end() && twin->name != entry.name)
        twin->name = twin->sharedName;
}

void Scene::excuse(const Text& text, const QRectF& area, const Style& style) {
    const double margin = std::min(2 * style.font.size, area.width() / 10);
    paragraph(text, area.adjusted(margin, 0.42 * area.height(), -margin, 0), style.font, style.ink.faint,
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
