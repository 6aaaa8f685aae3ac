#include "worksheet.h"

#include "exercise_scene.h"
#include "ui/formats/pdf.h"
#include "ui/model/fonts.h"
#include "ui/model/strings.h"
#include "ui/views/figure.h"

namespace qbqo {
namespace {

constexpr double sheetMargin = 50;
constexpr double sheetPoints = 11;
constexpr double sheetHeaderEms = 3.4;
constexpr std::size_t questionsOnFirstPage = 3;

Style sheetStyle() {
    Look look{.fontSize = sheetPoints};
    look.palette.fill(Qt::black); // Which makes every ink a grey.
    Style style = printStyle(look, 0);
    style.ink.one = QColor(0x505050); // Saves toner, and lets a pen show.
    style.ink.selected = style.ink.source = QColor(0x202020);
    return style;
}

/// The line to write on takes what room the title leaves, which is less in a wide font.
void drawNameLine(Scene& page, double titleEnd, double middle, const Style& style) {
    constexpr double widestEms = 17;
    const double em = style.font.size;
    const double right = page.size.width() - sheetMargin;
    const double left = std::max(right - widestEms * em, titleEnd + 1.5 * em);
    const Text word = plain(tr("Name:"));
    page.write(word, {left, middle}, style.font, style.ink.text);
    const double start = left + widthOf(word, style.font) + 0.3 * em;
    page.fill({start, middle + 0.45 * em, right - start, style.hairline()}, style.ink.text);
}

void drawSheetFrame(Scene& page, std::uint32_t seed, int number, Sheet sheet, const Style& style) {
    const double right = page.size.width() - sheetMargin;
    const double middle = sheetMargin + style.font.size / 2;
    const Text title = plain(tr("Quasi-binary, quasi-orthogonal matrices")).inBold();
    const Font titleFont = style.font.scaled(1.25);
    page.write(title, {sheetMargin, middle}, titleFont, style.ink.text);
    if (sheet == Sheet::Key)
        page.write(plain(tr("Key")).inBold(), {right, middle}, style.font, style.ink.text, Align::Right);
    else
        drawNameLine(page, sheetMargin + widthOf(title, titleFont), middle, style);
    page.fill({sheetMargin, middle + 1.2 * style.font.size, right - sheetMargin, 2 * style.hairline()}, style.ink.text);
    page.write(plain(tr("Sheet %1, page %2 of 2. Rows and columns count from 0.").arg(seed).arg(number)),
               {page.size.width() / 2, page.size.height() - 0.7 * sheetMargin}, style.smallFont(), style.ink.faint,
               Align::Centre);
}

/// The questions share what room is left, which is for working.
void drawQuestions(Scene& page, std::span<const ExerciseKindInfo> kinds, int firstNumber, std::uint32_t seed,
                   Sheet sheet, const Style& style) {
    constexpr double wordsEms = 6.8; // Two lines of question, two of reminder, and one of answer.
    const double em = style.font.size;
    const QRectF body(sheetMargin, sheetMargin + sheetHeaderEms * em, page.size.width() - 2 * sheetMargin,
                      page.size.height() - 2 * sheetMargin - sheetHeaderEms * em);
    double spare = body.height();
    for (const ExerciseKindInfo& info : kinds)
        spare -= exerciseHeight(info.kind, style) + wordsEms * em;
    double top = body.top();
    for (const ExerciseKindInfo& info : kinds) {
        const Exercise exercise = makeExercise(info.kind, seed);
        const double asked = page.paragraph(plain(QString("%1.  ").arg(firstNumber++)).inBold() + questionOf(exercise),
                                            {body.left(), top, body.width(), 0}, style.font, style.ink.text);
        const double under = page.paragraph(reminderOf(exercise), {body.left(), asked, body.width(), 0},
                                            style.smallFont(), style.ink.text);
        const QRectF picture(body.left(), under + em / 3, body.width(), exerciseHeight(info.kind, style));
        drawExercise(page, exercise, sheet == Sheet::Key ? exercise.right : exercise.blank(), false, picture, style);
        if (sheet == Sheet::Key)
            page.write(plain(tr("Answer: ")).inBold() + answerOf(exercise), {body.left(), picture.bottom() + 0.7 * em},
                       style.font, style.ink.text, Align::Left, body.width());
        top += picture.height() + wordsEms * em + spare / static_cast<double>(kinds.size());
    }
}

} // namespace

std::vector<Paper> papers() {
    return {{"a4", tr("A4"), QSizeF(210, 297) * pointsPerInch / millimetresPerInch},
            {"letter", tr("Letter"), QSizeF(8.5, 11) * pointsPerInch}};
}

QString worksheetFontNote() {
    return widerFontNote(Look().font);
}

QByteArray worksheetPdf(const WorksheetRequest& request, Sheet sheet, const Progress& progress) {
    const Style style = sheetStyle();
    const std::vector<ExerciseKindInfo> kinds = exerciseKinds();
    std::vector<Scene> pages;
    for (int copy = 0; copy < request.copies; ++copy) {
        progress.report(0.5 * copy / request.copies);
        const std::uint32_t seed = request.seed + copy;
        drawSheetFrame(pages.emplace_back(Scene{request.paper.points}), seed, 1, sheet, style);
        drawQuestions(pages.back(), std::span(kinds).first(questionsOnFirstPage), 1, seed, sheet, style);
        drawSheetFrame(pages.emplace_back(Scene{request.paper.points}), seed, 2, sheet, style);
        drawQuestions(pages.back(), std::span(kinds).subspan(questionsOnFirstPage), questionsOnFirstPage + 1, seed,
                      sheet, style);
    }
    return pdfBytes(pages, Look().resolution(), {}, progress.part(0.5, 1));
}

} // namespace qbqo
