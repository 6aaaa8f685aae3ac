#include "figure.h"

#include "recipe_line.h"
#include "ui/model/strings.h"
#include "ui/scene/chart_drawing.h"
#include "ui/scene/colour_bar.h"
#include "ui/scene/loupe.h"
#include "ui/scene/panel_details.h"
#include "ui/scene/user_text.h"

#include <cassert>

namespace qbqo {
namespace {

constexpr double leastWidthInEms = 8;
constexpr double footerGapEms = 0.3;

void checkRegion(const std::optional<Region>& region, const QString& option, int n, int mostSize) {
    if (region && (!region->fits(n) || region->size > mostSize))
        refuseInput(tr("The %1 %2,%3,%4 does not suit n = %5. Its size can be 1 to %6, and its row and its "
                       "column, each plus the size, can be up to %5.")
                        .arg(option)
                        .arg(region->row)
                        .arg(region->column)
                        .arg(region->size)
                        .arg(n)
                        .arg(std::min(n, mostSize)),
                    option);
}

void checkIndex(int index, const QString& option, int n) {
    if (index >= n)
        refuseInput(tr("The %1 lies outside the matrix: indices run from 0 to %2.").arg(option).arg(n - 1), option);
}

Scene barePage(const ViewRequest& request) {
    const std::vector<Panel> panels = viewKind(request.place().view).barePanels(request);
    const Region region = request.place().region.value_or(Region{0, 0, request.snapshot.size()});
    const double side = request.area.width() / static_cast<double>(panels.size());
    Style style = request.style;
    if (style.shading == Shading::Auto) // There is no colour bar to explain another scale.
        style.shading = Shading::Linear;
    Scene scene{{request.area.width(), side}};
    double left = 0;
    for (const Panel& panel : panels) {
        const CellMap map{style.snapped({left, 0, side, side}),
                          (panel.transposed ? region.mirrored() : region).window()};
        scene.items.emplace_back(cellsOf(panel, map, style));
        if (request.place().loupe)
            drawLoupe(scene, panel, map, *request.place().loupe, style);
        left += side;
    }
    return scene;
}

Text recipeLineOf(const ViewRequest& request) {
    const Snapshot& snapshot = request.snapshot;
    if (request.place().view == View::Sweep)
        return factLineOf(snapshot.sweep->commonFacts);
    const ViewKind& kind = viewKind(request.place().view);
    return kind.namesRecipe ? describeRecipe(snapshot, seedsShownAt(request.place())) : Text();
}

Scene figurePage(const Snapshot& snapshot, const Look& look, const Style& style) {
    if (look.bare)
        return barePage({snapshot, look, style, {0, 0, style.snapped(look.widthInPoints()), 0}});
    return pageWith(look, style, [&](Scene& scene, const QRectF& area) {
        return drawFigure(scene, {snapshot, look, style, area});
    });
}

} // namespace

double drawFooter(Scene& scene, const Footer& footer, const QRectF& below, const Look& look, const Style& style) {
    const double gap = footerGapEms * style.font.size;
    double top = below.top();
    const auto next = [&] { return QRectF(below.left(), top + gap, below.width(), 0); };
    const std::vector<Series> key = std::exchange(scene.key, {});
    const std::vector<ColourBar> bars = std::exchange(scene.colourBars, {});
    if (style.parts.legend && !key.empty())
        top = drawLegend(scene, key, next(), style);
    if (style.parts.legend && !bars.empty()) {
        const double barWidth = below.width() / static_cast<double>(bars.size());
        for (int index = 0; index < std::ssize(bars); ++index)
            drawColourBar(scene, bars[index], {below.left() + index * barWidth, top + 2 * gap, barWidth, 0}, style);
        top += 2 * gap + colourBarHeight(style);
    }

    if (!footer.caveats.isEmpty())
        top = scene.paragraph(footer.caveats, next(), style.font.scaled(0.9), style.ink.text, Align::Centre);
    const Text remark = style.parts.notes ? footer.remark : Text();
    const Text recipe = style.parts.recipe ? footer.recipe : Text();
    const Text words = joinedTexts({remark, recipe}, "\n");
    if (style.parts.legend && !words.isEmpty())
        top = scene.paragraph(words, next(), style.font.scaled(0.9), style.ink.faint, Align::Centre);
    if (!look.caption.isEmpty())
        top = scene.paragraph(userText(look.caption, look.setsMathematics), next(), style.font, style.ink.text,
                              Align::Centre);
    return top;
}

Scene pageWith(const Look& look, const Style& style, const std::function<double(Scene&, const QRectF&)>& draw) {
    const double width = style.snapped(look.widthInPoints());
    double margin = 0;
    double height = 0; // Free, unless the look fixes the shape.
    if (look.aspect) {
        margin = style.font.size;
        height = style.snapped(width * look.aspect->height() / look.aspect->width());
    }
    const auto drawUnder = [&](const std::deque<Text>& titles, const Text& heading) {
        Scene scene{.titles = titles};
        double top = margin;
        if (!heading.isEmpty())
            top = style.snapped(scene.paragraph(heading, {margin, top, width - 2 * margin, 0}, style.font,
                                                style.ink.text, Align::Centre));
        const double room = look.aspect ? height - margin - top : 0;
        const double bottom = draw(scene, {margin, top, width - 2 * margin, room});
        scene.size = {width, look.aspect ? height : bottom + style.pixel};
        return scene;
    };
    std::deque<Text> titles;
    if (style.parts.titles) {
        for (const QString& title : look.titles)
            titles.push_back(userText(title, look.setsMathematics));
    }
    Scene scene = drawUnder(titles, {});
    if (titles.size() == 1 && scene.titles.size() == 1) // The view has no title of its own to replace.
        return drawUnder({}, titles.front());
    if (!scene.titles.empty())
        refuseInput(tr("There are %1 titles, and this figure has room for %2.")
                        .arg(look.titles.size())
                        .arg(look.titles.size() - std::ssize(scene.titles)),
                    "title");
    return scene;
}

void checkWords(const QStringList& texts, const Look& look) {
    for (const QString& words : texts)
        std::ignore = userText(words, look.setsMathematics);
}

void checkHasView(const Blueprint& blueprint, const ViewKind& kind) {
    if (!kind.whyNot)
        return;
    if (const QString reason = kind.whyNot(blueprint); !reason.isEmpty())
        refuseView(reason);
}

void checkLook(const Look& look) {
    const ViewKind& kind = viewKind(look.place.view);
    if (look.bare && !kind.barePanels)
        refuseView(tr("The view %1 has no cells that stand alone, so it cannot be bare. Choose a matrix view, or leave "
                      "bare out.")
                       .arg(kind.name));
    if (!look.bare && look.widthInPoints() < leastWidthInEms * look.textSize())
        refuseView(tr("The figure is too narrow for its text. Choose a greater width, a smaller font size or "
                      "resolution, or bare."));
    checkWords(look.titles + QStringList{look.caption, look.xLabel, look.yLabel}, look);
}

void checkPlace(const Recipe& recipe, const Place& place) {
    const ViewKind& kind = viewKind(place.view);
    const int n = recipe.blueprint.n;
    const int round = recipe.blueprint.after(place.after.value_or(recipe.blueprint.rounds)).rounds;
    const bool isClosing = usesOption(kind, "stage") && Moment{.stage = place.stage}.isClosing();
    const bool lacksRound = kind.roundUse == RoundUse::ShowsOne && round == 0 && !isClosing;
    if (lacksRound && recipe.blueprint.rounds == 0)
        refuseView(tr("This matrix came with no rounds, so there are none to show. Choose another view."));
    if (lacksRound)
        refuseView(tr("Rounds count from 1, so this view needs a round after 0."));
    if (usesOption(kind, "region"))
        checkRegion(place.region, "region", n, n);
    if (usesOption(kind, "loupe"))
        checkRegion(place.loupe, "loupe", n, maxLoupeSize);
    if (usesOption(kind, "loupe") && place.loupe && place.region &&
        !place.region->window().intersects(place.loupe->window()))
        refuseInput(tr("The loupe lies outside the region. Choose a square within it."), "loupe");
    if (usesOption(kind, "column") && place.column)
        checkIndex(*place.column, "column", n);
    if (usesOption(kind, "cell") && place.cell)
        checkIndex(std::max(place.cell->row, place.cell->column), "cell", n);
    if (usesOption(kind, "vector") && !place.vector.empty())
        checkIndex(place.vector.back(), "vector", n);
}

Snapshot snapshotFor(const Recipe& recipe, const Look& look, const Snapshot& known, const Progress& progress) {
    const ViewKind& kind = viewKind(look.place.view);
    checkLook(look);
    checkPlace(recipe, look.place);
    checkHasView(recipe.blueprint, kind);

    Recipe shown = recipe;
    if (kind.roundUse == RoundUse::StopsThere && look.place.after)
        shown.blueprint = recipe.blueprint.after(*look.place.after);
    Snapshot snapshot = takeSnapshot(shown, known, progress.part(0, 0.4));
    if (kind.prepare)
        kind.prepare(snapshot, look.place, progress.part(0.4, 1));
    return snapshot;
}

Style printStyle(const Look& look, double pixel) {
    // Publishers draw the line at 6 pt, and those that ask for larger type at 8 pt.
    const double leastText = std::min(0.8 * look.textSize(), look.textSize() >= 10 ? 8.0 : 6.0);
    return {.font = {look.fontFamily(), look.textSize()},
            .ink = Ink::print().following(look.palette),
            .palette = look.palette,
            .notation = look.notation,
            .parts = look.parts,
            .pixel = pixel,
            .shading = look.shading,
            .dot = pointsPerInch / look.resolution(),
            .leastText = leastText};
}

double drawFigure(Scene& scene, const ViewRequest& request) {
    assert(request.snapshot.construction || request.snapshot.sweep);
    const ViewKind& kind = viewKind(request.place().view);
    ViewRequest picture = request;
    Footer footer{math(sortCaveats({caveatsOf(request)}).sentences()), {}, recipeLineOf(request)};
    if (request.area.height() > 0) { // The footer's height is known only once the view has given its remark.
        Scene trial;
        footer.remark = kind.draw(trial, request).remark;
        const double taken = drawFooter(trial, footer, {0, 0, request.area.width(), 0}, request.look, request.style);
        picture.area.setHeight(std::max(request.style.font.size, request.area.height() - taken));
    }
    const Drawn drawn = kind.draw(scene, picture);
    footer.remark = drawn.remark;
    return drawFooter(scene, footer, {request.area.left(), drawn.bottom, request.area.width(), 0}, request.look,
                      request.style);
}

std::vector<Scene> layOutFigure(const Snapshot& snapshot, const Look& look, double pixel) {
    if (!viewKind(look.place.view).isPaged)
        return {figurePage(snapshot, look, printStyle(look, pixel))};
    std::vector<Scene> pages;
    for (int round = 1; round <= look.place.after.value_or(snapshot.rounds()); ++round) {
        Look page = look;
        page.place.after = round;
        pages.push_back(figurePage(snapshot, page, printStyle(page, pixel)));
    }
    return pages;
}

} // namespace qbqo
