#include "look.h"

#include "fonts.h"
#include "strings.h"

#include <QHash>

#include <cmath>

namespace qbqo {

std::vector<NamedPalette> namedPalettes() {
    const auto four = [](QRgb a, QRgb b, QRgb c, QRgb d) {
        return Palette{QColor(a), QColor(b), QColor(c), QColor(d)};
    };
    return {{"paper", tr("The paper's"), four(0xe8262b, 0x000000, 0x1740d0, 0xffe11a)},
            {"colorblind", tr("Colour-blind safe"), four(0xe69f00, 0x1b1b1b, 0x0072b2, 0xf0e442)},
            {"gray", tr("Grey"), four(0xd9d9d9, 0x1a1a1a, 0x595959, 0xf5f5f5)}};
}

std::vector<PartInfo> partInfos() {
    return {{"titles", tr("Titles"), &Parts::titles},    {"legend", tr("Legend"), &Parts::legend},
            {"indices", tr("Indices"), &Parts::indices}, {"values", tr("Values"), &Parts::values},
            {"grid", tr("Grid"), &Parts::grid},          {"notes", tr("Notes"), &Parts::notes, 3},
            {"recipe", tr("Recipe"), &Parts::recipe, 3}};
}

double Length::inches(int dpi) const {
    const QHash<QString, double> perInch = {
        {"mm", millimetresPerInch}, {"cm", millimetresPerInch / 10}, {"in", 1}, {"pt", pointsPerInch}, {"px", dpi}};
    return amount / perInch[unit];
}

Region Region::around(Cell cell, int size, int n) {
    size = std::min(size, n);
    return {std::clamp(cell.row - size / 2, 0, n - size), std::clamp(cell.column - size / 2, 0, n - size), size};
}

Look Look::showing(const Place& other) const {
    Look look = *this;
    look.place = other;
    return look;
}

int Look::resolution() const {
    constexpr int printDpi = 600;
    return dpi.value_or(width.unit == "px" ? screenDpi : printDpi);
}

double Look::widthInPoints() const {
    return width.inches(resolution()) * pointsPerInch;
}

double Look::textSize() const {
    // 8 pt in one column and 9 pt across two; wider figures are for screens and posters, and scale.
    constexpr double widestColumn = 400;
    constexpr double emsAcross = 57;
    const double points = widthInPoints();
    return fontSize.value_or(points < widestColumn ? 8 : std::round(std::max(9.0, points / emsAcross)));
}

QString Look::fontFamily() const {
    return installedFamily(font);
}

} // namespace qbqo
