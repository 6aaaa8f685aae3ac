#include "spellings.h"

#include "core/support/errors.h"
#include "core/support/text.h"
#include "strings.h"

#include <QRegularExpression>
#include <QTextBoundaryFinder>

#include <cmath>

namespace qbqo {
namespace {

QString cleaned(const QString& text) {
    return qs(withPlainPunctuation(text.toStdString())).trimmed().toLower();
}

[[noreturn]] void refuseSpelling(const QString& message, const QString& text, const std::string& option) {
    throw InputError(message.arg(quotedText(text)).toStdString(), option);
}

} // namespace

int parseChoice(const QString& text, const QStringList& choices, const QString& option) {
    const qsizetype index = choices.indexOf(cleaned(text));
    if (index < 0)
        refuseSpelling(tr("%3 is not a choice for %1. Choose one of: %2.").arg(option, choices.join(", ")), text,
                       option.toStdString());
    return static_cast<int>(index);
}

std::vector<int> parseIndices(const QString& text, const std::string& option) {
    std::string plain = withPlainPunctuation(text.toStdString());
    std::ranges::replace_if(
        plain, [](char c) { return contains(",;[]()", std::string_view(&c, 1)); }, ' ');
    std::istringstream words(plain);
    std::vector<int> indices;
    for (std::string word; words >> word && std::ssize(indices) <= maxSize;)
        indices.push_back(static_cast<int>(parseWholeNumber(word, 0, maxSize - 1, option)));
    return indices;
}

Cell parseCell(const QString& text, const std::string& option) {
    const std::vector<int> indices = parseIndices(text, option);
    if (indices.size() != 2)
        refuseSpelling(tr("%1 is not a cell. Give a row and a column, such as 3,5."), text, option);
    return {indices[0], indices[1]};
}

Region parseRegion(const QString& text, const std::string& option) {
    static const QRegularExpression pattern(R"(^[(\[]?(\d{1,6})[,; ]+(\d{1,6})[,; ]+(\d{1,6})[)\]]?$)");
    const QRegularExpressionMatch match = pattern.match(cleaned(text));
    const Region region{match.captured(1).toInt(), match.captured(2).toInt(), match.captured(3).toInt()};
    if (region.size == 0)
        refuseSpelling(tr("%2 is not a %1. Give ROW,COLUMN,SIZE: the top left cell, counted from 0, and a side of 1 "
                          "or more, such as 100,200,32.")
                           .arg(qs(option)),
                       text, option);
    return region;
}

WeightRange parseWeightRange(const QString& text) {
    static const QRegularExpression pattern(R"(^(row|column)s?[: ]+(\d{1,6})(?:-(\d{1,6}))?$)");
    const QRegularExpressionMatch match = pattern.match(cleaned(text));
    if (!match.hasMatch())
        refuseSpelling(tr("%1 names no weights to mark. Write it like rows:5 or columns:121-125."), text, "mark");
    return {match.captured(1) == "column", match.captured(2).toInt(),
            match.captured(match.lastCapturedIndex()).toInt()};
}

std::vector<int> parseOnes(const QString& text) {
    std::vector<int> ones = parseIndices(QString(text).remove('{').remove('}'), "vector");
    std::ranges::sort(ones);
    if (std::ranges::adjacent_find(ones) != ones.end())
        refuseSpelling(tr("%1 names a position twice. Give the positions of the ones, such as 0,3,17."), text,
                       "vector");
    return ones;
}

Length parseWidth(const QString& text) {
    static const QRegularExpression pattern(R"(^(\d+\.?\d*|\.\d+)\s*(mm|cm|in|pt|px)$)");
    const QRegularExpressionMatch match = pattern.match(cleaned(text));
    if (!match.hasMatch())
        refuseSpelling(tr("%1 is not a width. Give a number and a unit, up to 2000mm: 88.9mm, 3.5in, 252pt or 1024px."),
                       text, "width");
    Length width{match.captured(1).toDouble(), match.captured(2)};
    const double millimetres = width.inches(screenDpi) * millimetresPerInch;
    const bool fitsAsPixels = width.amount >= 4 && width.amount <= 16384 && width.amount == std::floor(width.amount);
    const bool fitsAsLength = millimetres >= 5 && millimetres <= 2000.001;
    const bool fits = width.unit == "px" ? fitsAsPixels : fitsAsLength;
    if (!fits)
        refuseSpelling(tr("The width %1 is out of range. Give 5mm to 2000mm, or a whole number from 4px to 16384px."),
                       text, "width");
    return width;
}

std::optional<QSize> parseAspect(const QString& text) {
    if (cleaned(text) == "auto")
        return std::nullopt;
    const QSize aspect(cleaned(text).section(':', 0, 0).toInt(), cleaned(text).section(':', 1).toInt());
    if (aspect.isEmpty() || aspect.width() / 3.0 > aspect.height() || aspect.height() / 2.0 > aspect.width())
        refuseSpelling(tr("%1 is not an aspect. Give auto, or width:height from 1:2 to 3:1, such as 16:9."), text,
                       "aspect");
    return aspect;
}

AxisRange parseAxisRange(const QString& text, const std::string& option) {
    constexpr double largest = 1e12;
    bool hasLow = false;
    bool hasHigh = false;
    const AxisRange range{cleaned(text).section("..", 0, 0).toDouble(&hasLow),
                          cleaned(text).section("..", 1).toDouble(&hasHigh)};
    const double reach = std::max(std::abs(range.low), std::abs(range.high));
    if (hasLow && hasHigh && reach <= largest && range.high - range.low > std::max(reach, 1 / largest) / largest)
        return range;
    refuseSpelling(tr("%1 is not a range. Give LOW..HIGH with the lower first, such as 0..128 or 1e-4..1."), text,
                   option);
}

bool parseYesOrNo(const QString& text, const QString& option) {
    return parseChoice(text, {"no", "yes"}, option) == 1;
}

QString textOf(const AxisRange& range) {
    return QString("%1..%2").arg(range.low, 0, 'g', 15).arg(range.high, 0, 'g', 15);
}

double parseFontSize(const QString& text) {
    QString number = cleaned(text);
    if (number.endsWith("pt"))
        number.chop(2);
    const double size = number.toDouble();
    if (size >= 4 && size <= 200)
        return size;
    refuseSpelling(tr("The font size must be from 4 to 200 points, not %1."), text, "font-size");
}

double parseShareOfMotion(const QString& text) {
    bool isNumber = false;
    const double share = cleaned(text).replace(',', '.').toDouble(&isNumber);
    if (isNumber && share >= 0 && share <= 1)
        return std::abs(share);
    refuseSpelling(tr("The moment must be a number from 0 to 1, such as 0.5, not %1."), text, "at");
}

QString parseFont(const QString& text) {
    QString generic = cleaned(text).replace("sans-serif", "sans");
    if (generic == "serif" || generic == "sans")
        return generic;
    if (generic.isEmpty())
        refuseSpelling(tr("%1 is not a font. Choose serif, sans, or an installed family."), text, "font");
    return parsePlainText(text, "font").simplified();
}

Palette parsePalette(const QString& text) {
    const QString name = cleaned(text).replace("colour", "color").replace("grey", "gray");
    for (const NamedPalette& palette : namedPalettes()) {
        if (palette.name == QString(name).remove('-'))
            return palette.colours;
    }
    const QStringList names = cleaned(text).split(',');
    Palette own;
    if (names.size() == std::ssize(own)) {
        for (int i = 0; i < names.size(); ++i)
            own[i] = QColor::fromString(names[i].trimmed());
    }
    if (std::ranges::any_of(own, [](const QColor& colour) { return !colour.isValid() || colour.alpha() < 255; }))
        refuseSpelling(
            tr("%1 is not a palette. Choose paper, colorblind or gray, or give four opaque colours for a, b, c and d, "
               "such as red,black,#0050c8,gold."),
            text, "palette");
    return own;
}

QString parsePlainText(const QString& text, const std::string& option, int mostCharacters) {
    static const QRegularExpression unprintable(R"([\x00-\x09\x0b-\x1f\x7f-\x9f\x{fffe}\x{ffff}])");
    constexpr int mostUnitsACharacter = 3; // Normalizing can make a text so many times as long.
    const qsizetype mostUnits = qsizetype{mostUnitsACharacter} * mostCharacters;
    // Bytes of an argument need not be UTF-8.
    QString stored = QString::fromUtf8(text.left(2 * mostUnits).toUtf8())
                         .remove('\r')
                         .replace(unprintable, " ")
                         .normalized(QString::NormalizationForm_C);

    // What is checked is what is stored, in characters as a reader sees them, whose number normalizing leaves alone.
    int characters = 0;
    for (QTextBoundaryFinder finder(QTextBoundaryFinder::Grapheme, stored); finder.toNextBoundary() >= 0;)
        ++characters;
    if (characters > mostCharacters || std::max(stored.size(), text.size() / 2) > mostUnits)
        throw InputError(tr("The %1 may have up to %2 characters.").arg(qs(option)).arg(mostCharacters).toStdString(),
                         option);
    return stored;
}

QStringList parseLabels(const QStringList& typed) {
    constexpr int mostCharacters = 200;
    QStringList labels;
    for (const QString& text : typed)
        labels << parsePlainText(text, "label", mostCharacters).simplified();
    if (labels.contains(QString()))
        refuseInput(tr("A name is empty. Give each compared matrix one, or none of them."), "label");
    return labels;
}

QString textOf(Cell cell) {
    return qs(concat(cell.row, ',', cell.column));
}

QString textOf(const Region& region) {
    return qs(concat(region.row, ',', region.column, ',', region.size));
}

QString textOf(const WeightRange& range) {
    QString text = qs(concat(range.columns ? "columns:" : "rows:", range.least));
    if (range.most != range.least)
        text += qs(concat('-', range.most));
    return text;
}

QString textOf(const Palette& colours) {
    for (const NamedPalette& palette : namedPalettes()) {
        if (palette.colours == colours)
            return palette.name;
    }
    return QStringList{colours[0].name(), colours[1].name(), colours[2].name(), colours[3].name()}.join(',');
}

} // namespace qbqo
