#include "look.h"

#include "core/construction/recipe.h"
#include "core/support/errors.h"
#include "core/support/text.h"
#include "core/weights/ensemble.h"
#include "strings.h"

#include <QRegularExpression>

namespace qbqo {
namespace {

constexpr double pointsPerInch = 72;
constexpr int printDpi = 600;
constexpr int screenDpi = 96;

QStringList viewNames() {
    return {"pair", "forward", "inverse", "binary", "round", "rounds", "slides", "weights", "convergence", "needed"};
}

QStringList notationNames() {
    return {"integer", "hex", "binary", "polynomial", "power"};
}

QString cleaned(const QString& text) {
    return qs(withPlainPunctuation(text.toStdString())).trimmed().toLower();
}

[[noreturn]] void refuse(const QString& message, const QString& text, const QString& option) {
    throw InputError(message.arg(qs(inQuotes(text.toStdString()))).toStdString(), option.toStdString());
}

double inches(const Length& length, int dpi) {
    const QHash<QString, double> perInch = {{"mm", 25.4}, {"cm", 2.54}, {"in", 1}, {"pt", pointsPerInch}, {"px", dpi}};
    return length.amount / perInch[length.unit];
}

Length parseWidth(const QString& text) {
    static const QRegularExpression pattern(R"(^(\d+\.?\d*|\.\d+)\s*(mm|cm|in|pt|px)$)");
    const QRegularExpressionMatch match = pattern.match(cleaned(text));
    if (!match.hasMatch())
        refuse(tr("%1 is not a width. Give a number and a unit, up to 2000mm: 88.9mm, 3.5in, 252pt or 1024px."), text,
               "width");
    Length width{match.captured(1).toDouble(), match.captured(2)};
    const double millimetres = inches(width, screenDpi) * 25.4;
    const bool fits = width.unit == "px"
                          ? width.amount >= 4 && width.amount <= 16384 && width.amount == std::floor(width.amount)
                          : millimetres >= 5 && millimetres <= 2000.001;
    if (!fits)
        refuse(tr("The width %1 is out of range. Give 5mm to 2000mm, or a whole number from 4px to 16384px."), text,
               "width");
    return width;
}

double parseFontSize(const QString& text) {
    QString number = cleaned(text);
    if (number.endsWith("pt"))
        number.chop(2);
    const double size = number.toDouble();
    if (size >= 4 && size <= 200)
        return size;
    refuse(tr("The font size must be from 4 to 200 points, not %1."), text, "font-size");
}

Palette parsePalette(const QString& text) {
    const QString name = cleaned(text).replace("colour", "color").replace("grey", "gray");
    for (const NamedPalette& palette : namedPalettes()) {
        if (palette.name == QString(name).remove('-'))
            return palette.colours;
    }
    const QStringList names = cleaned(text).split(',');
    Palette own;
    for (int i = 0; i < 4 && names.size() == 4; ++i)
        own[i] = QColor::fromString(names[i].trimmed());
    if (std::ranges::any_of(own, [](const QColor& colour) { return !colour.isValid() || colour.alpha() < 255; }))
        refuse(
            tr("%1 is not a palette. Choose paper, colorblind or gray, or give four opaque colours for a, b, c and d, "
               "such as red,black,#0050c8,gold."),
            text, "palette");
    return own;
}

QString paletteText(const Palette& colours) {
    for (const NamedPalette& palette : namedPalettes()) {
        if (palette.colours == colours)
            return palette.name;
    }
    return QStringList{colours[0].name(), colours[1].name(), colours[2].name(), colours[3].name()}.join(',');
}

QString parseCaption(const QString& text) {
    if (text.size() > maxCaptionLength)
        throw InputError(tr("A caption may have up to %1 characters.").arg(maxCaptionLength).toStdString(), "caption");
    static const QRegularExpression unprintable(R"([\x00-\x09\x0b-\x1f\x7f-\x9f\x{fffe}\x{ffff}])");
    return text.normalized(QString::NormalizationForm_C).remove('\r').replace(unprintable, " ");
}

} // namespace

std::vector<NamedPalette> namedPalettes() {
    const auto four = [](QRgb a, QRgb b, QRgb c, QRgb d) {
        return Palette{QColor(a), QColor(b), QColor(c), QColor(d)};
    };
    return {{"paper", tr("The paper's"), four(0xe8262b, 0x000000, 0x1740d0, 0xffe11a)},
            {"colorblind", tr("Colour-blind safe"), four(0xe69f00, 0x1b1b1b, 0x0072b2, 0xf0e442)},
            {"gray", tr("Grey"), four(0xd9d9d9, 0x1a1a1a, 0x595959, 0xf5f5f5)}};
}

std::vector<PartInfo> partInfos() {
    return {{"titles", tr("Titles"), &Parts::titles},
            {"legend", tr("Legend"), &Parts::legend},
            {"indices", tr("Indices"), &Parts::indices},
            {"values", tr("Values"), &Parts::values},
            {"grid", tr("Grid"), &Parts::grid}};
}

int parseChoice(const QString& text, const QStringList& choices, const QString& option) {
    const qsizetype index = choices.indexOf(cleaned(text));
    if (index < 0)
        refuse(tr("%3 is not a choice for %1. Choose one of: %2.").arg(option, choices.join(", ")), text, option);
    return static_cast<int>(index);
}

QStringList Look::textOptions() {
    return {"view", "after", "ensemble", "width", "dpi", "font-size", "palette", "notation", "caption"};
}

void Look::set(const QString& option, const QString& text) {
    if (option == "view")
        view = static_cast<View>(parseChoice(text, viewNames(), option));
    else if (option == "after")
        after = parseWholeNumber(text.toStdString(), 0, maxRounds, "after");
    else if (option == "ensemble")
        ensemble = parseWholeNumber(text.toStdString(), 1, maxEnsembleSeeds, "ensemble");
    else if (option == "width")
        width = parseWidth(text);
    else if (option == "dpi")
        dpi = parseWholeNumber(text.toStdString(), 30, 4800, "dpi");
    else if (option == "font-size")
        fontSize = parseFontSize(text);
    else if (option == "palette")
        palette = parsePalette(text);
    else if (option == "notation")
        notation = static_cast<Notation>(parseChoice(text, notationNames(), option));
    else if (option == "caption")
        caption = parseCaption(text);
}

QString Look::get(const QString& option) const {
    const auto number = [](const auto& value) { return value ? QString::number(*value) : QString(); };
    return QHash<QString, QString>{{"view", viewNames().at(static_cast<int>(view))},
                                   {"after", number(after)},
                                   {"ensemble", number(ensemble)},
                                   {"width", width.text()},
                                   {"dpi", number(dpi)},
                                   {"font-size", number(fontSize)},
                                   {"palette", paletteText(palette)},
                                   {"notation", notationNames().at(static_cast<int>(notation))},
                                   {"caption", caption}}
        .value(option);
}

Look Look::showing(const Look& other) const {
    Look look = *this;
    look.view = other.view;
    look.after = other.after;
    look.ensemble = other.ensemble;
    return look;
}

int Look::resolution() const {
    return dpi.value_or(width.unit == "px" ? screenDpi : printDpi);
}

double Look::widthInPoints() const {
    return inches(width, resolution()) * pointsPerInch;
}

double Look::textSize() const {
    // 8 pt in one column and 9 pt across two; wider figures are for screens and posters, and scale.
    const double points = widthInPoints();
    return fontSize.value_or(points < 400 ? 8 : std::round(std::max(9.0, points / 57)));
}

} // namespace qbqo
