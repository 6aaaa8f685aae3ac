#include "figure_notes.h"

#include "font_subset.h"
#include "ui/document/look_options.h"
#include "ui/model/fonts.h"
#include "ui/model/strings.h"
#include "ui/scene/cells.h"
#include "ui/scene/chart_drawing.h"
#include "ui/scene/damage.h"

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

/// Things that move pass over each other, and grow from nothing.
bool isInMotion(const Figure& figure) {
    return figure.look.place.at < 1 && usesOption(viewKind(figure.look.place.view), "at");
}

QString smallTextNote(const Figure& figure) {
    constexpr double leastPoints = 6;
    double smallest = leastPoints;
    for (const Label* label : itemsOf<Label>(figure.pages.back())) {
        if (!label->anchors.isEmpty())
            smallest = std::min(smallest, label->font.size);
    }
    for (const Plot* plot : itemsOf<Plot>(figure.pages.back()))
        smallest = std::min(smallest, plot->style.smallFont().size);
    if (smallest > leastPoints - 0.05 || isInMotion(figure))
        return {};
    const QString remedy = figure.look.textSize() < 8 ? tr("Set the font size (--font-size) to 8 or more.")
                                                      : tr("Choose a greater width (--width).");
    return tr("Some text is only %1 pt, and publishers ask for 6 pt or more. %2").arg(smallest, 0, 'f', 1).arg(remedy);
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

// TikZ leaves the font to the paper.
QString substitutedFontNote(const Figure& figure) {
    if (figure.look.bare || figure.format->title == "TikZ")
        return {};
    return widerFontNote(figure.look.font);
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
    if (figure.format->medium == Medium::Vectors && drawsAsShapes(cells))
        return {};
    if (figure.format->medium == Medium::Vectors)
        return tr("A region of more than %1 cells across is an image, and not shapes.").arg(maxVectorExcerpt);
    if (cells.window.width() <= std::round(cells.rect.width() * figure.dpi() / pointsPerInch))
        return {};
    return tr(
        "The region has more cells than pixels, so it is shaded. Choose a smaller one, a higher resolution, or PDF.");
}

QString remedyForRoom(const Figure& figure) {
    QStringList remedies{tr("a greater width (--width)"), tr("a smaller font size (--font-size)")};
    if (figure.look.aspect)
        remedies << tr("a free height (--aspect auto)");
    if (figure.look.across)
        remedies << tr("fewer panels in a row (--across)");
    if (figure.boxes > 1)
        remedies << tr("fewer values (--vary)");
    const QString last = remedies.takeLast();
    return tr("Choose %1 or %2.").arg(remedies.join(", "), last);
}

QString damageNote(const Figure& figure) {
    for (const Scene& page : figure.pages) {
        const Damage damage = damageOf(page);
        QStringList faults;
        if (damage.lostPictures > 0)
            faults << tr("Some pictures have too little room to be read.");
        if (!damage.cutWords.isEmpty())
            faults << tr("Some text is cut off, such as %1.").arg(quotedText(damage.cutWords.front()));
        if (!damage.overlaps.isEmpty() && !isInMotion(figure))
            faults << tr("Some text overlaps, such as %1 and %2.")
                          .arg(quotedText(damage.overlaps.front().first), quotedText(damage.overlaps.front().second));
        if (!faults.isEmpty())
            return faults.join(' ') + ' ' + remedyForRoom(figure);
    }
    if (figure.isBrief)
        return tr("The panels have room only for their main picture, and the rest is left out. %1")
            .arg(remedyForRoom(figure));
    return {};
}

QString tallPageNote(const Figure& figure) {
    constexpr double mostMillimetres = 250;
    const auto isItsWidth = [&](const Preset& preset) {
        return preset.aspect == "auto" && preset.appliedTo({}).width == figure.look.width;
    };
    const double millimetres = figure.pages.back().size.height() * millimetresPerInch / pointsPerInch;
    if (millimetres <= mostMillimetres || std::ranges::none_of(presetTable(), isItsWidth))
        return {};
    QString remedy = tr("Choose a fixed shape (--aspect), such as 1:1.");
    if (figure.boxes > 1)
        remedy = tr("Choose more panels in a row (--across), a fixed shape (--aspect) or fewer values (--vary).");
    return tr("The figure is %1 mm tall, and a printed page has room for about %2. %3")
        .arg(qRound(millimetres))
        .arg(mostMillimetres)
        .arg(remedy);
}

QString bareCaveatNote(const Figure& figure) {
    if (!figure.look.bare)
        return {};
    const QStringList tags = tagsOf(caveatsOf({figure.source, {.place = {.view = figure.look.place.view}}, {}, {}}));
    if (tags.isEmpty())
        return {};
    return tr("A bare figure has no words, so say this in its caption: %1.").arg(math(tags.join("; ")).flat());
}

QString idleScaleNote(const Figure& figure) {
    const auto hasNames = [](const Plot* plot) { return plot->chart.x.isOfNames; };
    if (figure.look.place.xScale != Scale::Log || std::ranges::none_of(itemsOf<Plot>(figure.pages.back()), hasNames))
        return {};
    return tr("The x axis holds names, so it cannot be logarithmic (--x-scale).");
}

QString idlePowersNote(const Figure& figure) {
    const Field& field = figure.source.recipe.field;
    const bool showsElements = !figure.look.bare && usesOption(viewKind(figure.look.place.view), "notation");
    if (figure.look.notation != Notation::Power || !showsElements || hasPowerNotation(field))
        return {};
    if (field.primitivity() == Primitivity::NotPrimitive)
        return tr("The elements are shown as integers, since powers (--notation) need a primitive polynomial, and %1 "
                  "is "
                  "not one.")
            .arg(qs(shortPolynomialText(field.modulus())));
    return tr("The elements are shown as integers, since powers (--notation) need a field of at most 65,536 elements.");
}

} // namespace

Notes notesOn(const Figure& figure) {
    Notes notes;
    for (const auto noteOf :
         {noInverseNote, bareCaveatNote, damageNote, tallPageNote, idleScaleNote, idlePowersNote, smallTextNote,
          sameGreyNote, missingGlyphNote, substitutedFontNote, unembeddedFontNote, unevenCellsNote, coarseRegionNote}) {
        if (const QString note = noteOf(figure); !note.isEmpty())
            notes.push_back(note.toStdString());
    }
    return notes;
}

} // namespace qbqo
