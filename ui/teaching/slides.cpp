#include "slides.h"

#include "lesson_words.h"
#include "ui/formats/pdf.h"
#include "ui/model/fonts.h"
#include "ui/model/strings.h"
#include "ui/views/comparison/comparison_scene.h"
#include "ui/views/comparison/comparison_screen.h"
#include "ui/views/comparison/whole_picture.h"
#include "ui/views/figure.h"

//   Title                       3 of 30
//   ───────────────────────────────────
//                 picture
//   ░ text, question and answer ░░░░░░░

namespace qbqo {
namespace {

constexpr QSizeF slideSize(960, 540);
constexpr auto slideFont = "sans";
constexpr double slideMargin = 26;
constexpr double titleBand = 54;
constexpr double titlePoints = 24;
constexpr double picturePoints = 13;
constexpr double wordsPoints = 17;
constexpr double wordsPadding = 10;
constexpr double mostWordsShare = 0.4;
constexpr int slideDpi = 200;

void drawSlideTitle(Scene& scene, const Text& title, const QString& count, const Style& style) {
    const double middle = 0.56 * titleBand;
    const double right = slideSize.width() - slideMargin;
    const double room = right - 2 * slideMargin - widthOf(plain(count), style.font);
    scene.write(title.inBold(), {slideMargin, middle}, {style.font.family, titlePoints}, style.ink.text, Align::Left,
                room);
    scene.write(plain(count), {right, middle}, style.font, style.ink.faint, Align::Right);
}

/// Room is kept for the answer, so that the picture stays still when it comes. Returns the top of the band.
double drawSlideWords(Scene& scene, const Text& now, const Text& whole, const Style& style) {
    if (whole.isEmpty())
        return slideSize.height();
    const double width = slideSize.width() - 2 * slideMargin;
    Font font{style.font.family, wordsPoints};
    while (paragraphHeight(whole, width, font) > mostWordsShare * slideSize.height())
        font = font.scaled(0.9);
    const double top = slideSize.height() - paragraphHeight(whole, width, font) - 2 * wordsPadding;
    scene.fill({0, top, slideSize.width(), slideSize.height() - top}, style.ink.wash);
    scene.paragraph(now, {slideMargin, top + wordsPadding, width, 0}, font, style.ink.text);
    return top;
}

/// Varied matrices stand as they do on the page in the window, unless they are too large to be held all at once.
void drawComparedStep(Scene& scene, const LessonStep& step, const Look& look, const Style& style, const QRectF& area,
                      const Snapshot& known, const Progress& progress) {
    const MemberGrid grid = memberGridOf(step.recipe, step.comparison, maxBoxes, progress.part(0, 0.05));
    const auto isLarge = [](const Member& member) { return member.recipe.blueprint.n > largestKeptSize; };
    if (std::ranges::any_of(grid.members, isLarge)) {
        ComputedMembers computed =
            checkedComputedMembers(step.recipe, step.comparison, look, {known}, progress.part(0.05, 0.1));
        drawComparison(scene, computed, look, style, area, progress.part(0.1, 1));
        return;
    }
    ComputedMembers computed(step.comparison, grid, ComputedMembers::Keeping::All, {known});
    computed.prepare(look, progress.part(0.05, 1));
    if (step.comparison.kept)
        drawComparison(scene, computed, look, style, area);
    else
        drawComparisonOnScreen(scene, computed, look, style, area, {.canScroll = false});
}

void drawSlidePicture(Scene& scene, const LessonStep& step, const Look& look, const Style& style, const QRectF& area,
                      Snapshot& snapshot, const Progress& progress) {
    if (snapshot.recipe.blueprint != step.recipe.blueprint) // The old matrix goes before the new one comes.
        snapshot = {.laws = snapshot.laws, .needs = snapshot.needs};
    const std::optional<Snapshot> whole = wholePictureOf(step.recipe, step.comparison, look, snapshot, progress);
    if (!whole) {
        drawComparedStep(scene, step, look, style, area, snapshot, progress);
        return;
    }
    if (whole->construction) // A sweep has nothing that the next slide could reuse.
        snapshot = *whole;
    drawFigure(scene, {*whole, look, style, area});
}

} // namespace

Scene slideOf(const Lesson& lesson, Beat beat, const Look& look, Snapshot& snapshot, const Progress& progress) {
    progress.report(0);
    const LessonStep& step = lesson.steps[beat.step];
    const Look shown{.place = step.place,
                     .width = {slideSize.width(), "pt"},
                     .dpi = slideDpi,
                     .font = slideFont,
                     .fontSize = picturePoints,
                     .palette = look.palette,
                     .shading = look.shading,
                     .notation = look.notation,
                     .setsMathematics = look.setsMathematics};
    Style style = printStyle(shown, 0);
    style.concealed = beat.isAsking;
    style.withholds = step.withholds;
    style.parts.recipe = !step.withholds;
    Scene scene{slideSize};
    const BeatWords words = wordsAt(lesson, beat, look.setsMathematics);
    drawSlideTitle(scene, words.title, tr("%1 of %2").arg(beat.step + 1).arg(lesson.steps.size()), style);
    const double bottom =
        drawSlideWords(scene, words.body(), wordsAt(lesson, {beat.step, false}, look.setsMathematics).body(), style);
    const QRectF area(slideMargin, titleBand, slideSize.width() - 2 * slideMargin, bottom - titleBand - wordsPadding);
    try {
        drawSlidePicture(scene, step, shown, style, area, snapshot, progress);
    } catch (const InputError& error) { // The page in the window gives the same reason in place of a picture.
        scene.excuse(plain(error.what()), area, style);
    }
    return scene;
}

QString slidesFontNote() {
    return widerFontNote(slideFont);
}

QString noteOnSlides(const Lesson& lesson, const Look& look) {
    constexpr int mostNamed = 3;
    const QStringList unset = unsetWordsOf(lesson, look.setsMathematics);
    QStringList sentences = unset.mid(0, mostNamed);
    if (unset.size() > mostNamed)
        sentences << tr("The lesson editor marks the other %1 with ✗.").arg(unset.size() - mostNamed);
    sentences << slidesFontNote();
    return sentences.join(' ').trimmed();
}

QByteArray slidesPdf(const Lesson& lesson, const Look& look, const Progress& progress) {
    if (lesson.steps.empty())
        refuseInput(tr("This document has no lesson. Make one in the window, or name no file for the built-in one."));
    const std::vector<Beat> beats = lesson.beats();
    Snapshot snapshot;
    return pdfBytes(
        static_cast<int>(beats.size()),
        [&](int page, const Progress& share) { return slideOf(lesson, beats[page], look, snapshot, share); }, slideDpi,
        {}, progress);
}

} // namespace qbqo
