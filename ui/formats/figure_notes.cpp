#include "figure_notes.h"

#include "font_subset.h"
#include "ui/model/strings.h"
#include "ui/render/cells.h"
#include "ui/render/chart_drawing.h"

#include <QFontMetrics>
#include <QSet>

#include <cmath>

namespace qbqo {
namespace {

template <class Kind>
std::vector<const Kind*> itemsOf(const Scene& scene) {
    std::vector<const Kind*> found;
    for (const Item& item : scene.items) {
        if (const auto* one = std::get_if<Kind>(&item))
            found.push_back(one);
    }
    return found;
}

QString smallTextNote(const Figure& figure) {
    constexpr double leastPoints = 6;
    double smallest = leastPoints;
    for (const Label* label : itemsOf<Label>(figure.pages.back()))
        smallest = label->anchors.isEmpty() ? smallest : std::min(smallest, label->font.size);
    for (const Plot* plot : itemsOf<Plot>(figure.pages.back()))
        smallest = std::min(smallest, plot->style.smallFont().size);
    if (smallest > leastPoints - 0.05)
        return {};
    return tr("Some text is only %1 pt, and publishers ask for 6 pt or more. %2")
        .arg(smallest, 0, 'f', 1)
        .arg(figure.look.textSize() < 8 ? tr("Set the font size (--font-size) to 8 or more.")
                                        : tr("Choose a greater width (--width)."));
}

QString sameGreyNote(const Figure& figure) {
    constexpr double leastGreyGap = 0.1;
    for (const Cells* cells : itemsOf<Cells>(figure.pages.back())) {
        if (std::abs(greyOf(cells->zero) - greyOf(cells->one)) < leastGreyGap)
            return tr("The colours %1 and %2 print as nearly the same grey. Make one of them lighter, or choose the "
                      "palette gray (--palette).")
                .arg(cells->zero.name(), cells->one.name());
    }
    return {};
}

QString missingGlyphNote(const Figure& figure) {
    QSet<uint> characters;
    for (const Label* label : itemsOf<Label>(figure.pages.back())) {
        for (const uint character : label->text.flat().toUcs4())
            characters << character;
    }
    const QFontMetrics metrics(referenceFont(figure.look.fontFamily(), {}));
    for (const char32_t character : characters) {
        if (QChar::isPrint(character) && !QChar::isSpace(character) && !metrics.inFontUcs4(character))
            return tr("No installed font has \"%1\", so the figure shows a box there.")
                .arg(QString::fromUcs4(&character, 1));
    }
    return {};
}

QString unembeddedFontNote(const Figure& figure) {
    const auto isEmbedded = [&](bool italic) {
        return canEmbed(referenceFont(figure.look.fontFamily(), {.italic = italic}));
    };
    if (figure.format->title != "SVG" || figure.look.bare || (isEmbedded(false) && isEmbedded(true)))
        return {};
    return tr("The font %1 is of Type 1, which SVG cannot embed, so a viewer without it will use another. Choose a "
              "TrueType or OpenType font, or PDF or EPS.")
        .arg(figure.look.fontFamily());
}

QString noInverseNote(const Figure& figure) {
    if (figure.source.verified || figure.source.isPlainBinary() ||
        std::ranges::none_of(itemsOf<Cells>(figure.pages.back()), &Cells::transposed))
        return {};
    return tr("The matrix of c and d is no inverse here. %1").arg(explainFailure(figure.source));
}

QString unevenCellsNote(const Figure& figure) {
    const std::vector<const Cells*> panels = itemsOf<Cells>(figure.pages.back());
    if (figure.format->medium != Medium::Pixels || !figure.look.bare || figure.look.place.loupe)
        return {};
    const int across = static_cast<int>(panels.size()) * qRound(panels.front()->window.width());
    const int width = figure.pixels().width();
    if (width <= across || width % across == 0)
        return {};
    return tr("%1 cells do not divide %2 pixels, so cells differ by a pixel. A width of %3px makes them even.")
        .arg(across)
        .arg(width)
        .arg(width / across * across);
}

QString coarseRegionNote(const Figure& figure) {
    const std::vector<const Cells*> panels = itemsOf<Cells>(figure.pages.back());
    if (!figure.look.place.region || panels.empty() || !panels.front()->isExcerpt)
        return {};
    const Cells& cells = *panels.front();
    if (figure.format->medium == Medium::Vectors)
        return drawsAsShapes(cells)
                   ? QString()
                   : tr("A region of more than %1 cells across is an image, and not shapes.").arg(maxVectorExcerpt);
    if (cells.window.width() <= std::round(cells.rect.width() * figure.dpi() / pointsPerInch))
        return {};
    return tr(
        "The region has more cells than pixels, so it is shaded. Choose a smaller one, a higher resolution, or PDF.");
}

} // namespace

Notes notesOn(const Figure& figure) {
    Notes notes;
    for (const auto noteOf : {noInverseNote, smallTextNote, sameGreyNote, missingGlyphNote, unembeddedFontNote,
                              unevenCellsNote, coarseRegionNote}) {
        if (const QString note = noteOf(figure); !note.isEmpty())
            notes.push_back(note.toStdString());
    }
    return notes;
}

} // namespace qbqo
